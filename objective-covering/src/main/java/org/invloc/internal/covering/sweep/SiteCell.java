package org.invloc.internal.covering.sweep;

import org.invloc.internal.numerics.squares.Square;

/**
 * A square of sites, and the clients that they may cover.
 *
 * @param square the sites
 * @param sure the units that all of them cover
 * @param undecided the clients that only some of them cover
 * @param bound the units that none of them exceeds
 */
@SuppressWarnings("ArrayRecordComponent") // Cells are never compared.
record SiteCell(Square square, long sure, int[] undecided, long bound) {
    /** Above √2, so that the discs round neighbouring squares overlap by more than rounding. */
    private static final double REACH_PER_HALF_SIDE = 1.5;

    /** Returns the radius of a disc round the square, throughout which {@code sure} and {@code bound} hold. */
    static double reach(Square square) {
        return REACH_PER_HALF_SIDE * square.half();
    }
}
