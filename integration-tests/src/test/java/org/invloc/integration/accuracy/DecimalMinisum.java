package org.invloc.integration.accuracy;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static org.invloc.integration.accuracy.DecimalProgram.DIGITS;
import static org.invloc.integration.accuracy.Roots.root;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Solves the inverse minisum problem apart from the product, with rows in 70 digits: slopes for the exact problem, and
 * for a share the secant rows against the clients and against the sites that golden sections find.
 */
final class DecimalMinisum {
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
    private static final int SECTIONS = 50;

    private final String norm;
    private final BigDecimal allowance;
    private final BigDecimal[][] places;
    private final double[] x;
    private final double[] y;

    /** The exponent of a smooth Lp norm, which must be whole, and otherwise zero. */
    private final int p;

    private DecimalMinisum(Survey survey, String norm, double share) {
        this.norm = norm;
        allowance = ONE.add(BigDecimal.valueOf(share));
        places = survey.offsets();
        x = Arrays.stream(places).mapToDouble(place -> place[0].doubleValue()).toArray();
        y = Arrays.stream(places).mapToDouble(place -> place[1].doubleValue()).toArray();
        p = norm.matches("l[2-9]") ? Integer.parseInt(norm.substring(1)) : 0;
    }

    /** Returns the least cost, which is infinite if no weights will do. */
    static double cost(Survey survey, String norm, double share, DecimalProgram program) {
        DecimalMinisum minisum = new DecimalMinisum(survey, norm, share);
        return share == 0
                ? program.solve(minisum.compassRows(), minisum::steepestRow)
                : program.solve(minisum.rowsAgainstCorners(), minisum::rowAgainstBest);
    }

    private List<BigDecimal[]> compassRows() {
        List<BigDecimal[]> rows = new ArrayList<>();
        for (int k = 0; k < 9; k++) {
            rows.add(slopes(BigDecimal.valueOf(k % 3 - 1), BigDecimal.valueOf(Math.floorDiv(k, 3) - 1)));
        }
        return rows;
    }

    /** Only a client at the target needs this. The steepest descent is the dual norm's gradient at the others' pull. */
    private List<BigDecimal[]> steepestRow(double[] weights) {
        if (p == 0) {
            return List.of();
        }
        BigDecimal[] descent = new BigDecimal[2];
        for (int axis = 0; axis < 2; axis++) {
            BigDecimal[] row = axis == 0 ? slopes(ONE, ZERO) : slopes(ZERO, ONE);
            double pull = 0;
            for (int i = 0; i < row.length; i++) {
                pull -= x[i] == 0 && y[i] == 0 ? 0 : weights[i] * row[i].doubleValue();
            }
            descent[axis] = BigDecimal.valueOf(Math.copySign(Math.pow(Math.abs(pull), 1.0 / (p - 1)), pull));
        }
        return List.<BigDecimal[]>of(slopes(descent[0], descent[1]));
    }

    private BigDecimal[] slopes(BigDecimal vx, BigDecimal vy) {
        return Arrays.stream(places)
                .map(place -> slope(place[0].negate(), place[1].negate(), vx, vy))
                .toArray(BigDecimal[]::new);
    }

    private BigDecimal slope(BigDecimal dx, BigDecimal dy, BigDecimal vx, BigDecimal vy) {
        if (norm.equals("squared")) {
            return dx.multiply(vx).add(dy.multiply(vy));
        }
        if (p == 0) {
            // L1 and L∞ are linear over a step that is shorter than the last decimal.
            BigDecimal moved = length(dx.add(vx.movePointLeft(9)), dy.add(vy.movePointLeft(9)));
            return moved.subtract(length(dx, dy)).movePointRight(9);
        }
        if (dx.signum() == 0 && dy.signum() == 0) {
            return length(vx, vy);
        }
        BigDecimal sum = dx.abs()
                .pow(p - 2)
                .multiply(dx)
                .multiply(vx)
                .add(dy.abs().pow(p - 2).multiply(dy).multiply(vy));
        return sum.divide(length(dx, dy).pow(p - 1, DIGITS), DIGITS);
    }

    private BigDecimal length(BigDecimal dx, BigDecimal dy) {
        return switch (norm) {
            case "l1" -> dx.abs().add(dy.abs());
            case "linf" -> dx.abs().max(dy.abs());
            case "squared" -> dx.pow(2).add(dy.pow(2));
            default -> root(dx.abs().pow(p, DIGITS).add(dy.abs().pow(p, DIGITS), DIGITS), p);
        };
    }

    /** Under L1 and L∞ some best site lies where the kinks of two clients cross. Otherwise one may lie on a client. */
    private List<BigDecimal[]> rowsAgainstCorners() {
        List<BigDecimal[]> rows = new ArrayList<>();
        for (BigDecimal[] one : places) {
            rows.add(rowAgainst(one[0], one[1]));
            for (BigDecimal[] other : places) {
                if (norm.equals("l1")) {
                    rows.add(rowAgainst(one[0], other[1]));
                } else if (norm.equals("linf")) {
                    BigDecimal sum = one[0].add(one[1]).divide(BigDecimal.valueOf(2));
                    BigDecimal difference = other[0].subtract(other[1]).divide(BigDecimal.valueOf(2));
                    rows.add(rowAgainst(sum.add(difference), sum.subtract(difference)));
                }
            }
        }
        return rows;
    }

    private List<BigDecimal[]> rowAgainstBest(double[] weights) {
        if (norm.equals("l1") || norm.equals("linf")) {
            return List.of();
        }
        double east = lowest(x, u -> score(u, lowest(y, v -> score(u, v, weights)), weights));
        double north = lowest(y, v -> score(east, v, weights));
        return List.<BigDecimal[]>of(rowAgainst(BigDecimal.valueOf(east), BigDecimal.valueOf(north)));
    }

    private double score(double east, double north, double[] weights) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            double dx = Math.abs(east - x[i]);
            double dy = Math.abs(north - y[i]);
            double square = dx * dx + dy * dy;
            sum += weights[i]
                    * (p == 0
                            ? square
                            : p == 2 ? Math.sqrt(square) : Math.pow(Math.pow(dx, p) + Math.pow(dy, p), 1.0 / p));
        }
        return sum;
    }

    private static double lowest(double[] coordinates, DoubleUnaryOperator function) {
        double far = Arrays.stream(coordinates).min().orElseThrow();
        double near = Arrays.stream(coordinates).max().orElseThrow();
        double best = far + GOLDEN * (near - far);
        double least = function.applyAsDouble(best);
        for (int k = 0; k < SECTIONS; k++) {
            double trial = far + GOLDEN * (best - far);
            double value = function.applyAsDouble(trial);
            if (value < least) {
                near = best;
                best = trial;
                least = value;
            } else {
                far = near;
                near = trial;
            }
        }
        return best;
    }

    private BigDecimal[] rowAgainst(BigDecimal east, BigDecimal north) {
        return Arrays.stream(places)
                .map(place -> length(east.subtract(place[0]), north.subtract(place[1]))
                        .multiply(allowance)
                        .subtract(length(place[0], place[1]), DIGITS))
                .toArray(BigDecimal[]::new);
    }
}
