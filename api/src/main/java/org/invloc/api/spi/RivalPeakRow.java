package org.invloc.api.spi;

import org.invloc.api.PeakRow;
import org.invloc.api.Row;
import org.invloc.api.Values;

/**
 * A peak row with the promise that all of this kind in one solve have the same left side, the target's terms. A master
 * can then search over that one peak, the level, and needs no binaries.
 *
 * @param peaks the condition
 */
public record RivalPeakRow(PeakRow peaks) implements Row {
    @Override
    public double violation(Values weights) {
        return peaks.violation(weights);
    }
}
