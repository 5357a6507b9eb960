package org.invloc.internal.formats.tsplib;

import java.util.Set;
import org.invloc.api.DistanceMatrix;
import org.invloc.internal.formats.cells.Cells;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.io.MatrixLimits;
import org.invloc.internal.formats.numbers.NumberScanner;
import org.invloc.internal.formats.numbers.WholeNumbers;

/** The numbers of an EDGE_WEIGHT_SECTION, which run on over the lines in the order that EDGE_WEIGHT_FORMAT names. */
final class ExplicitWeights {
    private static final Set<String> TRIANGLES = Set.of(
            "UPPER_ROW",
            "LOWER_ROW",
            "UPPER_DIAG_ROW",
            "LOWER_DIAG_ROW",
            "UPPER_COL",
            "LOWER_COL",
            "UPPER_DIAG_COL",
            "LOWER_DIAG_COL");

    private final FileMessages messages;
    private final String format;
    private final int nodes;
    private final double[] distances;
    private final boolean isFull;
    private final boolean isAboveDiagonal;

    /** 0 if a triangle includes the diagonal, and otherwise 1. */
    private final int offset;

    private int from;
    private int to;

    ExplicitWeights(String dimension, String format, FileMessages messages) {
        this.messages = messages;
        this.format = format;
        long size = WholeNumbers.parse(dimension);
        isFull = format.equals("FULL_MATRIX");
        if (size < 1 || !(isFull || TRIANGLES.contains(format))) {
            throw messages.error("DIMENSION is " + FileMessages.quote(dimension) + " and EDGE_WEIGHT_FORMAT is "
                    + FileMessages.quote(format) + ". Above EDGE_WEIGHT_SECTION, give the number of nodes and a format"
                    + " such as FULL_MATRIX or LOWER_DIAG_ROW.");
        }
        if (size > MatrixLimits.PAIRS / size) {
            throw messages.error(MatrixLimits.tooLarge(size, size));
        }
        nodes = (int) size;
        distances = new double[nodes * nodes];
        // A triangle is symmetric, so one by columns is the opposite one by rows.
        isAboveDiagonal = format.startsWith("UPPER") == format.endsWith("ROW");
        offset = format.contains("DIAG") ? 0 : 1;
        to = firstOfRow();
        skipFinishedRows();
    }

    int nodes() {
        return nodes;
    }

    void add(Cells row) {
        for (int column = 0; column < row.width(); column++) {
            if (from == nodes) {
                throw messages.error(row.place(), "there are more distances than " + expectation());
            }
            double number = NumberScanner.parseUnlessAmbiguous(row.text(column));
            // Asymmetric instances put a huge number on the diagonal, to keep tours off it.
            double distance = from == to ? 0 : number;
            if (Double.isNaN(number) || !MatrixLimits.isDistance(distance)) {
                throw messages.error(
                        row.place(),
                        "a distance is " + FileMessages.quote(row.text(column))
                                + ". Give a number, 0 or more, without commas.");
            }
            distances[from * nodes + to] = distance;
            if (!isFull) {
                distances[to * nodes + from] = distance;
            }
            to++;
            skipFinishedRows();
        }
    }

    /** Returns the distances from the nodes with these numbers, counted from zero, to all nodes. */
    DistanceMatrix rows(int[] clients) {
        if (from < nodes) {
            throw messages.error("there are fewer distances than " + expectation());
        }
        double[] byClient = new double[clients.length * nodes];
        for (int i = 0; i < clients.length; i++) {
            System.arraycopy(distances, clients[i] * nodes, byClient, i * nodes, nodes);
        }
        return DistanceMatrix.owning(clients.length, nodes, byClient);
    }

    private String expectation() {
        return format + " has for " + nodes + " nodes. If the file is whole, correct DIMENSION or EDGE_WEIGHT_FORMAT.";
    }

    private int firstOfRow() {
        return !isFull && isAboveDiagonal ? from + offset : 0;
    }

    private void skipFinishedRows() {
        while (from < nodes && to >= (isFull || isAboveDiagonal ? nodes : from + 1 - offset)) {
            from++;
            to = firstOfRow();
        }
    }
}
