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

    /**
     * Returns the violation that these rows may hide, if each client's coefficient is uncertain by the given amount.
     * Each row counts by its multiplier, as it does for the cost. A coefficient of zero is a tie, and certain.
     */
    public double hiddenViolation(Values weights, IntToDoubleFunction uncertainty) {
        double hidden = 0;
        double size = 0;
        for (Map.Entry<LinearRow, Double> entry : multipliers.entrySet()) {
            Values coefficients = entry.getKey().coefficients();
            double multiplier = entry.getValue();
            for (int i = 0; i < weights.size(); i++) {
                if (coefficients.get(i) != 0) {
                    hidden += multiplier * weights.get(i) * uncertainty.applyAsDouble(i);
                    size += multiplier * weights.get(i) * Math.abs(coefficients.get(i));
                }
            }
        }
        return size == 0 ? 0 : hidden / size;
    }
}
