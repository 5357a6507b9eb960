package org.invloc.benchmarks;

import java.util.Arrays;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.Location;
import org.invloc.api.Result;
import org.invloc.api.Status;
import org.invloc.api.TradeOff;
import org.invloc.core.InverseSolver;
import org.invloc.core.SolveRequest;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The public calls, from {@link Clients} to the checked result, and the plain pass that they are measured against. */
@State(Scope.Benchmark)
public class SolveBenchmark {
    static final int CURVE_POINTS = 11;

    @Param("1000000")
    public int size;

    @Param("UNIFORM")
    public Layout layout = Layout.UNIFORM;

    @Param("minisum")
    public String objective = "minisum";

    @Param("l2")
    public String norm = "l2";

    @Param("BETWEEN_CLIENTS")
    public Target target = Target.BETWEEN_CLIENTS;

    @Param("LINEAR")
    public ChangeCost cost = ChangeCost.LINEAR;

    @Param("false")
    public boolean relative;

    @Param("0")
    public double within;

    @Param("NONE")
    public Conditions conditions = Conditions.NONE;

    @Param("auto")
    public String master = "auto";

    private Clients clients = Layout.UNIFORM.clients(1);
    private SolveRequest request = SolveRequest.of(clients, Layout.TARGET);
    private InverseSolver solver = InverseSolver.builder().build();

    @Setup
    public void prepare() {
        clients = layout.clients(size);
        request = conditions.addTo(SolveRequest.of(clients, target.among(clients)), clients);
        solver = InverseSolver.builder()
                .objective(objective)
                .norm(norm)
                .cost(cost)
                .relative(relative)
                .within(within)
                .master(master)
                .build();
    }

    @Benchmark
    public double solve() {
        return provedCost(solver.solve(request));
    }

    /** Sweeps the share from today's down to zero, at eleven points. */
    @Benchmark
    public TradeOff curve() {
        TradeOff curve = solver.tradeOff(request, CURVE_POINTS);
        if (curve.steps().stream()
                        .filter(step -> step.status() == Status.OPTIMAL)
                        .count()
                != CURVE_POINTS) {
            throw new IllegalStateException("Not every point is optimal: " + curve.steps());
        }
        return curve;
    }

    @Benchmark
    public Location locate() {
        Location location = solver.locate(clients);
        if (location.status() != Status.OPTIMAL) {
            throw new IllegalStateException("The location is " + location.status() + ", not optimal.");
        }
        return location;
    }

    /** Computes Σ w·d under L2 in the plain way. */
    @Benchmark
    public double passL2() {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            double dx = clients.x(i) - Layout.TARGET.x();
            double dy = clients.y(i) - Layout.TARGET.y();
            sum += clients.weight(i) * Math.sqrt(dx * dx + dy * dy);
        }
        return sum;
    }

    /** Computes Σ w·d under L3 with one cube root for each client, and no general power. */
    @Benchmark
    public double passL3() {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            double dx = Math.abs(clients.x(i) - Layout.TARGET.x());
            double dy = Math.abs(clients.y(i) - Layout.TARGET.y());
            sum += clients.weight(i) * Math.cbrt(dx * dx * dx + dy * dy * dy);
        }
        return sum;
    }

    /** Sorts a copy of the x coordinates, which in the uniform layout are random doubles. */
    @Benchmark
    public double[] sort() {
        double[] numbers = new double[size];
        Arrays.setAll(numbers, clients::x);
        Arrays.sort(numbers);
        return numbers;
    }

    static double provedCost(Result result) {
        if (result instanceof Result.Optimal optimal) {
            return optimal.cost();
        }
        throw new IllegalStateException("The result is " + result.status() + ", not optimal: " + result.warnings());
    }
}
