package org.invloc.internal.minimax;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.invloc.api.Clients;
import org.invloc.api.Method;
import org.invloc.api.PeakRow;
import org.invloc.api.Point;
import org.invloc.api.Row;
import org.invloc.api.Score;
import org.invloc.api.Values;
import org.invloc.api.spi.Formulation;
import org.invloc.api.spi.Metric;
import org.invloc.api.spi.Objective;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.RowSource;
import org.invloc.api.spi.Scoring;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.Support;
import org.invloc.internal.minimax.geometry.WeightedDistances;
import org.invloc.internal.minimax.level.LevelRows;
import org.invloc.internal.minimax.peaks.BlockerPeaks;
import org.invloc.internal.minimax.peaks.SecantPeaks;

/** Provides the objective maxᵢ ŵᵢ·d(site, aᵢ), whose best site is the weighted 1-centre. */
public final class Minimax implements Objective<Point> {
    static final String ID = "minimax";

    /** For {@link java.util.ServiceLoader}. */
    public Minimax() {}

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String description() {
        return "The largest weighted distance to any client (the 1-centre)";
    }

    @Override
    public Class<Point> siteType() {
        return Point.class;
    }

    @Override
    public Support supports(Setup setup) {
        return Support.onlyIf(
                setup.share() == 0,
                "cannot be solved to within a share, because the weights that come near enough form no convex set and"
                        + " no finite list of rows describes them. Ask for the exact optimum, without `within`,"
                        + " `budget` or a trade-off, or choose an objective that is a sum, such as `objective minisum`");
    }

    @Override
    public boolean isConvex(Setup setup) {
        return setup.metric().isConvex();
    }

    @Override
    public Scoring<Point> scoring(Problem problem) {
        return new Scoring<>() {
            @Override
            public double score(Point site, Values weights) {
                return WeightedDistances.largest(WeightedDistances.from(site, problem), weights);
            }

            @Override
            public Score describe(Point site, Values weights) {
                return new Score("largest weighted distance", score(site, weights));
            }

            @Override
            public double separation(Point one, Point other) {
                Metric metric = problem.setup().metric();
                return metric.isGeographic()
                        ? metric.between(one, other.x(), other.y())
                        : Scoring.super.separation(one, other);
            }
        };
    }

    @Override
    public List<Formulation<Point>> formulations(Setup setup) {
        if (setup.method() == Method.PAPER || !hasLocalTest(setup)) {
            return List.of(new Rows(Set.of(PeakRow.class), SecantPeaks::new));
        }
        return List.of(new Rows(LevelRows.KINDS, LevelRows::new), new Rows(Set.of(PeakRow.class), BlockerPeaks::new));
    }

    private static boolean hasLocalTest(Setup setup) {
        Point origin = new Point(0, 0);
        Clients probe = Clients.builder(Values.of(1), Values.of(1)).build();
        return WeightedDistances.isOnSphere(setup)
                || (setup.metric().isConvex()
                        && setup.metric().distancesTo(probe).slopesAt(origin).isPresent());
    }

    private record Rows(Set<Class<? extends Row>> rowKinds, BiFunction<Problem, Point, RowSource<Point>> source)
            implements Formulation<Point> {
        @Override
        public RowSource<Point> open(Problem problem, Point target) {
            return source.apply(problem, target);
        }
    }
}
