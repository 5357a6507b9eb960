package org.invloc.integration;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.invloc.api.Clients;

/** The least linear cost under linear rows, by Commons Math's simplex over the rises and falls. */
final class TangentProgram {
    /** The row Σ ŵᵢ·slopeᵢ ≥ constant. */
    record Condition(IntToDoubleFunction slope, double constant) {}

    private TangentProgram() {}

    static double leastCost(Clients clients, List<IntToDoubleFunction> slopes) {
        return leastCostWithConstants(
                clients, slopes.stream().map(slope -> new Condition(slope, 0)).toList());
    }

    static double leastCostWithConstants(Clients clients, List<Condition> conditions) {
        int n = clients.size();
        List<LinearConstraint> rows = new ArrayList<>();
        for (Condition condition : conditions) {
            IntToDoubleFunction slope = condition.slope();
            double today = IntStream.range(0, n)
                    .mapToDouble(i -> clients.weight(i) * slope.applyAsDouble(i))
                    .sum();
            rows.add(new LinearConstraint(
                    columns(n, slope, i -> -slope.applyAsDouble(i)), Relationship.GEQ, condition.constant() - today));
        }
        double[] bounds = columns(n, clients::maxIncrease, clients::maxDecrease);
        for (int column = 0; column < 2 * n; column++) {
            double[] unit = new double[2 * n];
            unit[column] = 1;
            rows.add(new LinearConstraint(unit, Relationship.LEQ, bounds[column]));
        }
        return new SimplexSolver()
                .optimize(
                        new MaxIter(10_000),
                        new LinearObjectiveFunction(columns(n, clients::costIncrease, clients::costDecrease), 0),
                        new LinearConstraintSet(rows),
                        new NonNegativeConstraint(true))
                .getValue();
    }

    private static double[] columns(int n, IntToDoubleFunction rise, IntToDoubleFunction fall) {
        return IntStream.range(0, 2 * n)
                .mapToDouble(column -> column < n ? rise.applyAsDouble(column) : fall.applyAsDouble(column - n))
                .toArray();
    }
}
