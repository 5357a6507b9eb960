package org.invloc.internal.covering.sweep;

import java.util.Arrays;
import org.invloc.api.Point;
import org.invloc.api.spi.Problem;
import org.invloc.internal.covering.surface.DiscSurface;
import org.invloc.internal.covering.terms.MissedClients;

/** The sweep under L2 and the great circle. */
final class DiscSweep implements CoverSweep {
    private final Problem problem;
    private final DiscSurface surface;
    private final MissedClients misses;

    DiscSweep(Problem problem) {
        this.problem = problem;
        surface = DiscSurface.of(problem);
        misses = new MissedClients(problem);
    }

    @Override
    public Point mostCovering(long[] units, Point incumbent) {
        CoveringSite toBeat = new CoveringSite(
                incumbent, misses.covered(incumbent).mapToLong(i -> units[i]).sum());
        return new DiscSearch(problem, surface, units, toBeat).run().site();
    }

    @Override
    public Point centred(Point found) {
        int[] covered = misses.covered(found).toArray();
        Point middle = surface.middleOf(covered, found);
        return Arrays.stream(covered).allMatch(client -> misses.value(client, middle) == 0) ? middle : found;
    }
}
