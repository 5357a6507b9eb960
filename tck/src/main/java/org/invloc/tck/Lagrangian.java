package org.invloc.tck;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.LinearRow;
import org.invloc.api.Row;
import org.invloc.api.Values;

/**
 * Works out what multipliers prove, straight from the definition and apart from the solver's own check. They combine
 * the rows into one, Σ pᵢ·changeᵢ ≥ need, where pᵢ is what a unit of client i's weight earns.
 */
final class Lagrangian {
    /** Earnings are taken as this share of the largest term lower, or a trace would let a weight rise for ever. */
    private static final double EARNINGS_TRACE = 1e-9;

    private final Clients clients;
    private final double[] earnings;
    private double need;
    private double largestTerm;

    Lagrangian(Values multipliers, Clients clients, List<? extends Row> rows) {
        this.clients = clients;
        earnings = new double[clients.size()];
        assertThat(multipliers.size())
                .as("the size of the ray or the multipliers")
                .isEqualTo(rows.size());
        for (int r = 0; r < rows.size(); r++) {
            if (multipliers.get(r) != 0) {
                assertThat(rows.get(r)).as("a row with a multiplier").isInstanceOf(LinearRow.class);
                add((LinearRow) rows.get(r), multipliers.get(r));
            }
        }
    }

    private void add(LinearRow row, double multiplier) {
        assertThat(row.relation())
                .as("the relation of a row with the multiplier %s", multiplier)
                .isNotEqualTo(multiplier > 0 ? LinearRow.Relation.AT_MOST : LinearRow.Relation.AT_LEAST);
        need += multiplier * row.constant();
        for (int i = 0; i < earnings.length; i++) {
            double term = multiplier * row.coefficients().get(i);
            earnings[i] += term;
            need -= term * clients.weight(i);
            largestTerm = Math.max(largestTerm, Math.abs(term));
        }
    }

    /** Returns by how much the combined row falls short under the best weights within the bounds. */
    double shortfall() {
        return shortfall(i -> earning(i) == 0 ? 0 : earning(i) * room(i));
    }

    /** Tells whether no weights that satisfy the rows cost less than this. */
    boolean proves(ChangeCost cost, double bound) {
        return bound <= 0
                || switch (cost) {
                    case LINEAR -> shortfall(this::linearProfit) >= bound;
                    case QUADRATIC -> shortfall(this::quadraticProfit) >= bound;
                    case CHEBYSHEV -> shortfall(i -> earnedWithin(bound, i)) > 0;
                    case HAMMING -> true; // The solver ignores them.
                };
    }

    private double shortfall(IntToDoubleFunction gain) {
        return need - IntStream.range(0, earnings.length).mapToDouble(gain).sum();
    }

    private double linearProfit(int client) {
        double margin = earning(client) - price(client);
        return margin > 0 ? margin * room(client) : 0;
    }

    private double quadraticProfit(int client) {
        double change = earning(client) == 0 ? 0 : Math.min(room(client), earning(client) / (2 * price(client)));
        return change * (earning(client) - (price(client) == 0 ? 0 : price(client) * change));
    }

    private double earnedWithin(double charge, int client) {
        return earning(client) == 0 ? 0 : earning(client) * Math.min(room(client), charge / price(client));
    }

    /** Returns what a unit of change earns in the direction that helps. */
    private double earning(int client) {
        return earnings[client] > 0 ? Math.max(0, earnings[client] - EARNINGS_TRACE * largestTerm) : -earnings[client];
    }

    private double price(int client) {
        return earnings[client] > 0 ? clients.costIncrease(client) : clients.costDecrease(client);
    }

    private double room(int client) {
        return earnings[client] > 0 ? clients.maxIncrease(client) : clients.maxDecrease(client);
    }
}
