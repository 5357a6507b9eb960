package org.invloc.tck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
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
            ((MasterAnswer.Infeasible) answer)
                    .ray()
                    .ifPresent(ray -> assertThat(new Lagrangian(ray, clients, rows).shortfall())
                            .as("the shortfall that the ray proves")
                            .isPositive());
            return Optional.empty();
        }
        Values weights = solved.weights();
        checkWeights(weights, clients, rows);
        double total = cost.total(clients, weights);
        assertThat(solved.lowerBound()).as("the lower bound").isCloseTo(total, within(GAP * total + noise(clients)));
        solved.multipliers()
                .ifPresent(multipliers -> assertThat(new Lagrangian(multipliers, clients, rows)
                                .proves(cost, total - GAP * total - noise(clients)))
                        .as("whether the multipliers %s prove the %s cost %s", multipliers, cost.id(), total)
                        .isTrue());
        return Optional.of(weights);
    }

    static void checkWeights(Values weights, Clients clients, List<? extends Row> rows) {
        assertThat(weights.size()).as("the number of weights").isEqualTo(clients.size());
        for (int i = 0; i < clients.size(); i++) {
            assertThat(weights.get(i)).as("weight %d", i).isBetween(clients.lowest(i), clients.highest(i));
        }
        for (Row row : rows) {
            assertThat(row.violation(weights))
                    .as("a row's violation by %s", weights)
                    .isLessThanOrEqualTo(VIOLATION);
        }
    }

    /** Returns the linear cost that rounding the weights can amount to. */
    static double noise(Clients clients) {
        return IntStream.range(0, clients.size())
                .mapToDouble(
                        i -> Ties.rounding(clients.weight(i)) * (clients.costIncrease(i) + clients.costDecrease(i)))
                .sum();
    }
}
