package org.invloc.internal.formats.io;

import org.invloc.api.Clients;
import org.invloc.api.Numbers;

/** What a matrix of distances may hold, in any format, and the words for what it may not. */
public final class MatrixLimits {
    /** Origins times destinations, as for {@code DistanceMatrix}. */
    public static final int PAIRS = 25_000_000;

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
                + " million pairs. Give fewer sites, or merge clients that are close together.";
    }
}
