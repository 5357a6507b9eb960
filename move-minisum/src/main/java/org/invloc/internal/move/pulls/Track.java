package org.invloc.internal.move.pulls;

import java.util.List;
import org.invloc.api.spi.Ties;
import org.invloc.internal.api.plane.PlaneVector;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a line along x or y, inside one quadrant, on which a client's cost is linear. Immutable.
 *
 * <p>It is mirrored into the places (s, across) with s and across not negative, and s runs from its inner end outward.
 */
final class Track {
    /** How many ways a track can lie: along x or y, in any of four quadrants. */
    static final int ORIENTATIONS = 8;

    private final SmoothNorm norm;
    private final int orientation;
    private final double across;
    private final double slope;
    private final End inner;
    private final End outer;

    /** Whether the client could go on beyond the outer end, which is then only very far. */
    private final boolean endless;

    /** An end, with s / across and the norm's turning there, which every pass needs. */
    private record End(double s, Stop stop, double t, double turning) {}

    /** @param slope what the cost grows by for a unit outward */
    Track(SmoothNorm norm, boolean alongX, Stop inner, Stop outer, double slope, boolean endless) {
        this.norm = norm;
        this.slope = slope;
        this.endless = endless;
        PlaneVector far = outer.place();
        orientation = (alongX ? 0 : 4)
                + ((alongX ? far.x() : far.y()) < 0 ? 2 : 0)
                + ((alongX ? far.y() : far.x()) < 0 ? 1 : 0);
        across = Math.abs(alongX ? far.y() : far.x());
        this.inner = end(inner);
        this.outer = inner.equals(outer) ? this.inner : end(outer);
    }

    private Track(Track whole, Stop from, Stop to, boolean endless) {
        norm = whole.norm;
        orientation = whole.orientation;
        across = whole.across;
        slope = whole.slope;
        this.endless = endless;
        inner = end(from);
        outer = end(to);
    }

    private End end(Stop stop) {
        double s = Math.abs(isAlongX() ? stop.place().x() : stop.place().y());
        double t = Math.max(GainRate.SMALLEST, Math.min(GainRate.LARGEST, s / across));
        return new End(s, stop, t, norm.turning(t));
    }

    List<PlaneVector> ends() {
        return List.of(inner.stop.place(), outer.stop.place());
    }

    private boolean isAlongX() {
        return orientation < 4;
    }

    /** Mirrors a vector of the plane into the coordinates (s, across) of tracks that lie one way. */
    static PlaneVector mirrored(PlaneVector vector, int orientation) {
        double along = orientation < 4 ? vector.x() : vector.y();
        double sideways = orientation < 4 ? vector.y() : vector.x();
        return new PlaneVector((orientation & 2) == 0 ? along : -along, (orientation & 1) == 0 ? sideways : -sideways);
    }

    private Stop at(double s) {
        if (s <= inner.s || s >= outer.s) {
            return s <= inner.s ? inner.stop : outer.stop;
        }
        PlaneVector far = outer.stop.place();
        PlaneVector place = isAlongX()
                ? new PlaneVector(Math.copySign(s, far.x()), far.y())
                : new PlaneVector(far.x(), Math.copySign(s, far.y()));
        // From the cheaper end, so that a small cost keeps its digits.
        End cheap = slope < 0 ? outer : inner;
        return new Stop(place, cheap.stop.cost() + slope * (s - cheap.s), norm.gradient(place), outer.stop.crossed());
    }

    /** Offers each stop that may be the best on this track: the ends, and the local minima between. */
    void offerStops(StopChooser chooser) {
        if (!chooser.canBeat(Math.min(inner.stop.cost(), outer.stop.cost()), outer.stop.crossed())) {
            return;
        }
        chooser.offer(inner.stop);
        if (endless) {
            chooser.offerBeyond(outer.stop, orientation);
        }
        if (inner.s == outer.s) {
            return;
        }
        chooser.offer(outer.stop);
        GainRate rate = chooser.gainRate(orientation);
        double price = chooser.priceOfGain(slope * across);
        double from = inner.t;
        double rateFrom = rate.at(from, inner.turning);
        for (int j = 0; from < outer.t; j++) {
            boolean last = j == rate.extremumCount() || rate.extremum(j) >= outer.t;
            double to = last ? outer.t : rate.extremum(j);
            if (to > from) {
                double rateTo = last ? rate.at(to, outer.turning) : rate.atExtremum(j);
                if (rateFrom > price && rateTo <= price) {
                    chooser.offer(at(across * rate.fallsThrough(price, from, to)));
                }
                from = to;
                rateFrom = rateTo;
            }
        }
        if (inner.t == GainRate.SMALLEST && norm.p() < 2) {
            // For p near 1 the pull has turned visibly by the least t that is searched.
            chooser.offer(at(across * inner.t));
        }
    }

    /** Returns where the ray from the target in a direction meets this track, if it does. */
    @Nullable
    Stop onRay(PlaneVector direction) {
        PlaneVector ray = mirrored(direction, orientation);
        if (across == 0) {
            return ray.y() == 0 && ray.x() > 0 ? inner.stop : null;
        }
        double s = across * ray.x() / ray.y();
        double slack = Ties.rounding(s);
        return ray.y() > 0 && s >= inner.s - slack && s <= outer.s + slack ? at(s) : null;
    }

    /** Returns the part on or to the left of the line through the target in a direction, if there is one. */
    @Nullable
    Track leftOf(PlaneVector direction) {
        PlaneVector normal = mirrored(direction.turnedLeft(), orientation);
        double crossing = -normal.y() * across / normal.x();
        if (normal.x() == 0) {
            return normal.y() * across >= 0 ? this : null;
        }
        if (normal.x() > 0) {
            return crossing <= inner.s
                    ? this
                    : crossing <= outer.s || endless ? new Track(this, at(crossing), outer.stop, endless) : null;
        }
        return crossing >= outer.s
                ? this
                : crossing >= inner.s ? new Track(this, inner.stop, at(crossing), false) : null;
    }
}
