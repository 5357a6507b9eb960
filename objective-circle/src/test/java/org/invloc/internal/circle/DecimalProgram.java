package org.invloc.internal.circle;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.invloc.api.Clients;

/** The cheapest linear change of weights under rows Σ aᵢŵᵢ ≥ 0, by the dual simplex in 70 digits. */
final class DecimalProgram {
    static final MathContext DIGITS = new MathContext(70);
    private static final BigDecimal NOISE = new BigDecimal("1e-36");

    private final Clients clients;
    private final int size;

    /** Each rise, each fall and last the cost, as a function of the nonbasic variables. The constant comes last. */
    private final BigDecimal[][] tableau;

    /** Functions of the rises and falls that must not be negative. */
    private final List<BigDecimal[]> conditions = new ArrayList<>();

    DecimalProgram(Clients clients) {
        this.clients = clients;
        size = clients.size();
        tableau = new BigDecimal[2 * size + 1][];
        tableau[2 * size] = single(0, ZERO, ZERO);
        for (int k = 0; k < 2 * size; k++) {
            int i = k % size;
            tableau[k] = single(k, ONE, ZERO);
            tableau[2 * size][k] = BigDecimal.valueOf(k < size ? clients.costIncrease(i) : clients.costDecrease(i));
            conditions.add(single(k, ONE, ZERO));
            double limit = k < size ? clients.maxIncrease(i) : clients.maxDecrease(i);
            if (Double.isFinite(limit)) {
                conditions.add(single(k, ONE.negate(), BigDecimal.valueOf(limit)));
            }
        }
    }

    private BigDecimal[] single(int column, BigDecimal coefficient, BigDecimal constant) {
        BigDecimal[] row = new BigDecimal[2 * size + 1];
        Arrays.fill(row, ZERO);
        row[column] = coefficient;
        row[2 * size] = constant;
        return row;
    }

    /** Adds the row if the present weights miss it, and tells whether they do. */
    boolean addIfMissed(BigDecimal[] coefficients) {
        BigDecimal[] row = single(0, ZERO, ZERO);
        for (int i = 0; i < size; i++) {
            row[i] = coefficients[i];
            row[size + i] = coefficients[i].negate();
            row[2 * size] = row[2 * size].add(coefficients[i].multiply(BigDecimal.valueOf(clients.weight(i))), DIGITS);
        }
        return isMissed(inNonbasics(row, 2 * size)) && conditions.add(row);
    }

    /** Returns the least cost, which is infinite if no weights will do. */
    double solve() {
        for (int k = 0; k < conditions.size(); k++) {
            BigDecimal[] condition = conditions.get(k);
            if (isMissed(inNonbasics(condition, 2 * size))) {
                BigDecimal[] row = new BigDecimal[2 * size + 1];
                Arrays.setAll(row, column -> inNonbasics(condition, column));
                if (!pivot(row)) {
                    return Double.POSITIVE_INFINITY;
                }
                k = -1;
            }
        }
        return tableau[2 * size][2 * size].doubleValue();
    }

    double[] weights() {
        double[] weights = new double[size];
        Arrays.setAll(
                weights,
                i -> BigDecimal.valueOf(clients.weight(i))
                        .add(tableau[i][2 * size])
                        .subtract(tableau[size + i][2 * size])
                        .doubleValue());
        return weights;
    }

    private static boolean isMissed(BigDecimal value) {
        return value.negate().compareTo(NOISE) > 0;
    }

    private BigDecimal inNonbasics(BigDecimal[] condition, int column) {
        BigDecimal sum = column == 2 * size ? condition[column] : ZERO;
        for (int k = 0; k < 2 * size; k++) {
            if (condition[k].signum() != 0 && tableau[k][column].signum() != 0) {
                sum = sum.add(condition[k].multiply(tableau[k][column]), DIGITS);
            }
        }
        return sum;
    }

    private boolean pivot(BigDecimal[] row) {
        int entering = -1;
        BigDecimal least = ZERO;
        for (int k = 0; k < 2 * size; k++) {
            if (row[k].compareTo(NOISE) > 0) {
                BigDecimal ratio = tableau[2 * size][k].divide(row[k], DIGITS);
                if (entering < 0 || ratio.compareTo(least) < 0) {
                    entering = k;
                    least = ratio;
                }
            }
        }
        if (entering < 0) {
            return false;
        }
        for (BigDecimal[] line : tableau) {
            BigDecimal factor = line[entering].divide(row[entering], DIGITS);
            for (int k = 0; k < line.length && factor.signum() != 0; k++) {
                line[k] = k == entering ? factor : line[k].subtract(factor.multiply(row[k]), DIGITS);
            }
        }
        return true;
    }
}
