package org.invloc.internal.milp.peaks;

/**
 * One way to satisfy a peak row: the client's weight, times a factor, reaches the level. Rows share equal witnesses.
 *
 * @param level which of the {@link PeakRows}' levels
 * @param client whose weight
 * @param factor the client's coefficient on the right of the row
 */
public record Witness(int level, int client, double factor) {
    public double reach(double weight) {
        return factor * weight;
    }
}
