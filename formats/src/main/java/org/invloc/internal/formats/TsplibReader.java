package org.invloc.internal.formats;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Reads the nodes of a TSPLIB or CVRPLIB file (Reinelt, "TSPLIB 95"). Every planar type is taken as plain coordinates.
 * Demands are the weights, and a depot is no client.
 */
final class TsplibReader {
    private final Options options;
    private final Source source;
    private final Map<String, String> specification = new HashMap<>();
    private final TableBuilder nodes;
    private final TableBuilder displayed;
    private final TableBuilder demands;
    private final Set<String> depots = new LinkedHashSet<>();
    private String section = "";

    private TsplibReader(Options options, Source source) {
        this.options = options;
        this.source = source;
        Options plain = options.forFixedColumns();
        nodes = builder(plain, Role.X, Role.Y);
        displayed = builder(plain, Role.X, Role.Y);
        demands = builder(plain, Role.WEIGHT);
    }

    static Table read(InputStream in, Options options, Source source) throws IOException {
        if (options.weightsOnly()) {
            throw source.error(
                    "a TSPLIB file describes clients, not new weights. Give a result or a table of weights.");
        }
        if (!options.columns().isEmpty()) {
            source.warn("unused-option", "", "a TSPLIB file has no named columns, so --column does not apply to it.");
        }
        TsplibReader reader = new TsplibReader(options, source);
        Rows rows = new DelimitedRows(in, Dialect.BLANKS, false, source);
        for (Cells row = rows.next(); row != null && !reader.section.equals("EOF"); row = rows.next()) {
            byte first = row.isEmpty(0) ? 0 : row.bytes()[row.start(0)];
            if (first >= '+' && first <= '9') {
                reader.data(row);
            } else {
                reader.words(row);
            }
        }
        return reader.finish();
    }

    private TableBuilder builder(Options plain, Role... roles) {
        TableBuilder builder = new TableBuilder(plain, source);
        builder.keep(Role.ID, 0, "");
        for (int i = 0; i < roles.length; i++) {
            builder.keep(roles[i], i + 1, "column " + (i + 2));
        }
        return builder;
    }

    private void words(Cells row) {
        String line = Typography.toAscii(String.join(" ", row.texts())).toUpperCase(Locale.ROOT);
        int colon = line.indexOf(':');
        String key = (colon < 0 ? line : line.substring(0, colon)).strip();
        if (key.endsWith("_SECTION") || key.equals("EOF")) {
            section = key;
        } else if (line.startsWith("DIMENSION") || line.startsWith("EDGE_WEIGHT_TYPE")) {
            String[] words = line.split("[ :=]+", -1);
            specification.put(words[0], words.length > 1 ? words[1] : "");
        } else if (colon < 0 && !section.isEmpty() && !line.startsWith("#")) {
            throw source.error(
                    row.place(),
                    Source.quote(row.text(0))
                            + " is neither a node's number nor a keyword. Correct or remove the line.");
        }
    }

    private void data(Cells row) {
        switch (section) {
            case "NODE_COORD_SECTION" -> nodes.add(withCells(row, 3, "a node's number and two coordinates"));
            case "DISPLAY_DATA_SECTION" -> displayed.add(withCells(row, 3, "a node's number and two coordinates"));
            case "DEMAND_SECTION" -> demands.add(withCells(row, 2, "a node's number and its demand"));
            case "DEPOT_SECTION" -> depots(row);
            default -> {
                // Distances, tours and time windows say nothing about where clients are.
            }
        }
    }

    private Cells withCells(Cells row, int count, String meaning) {
        if (row.width() != count) {
            throw source.error(
                    row.place(),
                    "the line has " + row.width() + " numbers, but " + section + " needs " + meaning
                            + (count == 3 && row.width() == 4
                                    ? ". Three dimensions are not supported."
                                    : ". Correct the line."));
        }
        return row;
    }

