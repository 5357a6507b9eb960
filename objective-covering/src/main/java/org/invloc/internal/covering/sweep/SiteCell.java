package org.invloc.internal.covering.sweep;

import org.invloc.api.Point;
import org.invloc.internal.numerics.squares.Square;

/**
 * A square of sites, and the clients that they may cover.
 *
 * @param square the sites
 * @param centre the site in their middle
 * @param reach the radius of a disc round the square, throughout which {@code sure} and {@code bound} hold
 * @param sure the units that all of them cover
 * @param undecided the clients that only some of them cover
 * @param bound the units that none of them exceeds
 */
@SuppressWarnings("ArrayRecordComponent") // Cells are never compared.
record SiteCell(Square square, Point centre, double reach, long sure, int[] undecided, long bound) {}
