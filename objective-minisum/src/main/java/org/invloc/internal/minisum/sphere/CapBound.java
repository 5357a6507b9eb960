package org.invloc.internal.minisum.sphere;

import org.invloc.api.Values;
import org.invloc.internal.numerics.sphere.Arc;
import org.invloc.internal.numerics.sphere.Cube;
import org.invloc.internal.numerics.sphere.Globe;
import org.invloc.internal.numerics.sphere.Vector3;
import org.invloc.internal.numerics.squares.Square;
import org.invloc.internal.numerics.squares.SquareSearch;

/**
 * Bounds the weighted sum of great-circle distances from below, on a square of a cube's face.
 *
 * <p>The square lies in a cap of radius ρ. Along a geodesic from its centre, a distance θ stays above its tangent up to
 * 90°, and beyond that bends below it by at most ½·ρ²·abs(cot(θ + ρ)). The tangents are summed before they are bounded,
 * so near a minimum, where they cancel, the bound is off only by the order of ρ².
 */
final class CapBound implements SquareSearch.Estimator<Vector3> {
    private final Globe globe;
    private final Values weights;

    CapBound(Globe globe, Values weights) {
        this.globe = globe;
        this.weights = weights;
    }

    double sumAt(Vector3 site) {
        double sum = 0;
        for (int i = 0; i < globe.size(); i++) {
            sum += weights.get(i) * site.angleTo(globe.at(i));
        }
        return sum;
    }

    @Override
    public SquareSearch.Estimate<Vector3> estimate(Square square, double cutoff) {
        Vector3 centre = Cube.centreOf(square);
        double radius = square.reach();
        double cosRadius = Math.cos(radius);
        double sinRadius = Math.sin(radius);
        double value = 0;
        double sag = 0;
        double pullX = 0;
        double pullY = 0;
        double pullZ = 0;
        for (int i = 0; i < globe.size(); i++) {
            double weight = weights.get(i);
            if (weight == 0) {
                continue;
            }
            Vector3 sideways = centre.cross(globe.at(i));
            double sine = sideways.length();
            double cosine = centre.dot(globe.at(i));
            value += weight * Arc.of(sine, cosine);
            double farSine = sine * cosRadius + cosine * sinRadius;
            double bend = radius * radius / 2 * Math.max(0, sine * sinRadius - cosine * cosRadius);
            if (farSine <= 0 || bend >= radius * farSine) {
                sag += weight * radius; // So near the antipode, it is better to know only that distance has slope one.
            } else if (sine > Globe.TIE) {
                sag += weight * bend / farSine;
                pullX += weight / sine * sideways.x();
                pullY += weight / sine * sideways.y();
                pullZ += weight / sine * sideways.z();
            }
        }
        double bound = value - sag - radius * new Vector3(pullX, pullY, pullZ).length();
        return new SquareSearch.Estimate<>(Math.max(0, bound), centre, value);
    }
}
