package org.invloc.internal.covering.sweep;

import java.util.Arrays;
import org.invloc.api.Point;
import org.invloc.api.spi.Problem;
import org.invloc.internal.covering.terms.MissedClients;

/** The sweep under L2. */
final class DiscSweep implements CoverSweep {
    private final Problem problem;
    private final MissedClients misses;

    DiscSweep(Problem problem) {
        this.problem = problem;
        misses = new MissedClients(problem);
    }

    @Override
    public Point mostCovering(long[] units, Point incumbent) {
        CoveringSite toBeat = new CoveringSite(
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