    private void depots(Cells row) {
        List<String> numbers = row.texts();
        numbers.remove("-1");
        if (numbers.size() > 1 || depots.size() > nodes.size() + displayed.size() + Limits.HEAD_ROWS) {
            throw source.error(
                    row.place(), "DEPOT_SECTION must list nodes' numbers, one on each line. Give the depot as a node.");
        }
        depots.addAll(numbers);
    }

    private Table finish() {
        Table all = coordinates();
        String dimension = specification.getOrDefault("DIMENSION", "");
        if (!dimension.isEmpty() && Counter.wholeNumber(dimension) != all.size()) {
            throw source.error("DIMENSION is " + Source.quote(dimension) + ", but " + all.size()
                    + " nodes have coordinates. If the file is not cut short, correct DIMENSION.");
        }
        if (demands.size() > 0 && options.wants(Role.WEIGHT)) {
            all.put(Role.WEIGHT, demandsOf(all));
        }
        return depots.isEmpty() ? all : withoutDepots(all);
    }

    private Table coordinates() {
        if (nodes.size() == 0) {
            if (displayed.size() == 0) {
                throw source.error("the file has no coordinates, so its nodes cannot be placed. Give one with a"
                        + " NODE_COORD_SECTION or a DISPLAY_DATA_SECTION; a matrix of distances is not enough.");
            }
            source.warn(
                    "display-coordinates",
                    "",
                    "the coordinates are those for display, and need not agree with the file's distances.");
            return displayed.finish(Dialect.BLANKS);
        }
        Table table = nodes.finish(Dialect.BLANKS);
        String type = specification.getOrDefault("EDGE_WEIGHT_TYPE", "");
        if (type.equals("GEO") || type.equals("GEOM")) {
            table.rename(Role.X, Role.LAT);
            table.rename(Role.Y, Role.LON);
        }
        if (type.equals("GEO")) {
            minutesToDegrees(table.get(Role.LAT));
            minutesToDegrees(table.get(Role.LON));
        }
        return table;
    }

    /** GEO writes 38 degrees and 24 minutes as 38.24. */
    private static void minutesToDegrees(double[] angles) {
        for (int i = 0; i < angles.length; i++) {
            double degrees = (double) (long) angles[i];
            angles[i] = degrees + (angles[i] - degrees) * 100 / 60;
        }
    }

    private double[] demandsOf(Table all) {
        Table listed = demands.finish(Dialect.BLANKS);
        Map<String, Double> demandOfNode = new HashMap<>();
        for (int i = 0; i < listed.size(); i++) {
            if (demandOfNode.put(listed.id(i), listed.get(Role.WEIGHT)[i]) != null) {
                throw source.error("node " + Source.quote(listed.id(i)) + " has two demands. Remove one.");
            }
        }
        double[] weights = new double[all.size()];
        for (int i = 0; i < weights.length; i++) {
            Double demand = demandOfNode.remove(all.id(i));
            if (demand == null && !depots.contains(all.id(i))) {
                throw source.error("node " + Source.quote(all.id(i)) + " has no demand. Add it to DEMAND_SECTION.");
            }
            weights[i] = demand == null ? 0 : demand;
        }
        if (!demandOfNode.isEmpty()) {
            throw source.error("node " + Source.quote(Collections.min(demandOfNode.keySet()))
                    + " has a demand, but no coordinates. Add them.");
        }
        return weights;
    }

    private Table withoutDepots(Table all) {
        int[] clients = IntStream.range(0, all.size())
                .filter(i -> !depots.contains(all.id(i)))
                .toArray();
        if (all.size() - clients.length != depots.size()) {
            throw source.error("DEPOT_SECTION lists " + Source.list(List.copyOf(depots))
                    + ", but each depot must be exactly one of the nodes. Correct it.");
        }
        if (clients.length == 0) {
            throw source.noClients();
        }
        Table table = all.select(clients);
        if (depots.size() == 1) {
            int depot = IntStream.range(0, all.size())
                    .filter(i -> depots.contains(all.id(i)))
                    .sum();
            table.depot(all.point(depot));
        } else {
            source.warn(
                    "several-depots",
                    "",
                    "there are " + depots.size() + " depots. None is a client, and none is the default target.");
        }
        return table;
    }
}
