package org.invloc.internal.milp;

/**
 * One way to satisfy a peak row: the client's weight, times a factor, reaches the level. Rows share equal witnesses.
 *
 * @param level which of the {@link Peaks}' levels
 * @param client whose weight
 * @param factor the client's coefficient on the right of the row
 */
record Witness(int level, int client, double factor) {
    double reach(double weight) {
        return factor * weight;
    }
}
