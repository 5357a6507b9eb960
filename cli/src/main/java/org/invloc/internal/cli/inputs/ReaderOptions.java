package org.invloc.internal.cli.inputs;

import java.util.LinkedHashMap;
import java.util.Map;
import org.invloc.api.Clients;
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
        ClientReader.Builder builder = forWeights(arguments);
        arguments.get(Option.KEEP_TOTAL_BY).ifPresent(column -> builder.groupBy(column.text()));
        for (Option option : ClientOverrides.OF_WEIGHTS) {
            if (arguments.has(option) || !arguments.command().options().contains(option)) {
                builder.ignore(role(option));
            }
        }
        for (Option option : ClientOverrides.OF_MOVES) {
            if (arguments.has(option)) {
                builder.ignore(role(option));
            }
        }
        return arguments.command() == Command.MOVE ? builder.moves() : builder;
    }

    /** The sites of a map need only places and ids, in the coordinates of the clients. */
    static ClientReader.Builder forSites(Arguments arguments, Clients clients) {
        ClientReader.Builder builder = forAnyFile(arguments).placesOnly();
        return clients.isGeographic() ? builder.degrees() : builder;
    }

    /** A file of weights may be the workbook of the clients again, but need have none of their other columns. */
    static ClientReader.Builder forWeights(Arguments arguments) {
        ClientReader.Builder builder = forAnyFile(arguments);
        arguments.get(Option.SHEET).ifPresent(sheet -> builder.sheet(sheet.text()));
        return arguments.has(Option.LAT) ? builder.degrees() : builder;
    }

    private static ClientReader.Builder forAnyFile(Arguments arguments) {
        ClientReader.Builder builder = ClientReader.builder();
        arguments.get(Option.DELIMITER).ifPresent(delimiter -> builder.delimiter(delimiter.text()));
        arguments.get(Option.DECIMAL).ifPresent(mark -> builder.decimal(mark.text()));
        arguments.get(Option.ENCODING).ifPresent(encoding -> builder.encoding(encoding.text()));
        columns(arguments).forEach(builder::column);
        if (arguments.isOn(Option.SKIP_INCOMPLETE)) {
            builder.skipIncomplete();
        }
        return builder;
    }

    /** Returns the name of the column for each role that {@code --column} gives. */
    static Map<String, String> columns(Arguments arguments) {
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
