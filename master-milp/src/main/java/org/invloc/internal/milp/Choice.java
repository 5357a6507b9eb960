package org.invloc.internal.milp;

import java.util.List;

/**
 * A setting of the binaries, which leaves a linear program.
 *
 * @param witnesses who satisfies the peak rows
 * @param bounds the bounds, which under a Hamming cost hold a weight at today's unless its change is paid for
 */
record Choice(List<Witness> witnesses, Bounds bounds) {}
