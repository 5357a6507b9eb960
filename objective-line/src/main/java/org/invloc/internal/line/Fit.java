package org.invloc.internal.line;

import org.invloc.internal.api.plane.PlaneVector;

/**
 * The best of the lines with one normal.
 *
 * @param normal the unit normal
 * @param median the point that the line passes through
 * @param score its weighted sum of distances
 * @param slope a vector s such that the best line with any unit normal n scores at least s·n, and this one exactly that
 */
record Fit(PlaneVector normal, int median, double score, PlaneVector slope) {
    /** Returns the same line, seen from its other side. */
    Fit reversed() {
        return new Fit(normal.times(-1), median, score, slope.times(-1));
    }
}
