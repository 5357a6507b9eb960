package org.invloc.internal.formats.tsplib;

import static org.invloc.internal.formats.io.FileMessages.quote;

import java.io.IOException;
import java.io.Reader;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.invloc.api.Candidates;
import org.invloc.api.Point;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.cells.RowReader;
import org.invloc.internal.formats.columns.ClientTable;
import org.invloc.internal.formats.columns.ClientTableBuilder;
import org.invloc.internal.formats.header.ColumnRole;
import org.invloc.internal.formats.header.ReadOptions;
import org.invloc.internal.formats.io.Dialect;
import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.numbers.Typography;
import org.invloc.internal.formats.numbers.WholeNumbers;
import org.invloc.internal.formats.rows.PlaceChecks;
import org.invloc.internal.formats.text.DelimitedRows;
import org.jspecify.annotations.Nullable;

/**
 * Reads the nodes of a TSPLIB or CVRPLIB file (Reinelt, "TSPLIB 95"). Every planar type is taken as plain coordinates.
 * Demands are the weights, and a depot is no client. Where places are optional, an EXPLICIT matrix is read too, and
 * every node is a candidate site.
 */
final class TsplibReader {
    private final ReadOptions options;
    private final FileMessages messages;
    private final Map<String, String> specification = new HashMap<>();
    private final ClientTableBuilder nodes;
    private final ClientTableBuilder displayed;
    private final ClientTableBuilder demands;
    private final Set<String> depots = new LinkedHashSet<>();
    private @Nullable ExplicitWeights explicit;
    private String section = "";

    private TsplibReader(ReadOptions options, FileMessages messages) {
        this.options = options;
        this.messages = messages;
        ReadOptions plain = options.forFixedColumns();
        nodes = builder(plain, ColumnRole.X, ColumnRole.Y);
        displayed = builder(plain, ColumnRole.X, ColumnRole.Y);
        demands = builder(plain, ColumnRole.WEIGHT);
    }

    static ClientTable read(Reader in, ReadOptions options, FileMessages messages) throws IOException {
        TsplibReader reader = new TsplibReader(options, messages);
        RowReader rows = new DelimitedRows(in, Dialect.BLANKS, false, messages);
        for (Cells row = rows.next(); row != null && !reader.section.equals("EOF"); row = rows.next()) {
            char first = row.isEmpty(0) ? 0 : row.text(0).charAt(0);
            if (first >= '+' && first <= '9') {
                reader.data(row);
            } else {
                reader.words(row);
            }
        }
        return reader.finish();
    }

