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
        return sums(weights, client -> 0, 0).size();
    }

    /**
     * Returns the violation that these rows may hide, if each client's coefficient is uncertain by the given amount.
     * Each row counts by its multiplier, as it does for the cost. A coefficient of zero is a tie, and certain.
     */
    public double hiddenViolation(Values weights, IntToDoubleFunction uncertainty) {
        return hiddenViolation(weights, uncertainty, 0);
    }

    /** Does the same for rows whose constants are uncertain too, unless they are zero. */
    public double hiddenViolation(Values weights, IntToDoubleFunction uncertainty, double ofConstant) {
        Sums sums = sums(weights, uncertainty, ofConstant);
        return sums.size() == 0 ? 0 : sums.uncertain() / sums.size();
    }

    private Sums sums(Values weights, IntToDoubleFunction uncertainty, double ofConstant) {
        double size = 0;
        double uncertain = 0;
        for (Map.Entry<LinearRow, Double> entry : multipliers.entrySet()) {
            Sums ofRow = sumsOf(entry.getKey(), weights, uncertainty, ofConstant);
            size += entry.getValue() * ofRow.size();
            uncertain += entry.getValue() * ofRow.uncertain();
        }
        return new Sums(size, uncertain);
    }

    private static Sums sumsOf(LinearRow row, Values weights, IntToDoubleFunction uncertainty, double ofConstant) {
        Values coefficients = row.coefficients();
        double size = Math.abs(row.constant());
        double uncertain = size == 0 ? 0 : ofConstant;
        for (int i = 0; i < weights.size(); i++) {
            double coefficient = coefficients.get(i);
            if (coefficient != 0) {
                size += weights.get(i) * Math.abs(coefficient);
                uncertain += weights.get(i) * uncertainty.applyAsDouble(i);
            }
        }
        return new Sums(size, uncertain);
    }

    private record Sums(double size, double uncertain) {}
}
