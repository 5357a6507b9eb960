package org.invloc.internal.covering;

import java.util.Arrays;
import org.invloc.api.Point;
import org.invloc.api.spi.Problem;

/** The sweep under L2. */
final class Discs implements Sweep {
    private final Problem problem;
    private final Misses misses;

    Discs(Problem problem) {
        this.problem = problem;
        misses = new Misses(problem);
    }

    @Override
    public Point mostCovering(long[] units, Point incumbent) {
        Cover toBeat = new Cover(
                incumbent, misses.covered(incumbent).mapToLong(i -> units[i]).sum());
        return new DiscSearch(problem, units, toBeat).run().site();
    }

    @Override
    public Point centred(Point found) {
        int[] covered = misses.covered(found).toArray();
        Point middle = new EnclosingCircle(problem, covered).centre();
        return Arrays.stream(covered).allMatch(client -> misses.value(client, middle) == 0) ? middle : found;
    }
}
