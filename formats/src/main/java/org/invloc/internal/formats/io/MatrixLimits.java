package org.invloc.internal.formats.io;

import org.invloc.api.Clients;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.Numbers;

/** What a matrix of distances may hold, in any format, and the words for what it may not. */
public final class MatrixLimits {
    /** The rows of a long table, or else origins times destinations. */
    public static final int PAIRS = DistanceMatrix.MOST_PAIRS;

    public static final String TOO_MANY_ROWS = "the table exceeds the limit of " + PAIRS / 1_000_000
            + " million pairs. Leave out the long ones, or merge clients that are close together.";

    private MatrixLimits() {}

    public static boolean isDistance(double number) {
        return number >= 0 && number <= Clients.LARGEST_NUMBER;
    }

    /** Goes on from "the distance". */
    public static String outOfRange(String spelled) {
        return "is " + spelled + ", but must lie between 0 and " + Numbers.brief(Clients.LARGEST_NUMBER)
                + ". Correct it, or give NaN if there is no way.";
    }

    public static String tooLarge(long origins, long destinations) {
        return origins + " origins and " + destinations + " destinations exceed the limit of " + PAIRS / 1_000_000
                + " million pairs. Give fewer sites, merge clients that are close together, or list only the near pairs in"
                + " a table with the columns from, to and distance.";
    }
}
