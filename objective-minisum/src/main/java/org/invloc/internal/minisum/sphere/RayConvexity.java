package org.invloc.internal.minisum.sphere;

import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.internal.numerics.sphere.Arc;
import org.invloc.internal.numerics.sphere.Globe;
import org.invloc.internal.numerics.sphere.Vector3;

/**
 * Proves a local minimum of Σ wᵢ·θᵢ global without a search, where far clients such as overseas ones weigh little. O(n).
 *
 * <p>Let client i be at the angle aᵢ from the place. No site beyond t = 2·Σ wᵢaᵢ / Σ wᵢ is better, as θᵢ ≥ t − aᵢ there.
 * Along a great circle that leaves at the angle γ to the client, θ″ = sin²a·sin²γ·cos θ / sin³θ, which falls as θ grows.
 * As θ ≤ a + t, integrating twice shows that θ exceeds its tangent by at least ½·sin²γ·(t − sin a·sin t / sin(a + t)).
 * The weighted sum of these is a quadratic form in the direction. If it is positive at that t, it is so at every lesser
 * one, and the sum stays above its tangent plane wherever a better site could be.
 */
final class RayConvexity {
    private final Globe globe;
    private final Values weights;
    private final Vector3 place;
    private final Vector3 east;
    private final Vector3 north;

    private RayConvexity(Globe globe, Values weights, Point place) {
        this.globe = globe;
        this.weights = weights;
        this.place = Vector3.at(place);
        east = Vector3.eastAt(place);
        north = Vector3.northAt(place);
    }

    /** Tells whether it can prove that no site is better than the place by more than this share. */
    static boolean provesBest(Globe globe, Values weights, Point place, double gap) {
        return new RayConvexity(globe, weights, place).provesBest(gap);
    }

    private boolean provesBest(double gap) {
        double total = 0;
        double weightHere = 0;
        double pullEast = 0;
        double pullNorth = 0;
        double angles = 0;
        for (int i = 0; i < globe.size(); i++) {
            Vector3 client = seenFromPlace(i);
            double sine = sine(client);
            double weight = weights.get(i);
            total += weight;
            if (sine > Globe.TIE) {
                pullEast += weight * client.x() / sine;
                pullNorth += weight * client.y() / sine;
                angles += weight * atLeastTheAngle(sine, client.z());
            } else if (client.z() > 0) {
                weightHere += weight;
            } else if (weight > 0) {
                return false;
            }
        }
        // Within t the tangent plane falls by at most slope·t, which is the share 2·slope / Σ w of the sum.
        double slope = Math.hypot(pullEast, pullNorth) - weightHere;
        return 2 * slope <= gap * total && (angles == 0 || curvesUpwardWithin(2 * angles / total));
    }

    /** The arc tangent would take most of the time. Up to 90°, this exceeds the angle by less than a tenth. */
    private static double atLeastTheAngle(double sine, double cosine) {
        return cosine > 0 ? sine * (1 + 4 / (1 + cosine)) / 3 : Arc.of(sine, cosine);
    }

    private boolean curvesUpwardWithin(double reach) {
        double sinReach = Math.sin(reach);
        double cosReach = Math.cos(reach);
        double eastEast = 0;
        double eastNorth = 0;
        double northNorth = 0;
        boolean allUpward = true;
        for (int i = 0; i < globe.size(); i++) {
            Vector3 client = seenFromPlace(i);
            double sine = sine(client);
            if (weights.get(i) > 0 && sine > Globe.TIE) {
                double farSine = sine * cosReach + client.z() * sinReach;
                if (farSine <= 0 || sinReach <= 0) {
                    return false; // The client's antipode is within reach.
                }
                double excess = weights.get(i) * (reach - sine * sinReach / farSine) / (sine * sine);
                allUpward &= excess >= 0;
                eastEast += excess * client.y() * client.y();
                eastNorth -= excess * client.x() * client.y();
                northNorth += excess * client.x() * client.x();
            }
        }
        return allUpward || (eastEast > 0 && eastEast * northNorth > eastNorth * eastNorth);
    }

    /** Returns a client's parts to the east, to the north and upward. */
    private Vector3 seenFromPlace(int client) {
        Vector3 other = globe.at(client);
        return new Vector3(other.dot(east), other.dot(north), other.dot(place));
    }

    private static double sine(Vector3 seen) {
        return Math.sqrt(seen.x() * seen.x() + seen.y() * seen.y());
    }
}
