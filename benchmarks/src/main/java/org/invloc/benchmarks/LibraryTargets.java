package org.invloc.benchmarks;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.invloc.api.ChangeCost;
import org.invloc.core.InverseSolver;
import org.invloc.core.SolveRequest;

/** The targets for calls from Java. */
final class LibraryTargets {
    /** The general solvers' own tolerances are about 1e-7. */
    private static final double SAME_COST = 1e-6;

    /** A general solver is stopped once it has taken this many times as long as the fastest, in whole seconds. */
    private static final int PATIENCE = 3;

    private static final double WITHIN = 0.01;

    private final Scale scale;
    private final ResultTables report;
    private final Jmh jmh;
    private final String many;

    LibraryTargets(Scale scale, ResultTables report) {
        this.scale = scale;
        this.report = report;
        jmh = new Jmh(scale);
        many = ResultTables.clients(scale.large());
    }

    void generalSolvers() {
        race(scale.large());
        race(Scale.SMALL);
    }

    private void race(int size) {
        double cost = SolveBenchmark.provedCost(
                InverseSolver.builder().build().solve(Layout.UNIFORM.clients(size), Layout.TARGET));
        double fastest = Double.POSITIVE_INFINITY;
        double longest = (double) scale.limit().toSeconds();
        Map<Contestant, String> times = new LinkedHashMap<>();
        for (Contestant contestant : Contestant.values()) {
            double limit = Math.min(longest, Math.ceil(PATIENCE * fastest));
            Heat heat = Heat.run(contestant, size, Duration.ofSeconds((long) limit));
            requireSameCost(contestant, heat, cost);
            fastest = Math.min(fastest, heat.seconds());
            times.put(
                    contestant,
                    heat.finished() ? ResultTables.time(heat.seconds()) : "stopped at " + ResultTables.time(limit));
        }
        report.faster(
                ResultTables.clients(size) + ", against the fastest general LP solver",
                jmh.seconds(Call.of("solve", size)),
                Math.min(fastest, longest),
                fastest > longest);
        times.forEach((contestant, time) -> report.add(
                List.of("General solver", "Settings", "Problem", "Time"),
                List.of(contestant.title(), contestant.settings(), ResultTables.clients(size), time)));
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

    /** The other questions that a planner asks, each against the plain one. */
    void plans() {
        Call plain = Call.of("solve", scale.large());
        Call chebyshev = plain.with("cost", ChangeCost.CHEBYSHEV);
        Map<String, Call> calls = new LinkedHashMap<>();
        calls.put("A target on a client", plain.with("target", Target.ON_A_CLIENT));
        calls.put("Within 1%", plain.with("within", WITHIN));
        calls.put(
                "1,000 groups in a 1 GB heap",
                plain.with("conditions", Conditions.GROUPS).inHeap("1g"));
        calls.put("A quadratic cost", plain.with("cost", ChangeCost.QUADRATIC));
        calls.put("A Chebyshev cost", chebyshev);
        calls.put("A Chebyshev cost with relative prices", chebyshev.with("relative", true));
        calls.put("A Chebyshev cost within 1%", chebyshev.with("within", WITHIN));
        calls.put("A Chebyshev cost with 1,000 groups", chebyshev.with("conditions", Conditions.GROUPS));
        calls.forEach((title, call) -> compare(title + ", against the plain solve of " + many, call, plain));
        Call everything = plain.with("relative", true).with("within", WITHIN).with("conditions", Conditions.GROUPS);
        compare(
                "A Chebyshev cost with all three, against a linear cost with all three",
                everything.with("cost", ChangeCost.CHEBYSHEV),
                everything);
    }

    void curve() {
        double middle = InverseSolver.builder()
                .build()
                .tradeOff(SolveRequest.of(Layout.UNIFORM.clients(scale.large()), Layout.TARGET), 3)
                .steps()
                .get(1)
                .within();
        compare(
                "A curve of " + SolveBenchmark.CURVE_POINTS + " points on " + many + ", against its middle point",
                Call.of("curve", scale.large()),
                Call.of("solve", scale.large()).with("within", middle));
    }

    void equations() {
        int size = scale.large() / 10;
        Map<Conditions, String> titles = new LinkedHashMap<>();
        titles.put(Conditions.TOTALS_AS_ROWS, "289 equations for totals");
        titles.put(Conditions.PRICED_ROWS, "289 equations with other coefficients");
        titles.forEach((conditions, title) -> {
            Call call = Call.of("solve", size).with("conditions", conditions);
            report.faster(
                    title + " on " + ResultTables.clients(size) + ", against the master `ortools`",
                    jmh.seconds(call),
                    jmh.seconds(call.with("master", "ortools")),
                    false);
        });
    }

    void growth() {
        int tenfold = 10 * scale.large();
        String measure = ResultTables.clients(tenfold) + " in a 2 GB heap, against " + many;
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
        againstHundredth("The same with the target at the centre", onCircle.with("target", Target.CENTRE));
    }

    private void againstHundredth(String measure, Call large) {
        int few = scale.large() / 100;
        compare(measure + ", against " + ResultTables.clients(few), large, large.with("size", few));
    }

    private void compare(String measure, Call call, Call yardstick) {
        report.against(measure, jmh.seconds(call), jmh.seconds(yardstick));
    }
}
