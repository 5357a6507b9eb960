package org.invloc.internal.dual.interior;

import org.invloc.api.Values;
import org.invloc.internal.dual.algebra.DenseVectors;
import org.invloc.internal.dual.algebra.PivotedCholesky;

/**
 * A point strictly within the bounds of a {@link StandardForm}, with multipliers λ for the rows, z for x ≥ 0 and v for
 * x ≤ u. Each step is Newton's on A·x = b, Aᵀ·λ + z − v = c and x·z = (u − x)·v = μ, as μ falls toward zero.
 */
final class InteriorPoint {
    /** A step goes this share of the way to the nearest bound. */
    private static final double DAMPING = 0.995;

    private final StandardForm form;
    private final int size;
    private final double[] multipliers;
    private final double[] x;
    private final double[] room;
    private final double[] z;
    private final double[] v;

    /** How far each variable moves for a unit of reward. It vanishes for those that end at a bound. */
    private final double[] mobility;

    private final double[] reducedCosts;
    private final double[] dx;
    private final double[] dz;
    private final double[] dv;
    private final double[] scratch;
    private final double firstProduct;
    private double primalStep;
    private double dualStep;

    InteriorPoint(StandardForm form) {
        this.form = form;
        size = form.variables();
        multipliers = new double[form.rows()];
        x = Values.generate(size, form::typical).toArray();
        room = Values.generate(size, j -> form.bound(j) - x[j]).toArray();
        double cost = cost();
        firstProduct = cost > 0 ? cost / size : 1;
        z = Values.generate(size, j -> form.price(j) + firstProduct / x[j]).toArray();
        v = Values.generate(size, j -> firstProduct / room[j]).toArray();
        mobility = new double[size];
        reducedCosts = new double[size];
        dx = new double[size];
        dz = new double[size];
        dv = new double[size];
        scratch = new double[size];
    }

    double cost() {
        double cost = 0;
        for (int j = 0; j < size; j++) {
            cost += form.price(j) * x[j];
        }
        return cost;
    }

    /** Returns the sum of the products that vanish at an optimum. Once the rows hold, that is the duality gap. */
    double gap() {
        return DenseVectors.dot(x, z, size) + DenseVectors.dot(room, v, size);
    }

    /** Returns how much the multipliers would pay to make the rows hold. */
    double worthOfResiduals() {
        return DenseVectors.dot(multipliers, form.residuals(x), multipliers.length);
    }

    double multiplier(int row) {
        return multipliers[row];
    }

    /** Predicts how far μ can fall by a step toward zero, and then takes a step that is corrected for its curvature. */
    void advance() {
        form.computeRewards(multipliers, reducedCosts);
        for (int j = 0; j < size; j++) {
            reducedCosts[j] = form.price(j) - reducedCosts[j];
            mobility[j] = 1 / (z[j] / x[j] + v[j] / room[j]);
            dz[j] = 0;
            dv[j] = 0;
        }
        PivotedCholesky normal = form.factor(mobility);
        findDirection(normal);
        double gap = gap();
        double shrinking = gapAfterStep() / gap;
        double product = shrinking * shrinking * gap / (2 * size);
        for (int j = 0; j < size; j++) {
            dz[j] = (product - dx[j] * dz[j]) / x[j];
            dv[j] = (product + dx[j] * dv[j]) / room[j];
        }
        step(findDirection(normal));
    }

    /** Finds the direction and its longest steps, and returns the change of λ. On entry dz and dv hold what z and v aim at. */
    private double[] findDirection(PivotedCholesky normal) {
        for (int j = 0; j < size; j++) {
            dx[j] = mobility[j] * (dz[j] - dv[j] - reducedCosts[j]);
            scratch[j] = x[j] + dx[j];
        }
        double[] change = normal.solve(form.residuals(scratch));
        form.computeRewards(change, scratch);
        double primalRate = DAMPING;
        double dualRate = DAMPING;
        for (int j = 0; j < size; j++) {
            dx[j] += mobility[j] * scratch[j];
            double rising = dx[j] / x[j];
            double closing = dx[j] / room[j];
            dz[j] -= z[j] * (1 + rising);
            dv[j] -= v[j] * (1 - closing);
            primalRate = greatest(primalRate, -rising, closing);
            dualRate = greatest(dualRate, -dz[j] / z[j], -dv[j] / v[j]);
        }
        primalStep = DAMPING / primalRate;
        dualStep = DAMPING / dualRate;
        return change;
    }

    private static double greatest(double soFar, double one, double other) {
        return one > soFar || other > soFar ? Math.max(one, other) : soFar;
    }

    private double gapAfterStep() {
        double gap = 0;
        for (int j = 0; j < size; j++) {
            gap += (x[j] + primalStep * dx[j]) * (z[j] + dualStep * dz[j])
                    + (room[j] - primalStep * dx[j]) * (v[j] + dualStep * dv[j]);
        }
        return gap;
    }

    private void step(double[] change) {
        DenseVectors.addMultiple(x, primalStep, dx, size);
        DenseVectors.addMultiple(room, -primalStep, dx, size);
        DenseVectors.addMultiple(z, dualStep, dz, size);
        DenseVectors.addMultiple(v, dualStep, dv, size);
        DenseVectors.addMultiple(multipliers, dualStep, change, multipliers.length);
    }

    /** Returns the weights with each variable that heads for a bound on it, and the others moved least to mend the rows. */
    Values roundedWeights() {
        double[] rounded = x.clone();
        double[] freedom = new double[size];
        for (int j = 0; j < size; j++) {
            double typical = form.typical(j);
            double firstMobility = typical / (form.price(j) + firstProduct / typical);
            if (mobility[j] > firstMobility) {
                freedom[j] = Math.min(typical, Math.min(x[j], room[j]));
            } else {
                rounded[j] = x[j] < room[j] ? 0 : form.bound(j);
            }
        }
        PivotedCholesky normal = form.factor(freedom);
        for (int refinement = 0; refinement < 2; refinement++) {
            form.computeRewards(normal.solve(form.residuals(rounded)), scratch);
            for (int j = 0; j < size; j++) {
                rounded[j] += freedom[j] * scratch[j];
            }
        }
        return form.weights(rounded);
    }
}
