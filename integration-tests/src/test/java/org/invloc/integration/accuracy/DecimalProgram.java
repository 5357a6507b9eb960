package org.invloc.integration.accuracy;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;

/** The cheapest linear or Chebyshev change of weights under rows Σ aᵢŵᵢ ≥ 0, by the dual simplex in 70 digits. */
final class DecimalProgram {
    static final MathContext DIGITS = new MathContext(70);
    private static final BigDecimal NOISE = new BigDecimal("1e-36");

    /** A trace of the linear cost keeps the simplex from cycling under the Chebyshev cost. */
    private static final BigDecimal TIE_BREAK = new BigDecimal("1e-20");

    /** Rows are added until the cost has stood still for this many rounds. */
    private static final int ROUNDS_TO_SETTLE = 12;

    private final Clients clients;
    private final int size;

    /** The variables are the rises, the falls and the largest priced change. This is the index after them. */
    private final int last;

    /** Each variable and last the cost, as a function of the nonbasic variables. The constant comes last. */
    private final BigDecimal[][] tableau;

    /** Functions of the variables that must not be negative. */
    private final List<BigDecimal[]> conditions = new ArrayList<>();

    DecimalProgram(Clients clients, ChangeCost cost, boolean keepTotal) {
        this.clients = clients;
        size = clients.size();
        last = 2 * size + 1;
        tableau = new BigDecimal[last + 1][];
        Arrays.setAll(tableau, k -> single(Math.min(k, last - 1), ONE, ZERO));
        for (int k = 0; k < 2 * size; k++) {
            addChange(k, cost == ChangeCost.CHEBYSHEV);
        }
        for (BigDecimal sign : keepTotal ? List.of(ONE, ONE.negate()) : List.<BigDecimal>of()) {
            BigDecimal[] row = single(0, ZERO, ZERO);
            Arrays.fill(row, 0, size, sign);
            Arrays.fill(row, size, 2 * size, sign.negate());
            conditions.add(row);
        }
        conditions.add(single(last - 1, ONE, ZERO));
    }

    private void addChange(int k, boolean chebyshev) {
        int i = k % size;
        BigDecimal price = BigDecimal.valueOf(k < size ? clients.costIncrease(i) : clients.costDecrease(i));
        tableau[last][k] = chebyshev ? price.multiply(TIE_BREAK) : price;
        conditions.add(single(k, ONE, ZERO));
        double limit = k < size ? clients.maxIncrease(i) : clients.maxDecrease(i);
        if (Double.isFinite(limit)) {
            conditions.add(single(k, ONE.negate(), BigDecimal.valueOf(limit)));
        }
        if (chebyshev) {
            BigDecimal[] belowLargest = single(k, price.negate(), ZERO);
            belowLargest[last - 1] = ONE;
            conditions.add(belowLargest);
        }
    }

    private BigDecimal[] single(int column, BigDecimal coefficient, BigDecimal constant) {
        BigDecimal[] row = new BigDecimal[last + 1];
        Arrays.fill(row, ZERO);
        row[column] = coefficient;
        row[last] = constant;
        return row;
    }

    /** Adds the row if the present weights miss it, and tells whether they do. */
    private boolean addIfMissed(BigDecimal[] coefficients) {
        BigDecimal[] row = single(0, ZERO, ZERO);
        for (int i = 0; i < size; i++) {
            row[i] = coefficients[i];
            row[size + i] = coefficients[i].negate();
            row[last] = row[last].add(coefficients[i].multiply(BigDecimal.valueOf(clients.weight(i))), DIGITS);
        }
        return isMissed(inNonbasics(row, last)) && conditions.add(row);
    }

    /** Returns the least cost under a fixed list of rows, and under those that the weights of each round bring up. */
    double solve(List<BigDecimal[]> fixed, Function<double[], List<BigDecimal[]>> against) {
        double cost = 0;
        for (int settled = 0; settled < ROUNDS_TO_SETTLE && Double.isFinite(cost); ) {
            if (fixed.stream().filter(this::addIfMissed).limit(size).count() == 0) {
                long added = against.apply(weights()).stream()
                        .filter(this::addIfMissed)
                        .count();
                settled += added == 0 ? ROUNDS_TO_SETTLE : 1;
            }
            double before = cost;
            cost = solve();
            settled = cost - before > 1e-10 * cost ? 0 : settled;
        }
        return cost;
    }

    /** Returns the least cost, which is infinite if no weights will do. */
    private double solve() {
        for (int k = 0; k < conditions.size(); k++) {
            BigDecimal[] condition = conditions.get(k);
            if (isMissed(inNonbasics(condition, last))) {
                BigDecimal[] row = new BigDecimal[last + 1];
                Arrays.setAll(row, column -> inNonbasics(condition, column));
                if (!pivot(row)) {
                    return Double.POSITIVE_INFINITY;
                }
                k = -1;
            }
        }
        return tableau[last][last].doubleValue();
    }

    private double[] weights() {
        double[] weights = new double[size];
        Arrays.setAll(
                weights,
                i -> BigDecimal.valueOf(clients.weight(i))
                        .add(tableau[i][last])
                        .subtract(tableau[size + i][last])
                        .doubleValue());
        return weights;
    }

    private static boolean isMissed(BigDecimal value) {
        return value.negate().compareTo(NOISE) > 0;
    }

    private BigDecimal inNonbasics(BigDecimal[] condition, int column) {
        BigDecimal sum = column == last ? condition[column] : ZERO;
        for (int k = 0; k < last; k++) {
            if (condition[k].signum() != 0 && tableau[k][column].signum() != 0) {
                sum = sum.add(condition[k].multiply(tableau[k][column]), DIGITS);
            }
        }
        return sum;
    }

    private boolean pivot(BigDecimal[] row) {
        int entering = -1;
        BigDecimal least = ZERO;
        for (int k = 0; k < last; k++) {
            if (row[k].compareTo(NOISE) > 0) {
                BigDecimal ratio = tableau[last][k].divide(row[k], DIGITS);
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
