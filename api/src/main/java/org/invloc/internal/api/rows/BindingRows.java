package org.invloc.internal.api.rows;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.invloc.api.LinearRow;
import org.invloc.api.Row;
import org.invloc.api.Values;

/** The linear rows that hold the master's last weights in place, with their multipliers. */
public final class BindingRows {
    /** Before the first round, or from a master that gives no multipliers. */
    public static final BindingRows NONE = new BindingRows(Map.of(), row -> true);

    private final Map<LinearRow, Double> multipliers = new LinkedHashMap<>();

    /** Keeps the multipliers of the rows that pass the test. */
    public BindingRows(Map<Row, Double> all, Predicate<Row> test) {
        all.forEach((row, multiplier) -> {
            if (row instanceof LinearRow linear && test.test(row)) {
                multipliers.put(linear, Math.abs(multiplier));
            }
        });
    }

    /** Returns how fast the cost rises per unit of violation taken off these rows. */
    public double sensitivity(Values weights) {
        return sum(weights, (coefficient, client) -> Math.abs(coefficient));
    }

    /**
     * Returns the violation that these rows may hide, if each client's coefficient is uncertain by the given amount.
     * Each row counts by its multiplier, as it does for the cost. A coefficient of zero is a tie, and certain.
     */
    public double hiddenViolation(Values weights, IntToDoubleFunction uncertainty) {
        double size = sensitivity(weights);
        return size == 0
                ? 0
                : sum(weights, (coefficient, client) -> coefficient == 0 ? 0 : uncertainty.applyAsDouble(client))
                        / size;
    }

    private double sum(Values weights, Amount amount) {
        double sum = 0;
        for (Map.Entry<LinearRow, Double> entry : multipliers.entrySet()) {
            Values coefficients = entry.getKey().coefficients();
            double ofRow = 0;
            for (int i = 0; i < weights.size(); i++) {
                ofRow += weights.get(i) * amount.of(coefficients.get(i), i);
            }
            sum += entry.getValue() * ofRow;
        }
        return sum;
    }

    private interface Amount {
        double of(double coefficient, int client);
    }
}
