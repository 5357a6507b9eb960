package org.invloc.internal.minisum.newton;

/** A symmetric Hessian H, and the steps h that minimise the model ½ hᵀHh + g·h with it. */
public record Curvature(double xx, double xy, double yy) {
    /** The equation for a step's length is nearly linear, so a few corrections settle it. */
    private static final int CORRECTIONS = 8;

    /** A gradient or a step, which may not be finite. */
    record Vector(double x, double y) {
        double length() {
            return Math.hypot(x, y);
        }

        Vector times(double factor) {
            return new Vector(factor * x, factor * y);
        }
    }

    double determinant() {
        return xx * yy - xy * xy;
    }

    /** Returns Newton's step. */
    Vector step(Vector gradient) {
        return solve(gradient).times(-1);
    }

    /**
     * Returns the step for the model plus the cone kink·‖h‖ of a client at the place itself. Newton's step would miss how
     * sharply that cone bends. The step is −t·(tH + kink·I)⁻¹g, where its length t makes that solution a unit vector; see
     * Moré and Sorensen, "Computing a trust region step", SIAM J. Sci. Stat. Comput. 4 (1983).
     *
     * @param gradient that of the other clients, longer than the kink
     */
    Vector stepOffCone(Vector gradient, double kink) {
        double length = 0;
        for (int k = 0; k < CORRECTIONS; k++) {
            Curvature bent = bent(length, kink);
            Vector way = bent.solve(gradient);
            Vector shrinkage = bent.solve(times(way));
            double size = way.length();
            length += (size - 1) * size * size / (way.x() * shrinkage.x() + way.y() * shrinkage.y());
        }
        return bent(length, kink).solve(gradient).times(-length);
    }

    private Curvature bent(double length, double kink) {
        return new Curvature(length * xx + kink, length * xy, length * yy + kink);
    }

    private Vector times(Vector v) {
        return new Vector(xx * v.x() + xy * v.y(), xy * v.x() + yy * v.y());
    }

    private Vector solve(Vector v) {
        return new Vector((yy * v.x() - xy * v.y()) / determinant(), (xx * v.y() - xy * v.x()) / determinant());
    }
}
