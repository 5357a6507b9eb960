package org.invloc.internal.dual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.LinearRow;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Master;
import org.invloc.api.spi.MasterAnswer;
import org.invloc.api.spi.MasterRequest;
import org.invloc.api.spi.Parameters;
import org.invloc.internal.api.proof.RayCheck;
import org.invloc.internal.api.proof.WeightsCheck;

/** Runs the master and holds every answer to the contract, by arithmetic of its own and by the solver's checks. */
final class Audit {
    private Audit() {}

    static Master open(Clients clients, String sampling) {
        return open(ChangeCost.LINEAR, clients, sampling);
    }

    static Master open(ChangeCost kind, Clients clients, String sampling) {
        MasterRequest request =
                MasterRequest.of(kind, Set.of(LinearRow.class)).with(Parameters.of(Map.of("dual.sampling", sampling)));
        return new DualSolver().open(request, clients, Deadline.none());
    }

    static double cost(RandomProgram program, String sampling, int batch) {
        return cost(ChangeCost.LINEAR, program, sampling, batch);
    }

    /** Returns the cost, which is infinite if there are no such weights. It solves after the groups and each batch of rows. */
    static double cost(ChangeCost kind, RandomProgram program, String sampling, int batch) {
        List<LinearRow> rows = program.rows();
        double cost = 0;
        try (Master master = open(kind, program.clients(), sampling)) {
            int groups = (int) rows.stream().filter(LinearRow::isGroup).count();
            rows.subList(0, groups).forEach(master::add);
            for (int from = groups; from < rows.size(); from += batch) {
                int to = Math.min(rows.size(), from + batch);
                rows.subList(from, to).forEach(master::add);
                cost = checked(kind, master.solve(), program.clients(), rows.subList(0, to));
            }
        }
        return cost;
    }

    static double checked(MasterAnswer answer, Clients clients, List<LinearRow> rows) {
        return checked(ChangeCost.LINEAR, answer, clients, rows);
    }

    static double checked(ChangeCost kind, MasterAnswer answer, Clients clients, List<LinearRow> rows) {
        if (answer instanceof MasterAnswer.Solved solved) {
            Values weights = solved.weights();
            assertThat(IntStream.range(0, clients.size())
                            .filter(i ->
                                    !(weights.get(i) >= clients.lowest(i) && weights.get(i) <= clients.highest(i))))
                    .as("clients out of bounds")
                    .isEmpty();
            assertThat(rows.stream()
                            .mapToDouble(row -> row.violation(weights))
                            .max()
                            .orElse(0))
                    .as("violation")
                    .isLessThanOrEqualTo(1e-10);
            double cost = kind.total(clients, weights);
            assertThat(solved.lowerBound()).as("bound").isCloseTo(cost, within(1e-7 * cost));
            assertThat(WeightsCheck.of(
                                    kind,
                                    clients,
                                    rows,
                                    weights,
                                    solved.multipliers().orElseThrow())
                            .lowerBound())
                    .as("what the multipliers prove")
                    .isGreaterThanOrEqualTo((1 - 1e-7) * cost);
            return cost;
        }
        Values ray = ((MasterAnswer.Infeasible) answer).ray().orElseThrow();
        checkRay(ray, clients, rows);
        assertThat(RayCheck.of(clients, rows, ray).holds())
                .as("the ray holds for the solver")
                .isTrue();
        return Double.POSITIVE_INFINITY;
    }

    private static void checkRay(Values ray, Clients clients, List<LinearRow> rows) {
        double needed = 0;
        for (int r = 0; r < rows.size(); r++) {
            needed += ray.get(r) * rows.get(r).constant();
            if (ray.get(r) != 0) {
                assertThat(rows.get(r).relation())
                        .isNotEqualTo(ray.get(r) > 0 ? LinearRow.Relation.AT_MOST : LinearRow.Relation.AT_LEAST);
            }
        }
        double most = 0;
        for (int i = 0; i < clients.size(); i++) {
            double sum = 0;
            double size = 0;
            for (int r = 0; r < rows.size(); r++) {
                sum += ray.get(r) * rows.get(r).coefficients().get(i);
                size += Math.abs(ray.get(r) * rows.get(r).coefficients().get(i));
            }
            most += sum * (sum > 1e-10 * size ? clients.highest(i) : clients.lowest(i));
        }
        assertThat(most).as("the most that the ray's row reaches").isLessThan(needed);
    }

    static void assertSameCost(double actual, double expected, double share) {
        if (Double.isInfinite(expected)) {
            assertThat(actual).isEqualTo(expected);
        } else {
            assertThat(actual).isCloseTo(expected, within(share * (1 + expected)));
        }
    }
}
