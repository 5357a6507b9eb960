package org.invloc.internal.api.proof;

/**
 * One measure of some weights, added up a block of clients at a time.
 *
 * <p>Calling each measure through this interface makes the JIT compile its loop apart from the others, which is faster
 * than when it merges them.
 */
interface Tally {
    /** Adds the clients from one index to before another. */
    void add(int from, int to);
}
