package org.invloc.internal.covering;

import java.util.Arrays;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Rival;
import org.invloc.api.spi.Subproblem;

/** The covering subproblem under L2. */
final class Discs implements Subproblem<Point> {
    private final Problem problem;
    private final Misses misses;

    Discs(Problem problem) {
        this.problem = problem;
        misses = new Misses(problem);
    }

    /** The search ends on the edge of the best region. Users want its middle, where rounding the site loses nobody. */
    @Override
    public Rival<Point> best(Values weights) {
        Point found = challenge(problem.clients().box().centre(), weights).site();
        int[] covered = misses.covered(found).toArray();
        Point middle = new EnclosingCircle(problem, covered).centre();
        boolean coversAll = Arrays.stream(covered).allMatch(client -> misses.value(client, middle) == 0);
        return Rival.global(coversAll ? middle : found);
    }

    @Override
    public Rival<Point> challenge(Point target, Values weights) {
        long[] units = Units.of(weights);
        Cover toBeat = new Cover(
                target, misses.covered(target).mapToLong(i -> units[i]).sum());
        return Rival.global(new DiscSearch(problem, units, toBeat).run().site());
    }
}
