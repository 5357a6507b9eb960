package org.invloc.internal.move.pulls;

import org.invloc.internal.api.plane.PlaneVector;

/** An Lp norm with 1 &lt; p &lt; ∞. Powers are taken of ratios up to one, so no exponent overflows. */
record SmoothNorm(double p) {
    /** Returns the norm in which pulls have length one. Its gradient turns a pull back into a direction. */
    SmoothNorm dual() {
        return new SmoothNorm(p / (p - 1));
    }

    /** Returns the gradient of the norm, which is the pull of a client at that offset; zero at the origin. */
    PlaneVector gradient(PlaneVector at) {
        double larger = Math.max(Math.abs(at.x()), Math.abs(at.y()));
        if (larger == 0) {
            return PlaneVector.ZERO;
        }
        if (p == 2) {
            return at.unit();
        }
        double ratio = Math.min(Math.abs(at.x()), Math.abs(at.y())) / larger;
        double power = Math.pow(ratio, p - 1);
        double major = Math.pow(1 + power * ratio, 1 / p - 1);
        boolean flat = Math.abs(at.x()) == larger;
        return new PlaneVector(
                Math.copySign(flat ? major : major * power, at.x()),
                Math.copySign(flat ? major * power : major, at.y()));
    }

    double length(PlaneVector vector) {
        return gradient(vector).dot(vector);
    }

    /** Returns k(t), such that the gradient at (t, 1) changes with t at the rate k(t)·(1, −t). */
    double turning(double t) {
        if (p == 2) {
            double square = 1 + t * t;
            return 1 / (square * Math.sqrt(square));
        }
        double power = Math.pow(t, t <= 1 ? p - 2 : -p);
        return t <= 1
                ? (p - 1) * power * Math.pow(1 + power * t * t, 1 / p - 2)
                : (p - 1) * power / t * Math.pow(1 + power, 1 / p - 2);
    }
}
