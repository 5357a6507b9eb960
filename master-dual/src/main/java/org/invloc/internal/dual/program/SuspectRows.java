package org.invloc.internal.dual.program;

import java.util.BitSet;
import java.util.function.IntToDoubleFunction;

/**
 * Finds a row that is much violated, without a pass over each row every time. Among many rows, those that held when
 * they were last measured are measured again only once the others nearly hold.
 */
public final class SuspectRows {
    private static final int FEW_ROWS = 16;

    /** A suspect that is missed by less than this share must be the worst of all rows. */
    private static final double SLIGHT = 1e-7;

    private final BitSet suspects = new BitSet();
    private int worst;

    /** Returns a row with a positive violation, or −1 if there is none among so many. */
    public int worst(int rows, IntToDoubleFunction violation) {
        if (rows <= FEW_ROWS || measureSuspects(violation) < SLIGHT) {
            suspects.set(0, rows);
            measureSuspects(violation);
        }
        return worst;
    }

    /** Clears those that hold, and returns the worst violation. */
    private double measureSuspects(IntToDoubleFunction violation) {
        double most = 0;
        worst = -1;
        for (int row = suspects.nextSetBit(0); row >= 0; row = suspects.nextSetBit(row + 1)) {
            double share = violation.applyAsDouble(row);
            suspects.set(row, share > 0);
            if (share > most) {
                most = share;
                worst = row;
            }
        }
        return most;
    }
}
