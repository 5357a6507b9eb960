package org.invloc.internal.move.pulls;

import java.util.Arrays;
import org.invloc.internal.api.passes.Chunks;
import org.invloc.internal.api.plane.PlaneVector;
import org.invloc.internal.move.relaxation.PricedColumn;
import org.invloc.internal.move.relaxation.SeparableProblem;

/** One branch as a separable problem: the pulls cancel along x and y, and the number who cross lies in a range. */
final class PullRows implements SeparableProblem {
    static final int ROWS = 4;

    private final PullingClients clients;
    private final Branch branch;
    private final Destinations[] destinations;

    PullRows(PullingClients clients, Branch branch) {
        this.clients = clients;
        this.branch = branch;
        destinations = branch.destinations(clients.destinations());
    }

    Destinations[] destinations() {
        return destinations;
    }

    @Override
    public int equalities() {
        return 2;
    }

    @Override
    public PricedColumn cheapest(double[] multipliers) {
        return column(multipliers, 1);
    }

    @Override
    public boolean isRay(double[] multipliers) {
        double size = Arrays.stream(multipliers).map(Math::abs).sum();
        return column(multipliers, 0).bound() > clients.rounding() * size;
    }

    /** Returns the stops behind {@link #cheapest}, which keeps only their sums. */
    Stop[] stops(double[] multipliers) {
        StopChooser shared = chooser(multipliers, 1);
        Stop[] stops = new Stop[destinations.length];
        Chunks.run(stops.length, (from, to) -> {
            StopChooser chooser = shared.copy();
            for (int i = from; i < to; i++) {
                stops[i] = chooser.choose(destinations[i]);
            }
        });
        return stops;
    }

    private StopChooser chooser(double[] multipliers, double costFactor) {
        double crossingReward = (multipliers[2] - multipliers[3]) / destinations.length;
        return new StopChooser(
                clients.norm(), new PlaneVector(multipliers[0], multipliers[1]), crossingReward, costFactor);
    }

    private PricedColumn column(double[] multipliers, double costFactor) {
        StopChooser shared = chooser(multipliers, costFactor);
        Sums sums = new Sums();
        for (Sums part : Chunks.map(destinations.length, (from, to) -> sum(shared.copy(), from, to))) {
            sums.cost += part.cost;
            sums.turnX += part.turnX;
            sums.turnY += part.turnY;
            sums.crossed += part.crossed;
            sums.doubt += part.doubt;
        }
        double[] rows = {
            clients.pullToday().x() + sums.turnX,
            clients.pullToday().y() + sums.turnY,
            (double) (sums.crossed - branch.fewestCrossed()) / destinations.length,
            (double) (branch.mostCrossed() - sums.crossed) / destinations.length
        };
        return new PricedColumn(multipliers, costFactor * sums.cost, rows, sums.doubt);
    }

    /** Sums the changes of the pulls, not the pulls, so that clients who stay add no rounding. */
    private Sums sum(StopChooser chooser, int from, int to) {
        Sums sums = new Sums();
        for (int i = from; i < to; i++) {
            Destinations own = destinations[i];
            Stop stop = chooser.choose(own);
            sums.cost += stop.cost();
            sums.turnX += own.weight() * (stop.pull().x() - own.home().pull().x());
            sums.turnY += own.weight() * (stop.pull().y() - own.home().pull().y());
            sums.crossed += stop.crossed() ? 1 : 0;
            sums.doubt += chooser.doubt();
        }
        return sums;
    }

    private static final class Sums {
        double cost;
        double turnX;
        double turnY;
        int crossed;
        double doubt;
    }
}