    private ClientTableBuilder builder(ReadOptions plain, ColumnRole... roles) {
        ClientTableBuilder builder = new ClientTableBuilder(plain, messages);
        builder.keep(ColumnRole.ID, 0, "");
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
        } else if (line.startsWith("DIMENSION") || line.startsWith("EDGE_WEIGHT_")) {
            String[] words = line.split("[ :=]+", -1);
            specification.put(words[0], words.length > 1 ? words[1] : "");
        } else if (colon < 0 && !section.isEmpty() && !line.startsWith("#")) {
            throw messages.error(
                    row.place(),
                    quote(row.text(0)) + " is neither a node's number nor a keyword. Correct or remove the line.");
        }
    }

    private void data(Cells row) {
        switch (section) {
            case "NODE_COORD_SECTION" -> nodes.add(withCells(row, 3, "a node's number and two coordinates"));
            case "DISPLAY_DATA_SECTION" -> displayed.add(withCells(row, 3, "a node's number and two coordinates"));
            case "DEMAND_SECTION" -> demands.add(withCells(row, 2, "a node's number and its demand"));
            case "DEPOT_SECTION" -> depots(row);
            case "EDGE_WEIGHT_SECTION" -> distances(row);
            default -> {
                // Tours and time windows say nothing about where clients are.
            }
        }
    }

    private void distances(Cells row) {
        if (options.needsPlaces() || options.purpose() != ReadOptions.Purpose.CLIENTS) {
            return;
        }
        if (explicit == null) {
            explicit = new ExplicitWeights(
                    specification.getOrDefault("DIMENSION", ""),
                    specification.getOrDefault("EDGE_WEIGHT_FORMAT", ""),
                    messages);
        }
        explicit.add(row);
    }

    private Cells withCells(Cells row, int count, String meaning) {
        if (row.width() != count) {
            throw messages.error(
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
        if (numbers.size() > 1 || depots.size() > nodes.size() + displayed.size() + FileLimits.HEAD_ROWS) {
            throw messages.error(
                    row.place(), "DEPOT_SECTION must list nodes' numbers, one on each line. Give the depot as a node.");
        }
        depots.addAll(numbers);
    }

    private ClientTable finish() {
        ClientTable all = coordinates();
        String dimension = specification.getOrDefault("DIMENSION", "");
        if (!dimension.isEmpty() && WholeNumbers.parse(dimension) != all.size()) {
            throw messages.error("DIMENSION is " + quote(dimension) + ", but " + all.size()
                    + " nodes have coordinates. If the file is not cut short, correct DIMENSION.");
        }
        if (demands.size() > 0 && options.wants(ColumnRole.WEIGHT)) {
            all.put(ColumnRole.WEIGHT, demandsOf(all));
        }
        List<Point> places = explicit == null ? List.of() : placesByNumber(all);
        if (!depots.isEmpty()) {
            removeDepots(all);
        }
        if (explicit != null) {
            // The matrix gets a row for each client that is left.
            PlaceChecks.removeFailedGeocodes(all, options);
            all.candidates(candidates(explicit, places, all));
        }
        return all;
    }

    /** The matrix is in the order of the nodes' numbers, whatever the order of their coordinates. */
    private List<Point> placesByNumber(ClientTable all) {
        Point[] places = new Point[all.hasPlaces() ? all.size() : 0];
        for (int row = 0; row < places.length; row++) {
            long node = WholeNumbers.parse(all.id(row));
            if (node < 1 || node > places.length || places[(int) node - 1] != null) {
                throw messages.error("node " + quote(all.id(row))
                        + " has no row of its own in the matrix. Number the nodes from 1 to " + places.length + ".");
            }
            places[(int) node - 1] = all.point(row);
        }
        return List.of(places);
    }

    private static Candidates candidates(ExplicitWeights weights, List<Point> places, ClientTable clients) {
        int[] rows = IntStream.range(0, clients.size())
                .map(client -> Integer.parseInt(clients.id(client)) - 1)
                .toArray();
        return Candidates.builder(IntStream.rangeClosed(1, weights.nodes())
                        .mapToObj(Integer::toString)
                        .toList())
                .places(places)
                .matrix(weights.rows(rows))
                .build();
    }

    private ClientTable coordinates() {
        if (nodes.size() == 0) {
            if (explicit != null) {
                return displayed.size() == 0
                        ? new ClientTable(messages, explicit.nodes())
                        : displayed.finish(Dialect.BLANKS);
            }
            if (displayed.size() == 0) {
                throw messages.error(
                        "the file has no coordinates, so its nodes cannot be placed. Give one with a"
                                + " NODE_COORD_SECTION or a DISPLAY_DATA_SECTION; a matrix of distances is not enough, except to choose among its nodes with `count` or `target-sites`.");
            }
            messages.warn(
                    "display-coordinates",
                    "the coordinates are those for display, and need not agree with the file's distances.");
            return displayed.finish(Dialect.BLANKS);
        }
        ClientTable table = nodes.finish(Dialect.BLANKS);
        String type = specification.getOrDefault("EDGE_WEIGHT_TYPE", "");
        if (type.equals("GEO") || type.equals("GEOM")) {
            table.rename(ColumnRole.X, ColumnRole.LAT);
            table.rename(ColumnRole.Y, ColumnRole.LON);
        }
        if (type.equals("GEO")) {
            minutesToDegrees(table.get(ColumnRole.LAT));
            minutesToDegrees(table.get(ColumnRole.LON));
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

    private double[] demandsOf(ClientTable all) {
        ClientTable listed = demands.finish(Dialect.BLANKS);
        Map<String, Double> demandOfNode = new HashMap<>();
        for (int i = 0; i < listed.size(); i++) {
            if (demandOfNode.put(listed.id(i), listed.get(ColumnRole.WEIGHT)[i]) != null) {
                throw messages.error("node " + quote(listed.id(i)) + " has two demands. Remove one.");
            }
        }
        double[] weights = new double[all.size()];
        for (int i = 0; i < weights.length; i++) {
            Double demand = demandOfNode.remove(all.id(i));
            if (demand == null && !depots.contains(all.id(i))) {
                throw messages.error("node " + quote(all.id(i)) + " has no demand. Add it to DEMAND_SECTION.");
            }
            weights[i] = demand == null ? 0 : demand;
        }
        if (!demandOfNode.isEmpty()) {
            throw messages.error("node " + quote(Collections.min(demandOfNode.keySet()))
                    + " has a demand, but no coordinates. Add them.");
        }
        return weights;
    }

    private void removeDepots(ClientTable all) {
        IntPredicate isDepot = row -> depots.contains(all.id(row));
        int[] rows = IntStream.range(0, all.size()).filter(isDepot).toArray();
        if (rows.length != depots.size()) {
            throw messages.error("DEPOT_SECTION lists " + FileMessages.list(List.copyOf(depots))
                    + ", but each depot must be exactly one of the nodes. Correct it.");
        }
        if (rows.length == all.size()) {
            throw messages.noClients();
        }
        if (all.hasPlaces() && rows.length == 1) {
            all.depot(all.point(rows[0]));
        } else if (all.hasPlaces()) {
            messages.warn(
                    "several-depots",
                    "there are " + rows.length + " depots. None is a client, and none is the default target.");
        }
        all.remove(isDepot);
    }
}
