package org.invloc.internal.cli.inputs;

import java.util.LinkedHashMap;
import java.util.Map;
import org.invloc.api.InvalidInputException;
import org.invloc.formats.CandidateReader;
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
        if (arguments.isOn(Option.UNWEIGHTED)) {
            builder.ignore("weight");
        }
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

    /** The files of sites and distances are read in the clients' dialect. */
    static CandidateReader forCandidates(Arguments arguments, ClientReader clientReader) {
        CandidateReader.Builder builder = CandidateReader.builder(clientReader);
        arguments.all(Option.SITES).forEach(file -> builder.sites(file.path()));
        if (arguments.has(Option.MATRIX)) {
            builder.matrix(arguments.get(Option.MATRIX).orElseThrow().path());
            arguments.get(Option.MATRIX_KEY).ifPresent(key -> builder.matrixKey(key.text()));
            columns(arguments, true).forEach(builder::column);
        }
        return builder.build();
    }

    /** A file of weights may be the workbook of the clients again, but need have none of their other columns. */
    static ClientReader.Builder forWeights(Arguments arguments) {
        ClientReader.Builder builder = forAnyFile(arguments);
        arguments.get(Option.SHEET).ifPresent(sheet -> builder.sheet(sheet.text()));
        boolean degrees = arguments.has(Option.LAT) || arguments.isOn(Option.DEGREES);
        if (arguments.isOn(Option.PLANAR)) {
            if (degrees) {
                throw new InvalidInputException("--planar says that x and y are a plane, and "
                        + (arguments.has(Option.LAT) ? "--lat" : "--degrees") + " that they are degrees. Give one.");
            }
            builder.planar();
        }
        return degrees ? builder.degrees() : builder;
    }

    private static ClientReader.Builder forAnyFile(Arguments arguments) {
        ClientReader.Builder builder = ClientReader.builder();
        arguments.get(Option.DELIMITER).ifPresent(delimiter -> builder.delimiter(delimiter.text()));
        arguments.get(Option.DECIMAL).ifPresent(mark -> builder.decimal(mark.text()));
        arguments.get(Option.ENCODING).ifPresent(encoding -> builder.encoding(encoding.text()));
        columns(arguments, false).forEach(builder::column);
        if (arguments.isOn(Option.SKIP_INCOMPLETE)) {
            builder.skipIncomplete();
        }
        return builder;
    }

    /** Returns the column that {@code --column} names for each role: those of a matrix, or all the others. */
    private static Map<String, String> columns(Arguments arguments, boolean ofMatrix) {
        Map<String, String> columns = new LinkedHashMap<>();
        for (Argument argument : arguments.all(Option.COLUMN)) {
            Map.Entry<String, String> pair = argument.pair("ROLE=NAME, as in weight=Population");
            boolean isOfMatrix = CandidateReader.isRole(pair.getKey());
            if (isOfMatrix && argument.isTyped() && !arguments.has(Option.MATRIX)) {
                throw argument.unfit("a role of the clients' file. The role " + pair.getKey() + " belongs to --matrix");
            }
            if (isOfMatrix == ofMatrix) {
                columns.put(pair.getKey(), pair.getValue());
            }
        }
        return columns;
    }

    private static String role(Option option) {
        return option.key().replace('-', '_');
    }
}
