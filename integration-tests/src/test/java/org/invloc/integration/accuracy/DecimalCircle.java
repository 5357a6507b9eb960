package org.invloc.integration.accuracy;

import static org.invloc.integration.accuracy.DecimalProgram.DIGITS;
import static org.invloc.integration.accuracy.Roots.root;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Solves the inverse circle problem apart from the product: plain secant rows in 70 digits, against every local minimum
 * of the score. Those lie where two rims cross, on one rim, or in the open, and doubles place them well by the gradient.
 */
final class DecimalCircle {
    private static final int ANGLES = 1440;
    private static final double TINY_STEP = 1e-18;

    /** Only the tiny steps' curvature, which true tangent rows lack, lets weights of such a cost do. */
    private static final double BEYOND_REASON = 1e22;

    private final BigDecimal radius;
    private final BigDecimal allowance;
    private final BigDecimal[][] places;
    private final double[] x;
    private final double[] y;
    private final BigDecimal[] atTarget;
    private double[] weights = {};

    private DecimalCircle(Survey survey, double share) {
        radius = BigDecimal.valueOf(survey.radius());
        allowance = BigDecimal.ONE.add(BigDecimal.valueOf(share));
        places = survey.offsets();
        x = Arrays.stream(places).mapToDouble(place -> place[0].doubleValue()).toArray();
        y = Arrays.stream(places).mapToDouble(place -> place[1].doubleValue()).toArray();
        atTarget = terms(BigDecimal.ZERO, BigDecimal.ZERO);
    }

    /** Returns the least cost, which is infinite if no weights will do. */
    static double cost(Survey survey, double share, DecimalProgram program) {
        DecimalCircle circle = new DecimalCircle(survey, share);
        double cost = program.solve(circle.fixedRows(), circle::movingRows);
        return cost < BEYOND_REASON ? cost : Double.POSITIVE_INFINITY;
    }

    /** Returns the rows against tiny steps, which stand for the tangent rows, and against the crossings of rims. */
    private List<BigDecimal[]> fixedRows() {
        List<BigDecimal[]> rows = new ArrayList<>();
        for (double step : new double[] {TINY_STEP, -TINY_STEP}) {
            rows.add(rowAt(step, 0));
            rows.add(rowAt(0, step));
            for (int i = 0; i < x.length; i++) {
                if (atTarget[i].signum() == 0) {
                    BigDecimal size = BigDecimal.valueOf(step);
                    rows.add(row(places[i][1].multiply(size).negate(), places[i][0].multiply(size)));
                }
            }
        }
        for (BigDecimal[] one : places) {
            for (BigDecimal[] other : places) {
                BigDecimal[] site = AllRivals.crossing(one, other, radius);
                rows.add(row(site[0], site[1]));
            }
        }
        return rows;
    }

    private List<BigDecimal[]> movingRows(double[] newWeights) {
        weights = newWeights;
        List<BigDecimal[]> rows = new ArrayList<>();
        List<double[]> found = new ArrayList<>();
        for (int i = 0; i < x.length; i++) {
            for (int k = 0; k < ANGLES && weights[i] > 0; k++) {
                double from = 2 * Math.PI * (k + 0.3) / ANGLES;
                double to = 2 * Math.PI * (k + 1.3) / ANGLES;
                if (slopeOnRim(i, from) < 0 && slopeOnRim(i, to) >= 0) {
                    rows.add(rowOnRim(i, lowestOnRim(i, from, to)));
                }
            }
            double reach = 1 + radius.doubleValue() / Math.max(1e-9, Math.hypot(x[i], y[i]));
            for (double share = reach; share > 1e-4; share *= 0.85) {
                double[] minimum = newton(share * x[i], share * y[i]);
                if (minimum != null
                        && found.stream()
                                .allMatch(old -> Math.hypot(old[0] - minimum[0], old[1] - minimum[1]) > 1e-6)) {
                    found.add(minimum);
                    rows.add(rowAt(minimum[0], minimum[1]));
                }
            }
        }
        return rows;
    }

    private double lowestOnRim(int client, double from, double to) {
        for (int halving = 0; halving < 45; halving++) {
            double middle = (from + to) / 2;
            if (slopeOnRim(client, middle) < 0) {
                from = middle;
            } else {
                to = middle;
            }
        }
        return from;
    }

    private double slopeOnRim(int client, double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        double[] d =
                derivatives(x[client] + radius.doubleValue() * cos, y[client] + radius.doubleValue() * sin, client);
        return d[1] * cos - d[0] * sin;
    }

    /** Returns the place where the gradient vanishes, or null if Newton's method finds none. */
    private double[] newton(double px, double py) {
        for (int step = 0; step < 20; step++) {
            double[] d = derivatives(px, py, -1);
            double determinant = d[2] * d[4] - d[3] * d[3];
            double moveX = (d[4] * d[0] - d[3] * d[1]) / determinant;
            double moveY = (d[2] * d[1] - d[3] * d[0]) / determinant;
            px -= moveX;
            py -= moveY;
            if (Math.hypot(moveX, moveY) < 1e-6 * Math.hypot(px, py) && Math.hypot(px, py) < 1e6) {
                return new double[] {px, py};
            }
        }
        return null;
    }

    /** Returns the gradient and the Hessian's xx, xy and yy, without the clients at one client's place. */
    private double[] derivatives(double px, double py, int without) {
        double[] d = new double[5];
        double rim = radius.doubleValue();
        for (int i = 0; i < x.length; i++) {
            if (without < 0 || x[i] != x[without] || y[i] != y[without]) {
                double distance = Math.sqrt((px - x[i]) * (px - x[i]) + (py - y[i]) * (py - y[i]));
                double ux = (px - x[i]) / distance;
                double uy = (py - y[i]) / distance;
                double signed = distance > rim ? weights[i] : -weights[i];
                d[0] += signed * ux;
                d[1] += signed * uy;
                d[2] += signed * uy * uy / distance;
                d[3] -= signed * ux * uy / distance;
                d[4] += signed * ux * ux / distance;
            }
        }
        return d;
    }

    private BigDecimal[] rowOnRim(int client, double angle) {
        BigDecimal cos = BigDecimal.valueOf(Math.cos(angle));
        BigDecimal sin = BigDecimal.valueOf(Math.sin(angle));
        BigDecimal scale = radius.divide(root(cos.pow(2).add(sin.pow(2))), DIGITS);
        return row(places[client][0].add(scale.multiply(cos)), places[client][1].add(scale.multiply(sin)));
    }

    private BigDecimal[] rowAt(double px, double py) {
        return row(BigDecimal.valueOf(px), BigDecimal.valueOf(py));
    }

    /** The row is divided by the length of the step, so that one threshold suits all rows. */
    private BigDecimal[] row(BigDecimal px, BigDecimal py) {
        BigDecimal length = BigDecimal.valueOf(TINY_STEP + Math.hypot(px.doubleValue(), py.doubleValue()));
        BigDecimal[] row = terms(px, py);
        Arrays.setAll(row, i -> row[i].multiply(allowance).subtract(atTarget[i]).divide(length, DIGITS));
        return row;
    }

    private BigDecimal[] terms(BigDecimal px, BigDecimal py) {
        return Arrays.stream(places)
                .map(place -> root(px.subtract(place[0])
                                .pow(2)
                                .add(py.subtract(place[1]).pow(2), DIGITS))
                        .subtract(radius)
                        .abs())
                .toArray(BigDecimal[]::new);
    }
}
