package org.invloc.internal.cli.inputs;

import java.util.LinkedHashMap;
import java.util.Map;
import org.invloc.formats.ClientReader;
import org.invloc.internal.cli.options.Argument;
import org.invloc.internal.cli.options.Arguments;
import org.invloc.internal.cli.options.Command;
import org.invloc.internal.cli.options.Option;

/** Sets up the reader from the options. */
final class ReaderOptions {
    private ReaderOptions() {}

    /** A column that an option replaces, or that the command has no use for, is not read. */
    static ClientReader.Builder forClients(Arguments arguments) {
        ClientReader.Builder builder = ofDialect(arguments);
        arguments.get(Option.SHEET).ifPresent(sheet -> builder.sheet(sheet.text()));
        columns(arguments).forEach(builder::column);
        for (Option option : ClientOverrides.OPTIONS) {
            if (arguments.has(option) || arguments.command() == Command.LOCATE) {
                builder.ignore(role(option));
            }
        }
        return builder;
    }

    /** Candidates need only places and ids. */
    static ClientReader.Builder forSites(Arguments arguments) {
        ClientReader.Builder builder = ofDialect(arguments).placesOnly();
        columns(arguments).forEach(builder::column);
        return builder;
    }

    private static ClientReader.Builder ofDialect(Arguments arguments) {
        ClientReader.Builder builder = ClientReader.builder();
        arguments.get(Option.DELIMITER).ifPresent(delimiter -> builder.delimiter(delimiter.text()));
        arguments.get(Option.DECIMAL).ifPresent(mark -> builder.decimal(mark.text()));
        arguments.get(Option.ENCODING).ifPresent(encoding -> builder.encoding(encoding.text()));
        return builder;
    }

    private static Map<String, String> columns(Arguments arguments) {
        Map<String, String> columns = new LinkedHashMap<>();
        for (Argument argument : arguments.all(Option.COLUMN)) {
            Map.Entry<String, String> pair = argument.pair("ROLE=NAME, as in weight=Population");
            columns.put(pair.getKey(), pair.getValue());
        }
        return columns;
    }

    private static String role(Option option) {
        return option.key().replace('-', '_');
    }
}
