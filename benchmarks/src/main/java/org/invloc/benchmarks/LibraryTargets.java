package org.invloc.benchmarks;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.invloc.core.InverseSolver;

/** The targets for calls from Java. */
final class LibraryTargets {
    /** The general solvers' own tolerances are about 1e-7. */
    private static final double SAME_COST = 1e-6;

    private final Scale scale;
    private final Report report;
    private final Jmh jmh;
    private final String many;

    LibraryTargets(Scale scale, Report report) {
        this.scale = scale;
        this.report = report;
        jmh = new Jmh(scale);
        many = Report.clients(scale.large());
    }

    void generalSolvers() {
        race(scale.large());
        race(Scale.SMALL);
    }

    private void race(int size) {
        double cost = SolveBenchmark.provedCost(
                InverseSolver.builder().build().solve(Layout.UNIFORM.clients(size), Layout.TARGET));
        Map<Contestant, Heat> heats = new LinkedHashMap<>();
        for (Contestant contestant : Contestant.values()) {
            Heat heat = Heat.run(contestant, size, scale.limit());
            requireSameCost(contestant, heat, cost);
            heats.put(contestant, heat);
        }
        double limit = (double) scale.limit().toSeconds();
        double fastest =
                heats.values().stream().mapToDouble(Heat::seconds).min().orElseThrow();
        report.faster(
                Report.clients(size) + ", against the fastest general LP solver",
                jmh.seconds(Call.of("solve", size)),
                Math.min(fastest, limit),
                fastest > limit);
        heats.forEach((contestant, heat) -> report.add(
                List.of("General solver", "Settings", "Problem", "Time"),
                List.of(
                        contestant.title(),
                        contestant.settings(),
                        Report.clients(size),
                        heat.finished() ? Report.time(heat.seconds()) : "stopped at " + Report.time(limit))));
    }

    static void requireSameCost(Contestant contestant, Heat heat, double cost) {
        if (heat.finished() && !(Math.abs(heat.cost() - cost) <= SAME_COST * cost)) {
            throw new IllegalStateException(
                    contestant.title() + " found the cost " + heat.cost() + ", but Invloc " + cost + ".");
        }
    }

    void passes() {
        Call solve = Call.of("solve", scale.large());
        Call pass = Call.of("passL2", scale.large());
        compare(many + ", against one pass computing Σ w·d", solve, pass);
        compare("The same under L3, against its own pass", solve.with("norm", "l3"), Call.of("passL3", scale.large()));
        compare("Unit costs and no upper bounds, against a pass", solve.with("layout", Layout.UNIT_COSTS), pass);
        compare("Sorted input, against a pass", solve.with("layout", Layout.SORTED), pass);
        compare("Tight clusters, against a pass", solve.with("layout", Layout.CLUSTERS), pass);
    }

    void growth() {
        int tenfold = 10 * scale.large();
        String measure = Report.clients(tenfold) + " in a 2 GB heap, against " + many;
        compare(measure, Call.of("solve", tenfold), Call.of("solve", scale.large()));
    }

    void forward() {
        String measure = "Forward minisum on " + many + ", against a pass";
        compare(measure, Call.of("locate", scale.large()), Call.of("passL2", scale.large()));
    }

    void minimax() {
        Call solve =
                Call.of("solve", scale.large()).with("objective", "minimax").inHeap("512m");
        String measure = "Minimax on " + many + " in a 512 MB heap, against `Arrays.sort`";
        compare(measure, solve, Call.of("sort", scale.large()));
        Call onCircle = solve.with("layout", Layout.CIRCLE);
        againstHundredth("Minimax on " + many, solve);
        againstHundredth("The same on a circle with equal weights", onCircle);
        againstHundredth("The same with the target at the centre", onCircle.with("central", true));
    }

    private void againstHundredth(String measure, Call large) {
        int few = scale.large() / 100;
        compare(measure + ", against " + Report.clients(few), large, large.with("size", few));
    }

    private void compare(String measure, Call call, Call yardstick) {
        report.against(measure, jmh.seconds(call), jmh.seconds(yardstick));
    }
}
