package org.invloc.internal.milp.search;

import java.util.List;
import org.invloc.internal.milp.linear.WeightBounds;
import org.invloc.internal.milp.peaks.Witness;

/**
 * A setting of the binaries, which leaves a linear program.
 *
 * @param witnesses who satisfies the peak rows
 * @param bounds the bounds, which under a Hamming cost hold a weight at today's unless its change is paid for
 */
record BinaryChoice(List<Witness> witnesses, WeightBounds bounds) {}
