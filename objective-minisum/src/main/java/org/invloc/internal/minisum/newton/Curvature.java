package org.invloc.internal.minisum.newton;

import org.invloc.internal.api.plane.PlaneVector;

/** A symmetric Hessian H, and the steps h that minimise the model ½ hᵀHh + g·h with it. */
public record Curvature(double xx, double xy, double yy) {
    /** The equation for a step's length is nearly linear, so a few corrections settle it. */
    private static final int CORRECTIONS = 8;

    double determinant() {
        return xx * yy - xy * xy;
    }

    /** Returns Newton's step. */
    PlaneVector step(PlaneVector gradient) {
        return solve(gradient).times(-1);
    }

    /**
     * Returns the step for the model plus the cone kink·‖h‖ of a client at the place itself. Newton's step would miss how
     * sharply that cone bends. The step is −t·(tH + kink·I)⁻¹g, where its length t makes that solution a unit vector; see
     * Moré and Sorensen, "Computing a trust region step", SIAM J. Sci. Stat. Comput. 4 (1983).
     *
     * @param gradient that of the other clients, longer than the kink
     */
    PlaneVector stepOffCone(PlaneVector gradient, double kink) {
        double length = 0;
        for (int k = 0; k < CORRECTIONS; k++) {
            Curvature bent = bent(length, kink);
            PlaneVector way = bent.solve(gradient);
            PlaneVector shrinkage = bent.solve(times(way));
            double size = way.length();
            length += (size - 1) * size * size / way.dot(shrinkage);
        }
        return bent(length, kink).solve(gradient).times(-length);
    }

    private Curvature bent(double length, double kink) {
        return new Curvature(length * xx + kink, length * xy, length * yy + kink);
    }

    private PlaneVector times(PlaneVector v) {
        return new PlaneVector(xx * v.x() + xy * v.y(), xy * v.x() + yy * v.y());
    }

    private PlaneVector solve(PlaneVector v) {
        return new PlaneVector((yy * v.x() - xy * v.y()) / determinant(), (xx * v.y() - xy * v.x()) / determinant());
    }
}
