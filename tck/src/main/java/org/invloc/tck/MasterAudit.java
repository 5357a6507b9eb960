package org.invloc.tck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.LinearRow;
import org.invloc.api.Row;
import org.invloc.api.Values;
import org.invloc.api.spi.MasterAnswer;
import org.invloc.api.spi.Ties;

/** Checks what a master's answer claims, as far as that takes no other solver. */
final class MasterAudit {
    private static final double VIOLATION = 1e-9;
    private static final double GAP = 1e-7;

    private MasterAudit() {}

    /** Returns the answer's weights, unless it says that there are none. */
    static Optional<Values> checked(MasterAnswer answer, ChangeCost cost, Clients clients, List<? extends Row> rows) {
        if (!(answer instanceof MasterAnswer.Solved solved)) {
            ((MasterAnswer.Infeasible) answer).ray().ifPresent(ray -> checkRay(ray, clients, rows));
            return Optional.empty();
        }
        Values weights = solved.weights();
        assertThat(weights.size()).as("the number of weights").isEqualTo(clients.size());
        for (int i = 0; i < clients.size(); i++) {
            assertThat(weights.get(i)).as("weight %d", i).isBetween(clients.lowest(i), clients.highest(i));
        }
        for (Row row : rows) {
            assertThat(row.violation(weights))
                    .as("a row's violation by %s", weights)
                    .isLessThanOrEqualTo(VIOLATION);
        }
        double total = cost.total(clients, weights);
        assertThat(solved.lowerBound()).as("the lower bound").isCloseTo(total, within(GAP * total + noise(clients)));
        return Optional.of(weights);
    }

    /** Returns the linear cost that rounding the weights can amount to. */
    static double noise(Clients clients) {
        return IntStream.range(0, clients.size())
                .mapToDouble(
                        i -> Ties.rounding(clients.weight(i)) * (clients.costIncrease(i) + clients.costDecrease(i)))
                .sum();
    }

    private static void checkRay(Values ray, Clients clients, List<? extends Row> rows) {
        assertThat(ray.size()).as("the size of the ray").isEqualTo(rows.size());
        double[] pull = new double[clients.size()];
        double shortfall = 0;
        double size = 0;
        for (int r = 0; r < rows.size(); r++) {
            if (ray.get(r) == 0) {
                continue;
            }
            LinearRow row = (LinearRow) rows.get(r);
            assertThat(row.relation())
                    .as("the relation of a row with the multiplier %s", ray.get(r))
                    .isNotEqualTo(ray.get(r) > 0 ? LinearRow.Relation.AT_MOST : LinearRow.Relation.AT_LEAST);
            shortfall += ray.get(r) * row.constant();
            for (int i = 0; i < pull.length; i++) {
                pull[i] += ray.get(r) * row.coefficients().get(i);
                size = Math.max(size, Math.abs(ray.get(r) * row.coefficients().get(i)));
            }
        }
        for (int i = 0; i < pull.length; i++) {
            shortfall -= pull[i] * (pull[i] > VIOLATION * size ? clients.highest(i) : clients.lowest(i));
        }
        assertThat(shortfall).as("the shortfall that the ray proves").isPositive();
    }
}
