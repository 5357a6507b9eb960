package org.invloc.internal.move.pulls;

import java.util.ArrayList;
import java.util.List;
import org.invloc.internal.api.plane.PlaneVector;
import org.invloc.internal.move.frame.AxisReach;
import org.jspecify.annotations.Nullable;

/**
 * Where one client may end, in one branch of the search. Immutable. Clients that are alike in everything share one.
 *
 * <p>Along any ray from the target the cost is convex and piecewise linear, so it is least at the target, on a line
 * through the client, or on an edge of its bounds. Only those places are kept.
 */
final class Destinations {
    /** A track without a bound is followed this many times as far as the client is from the target. */
    private static final double FAR = 1e9;

    private final double weight;
    private final Stop home;
    private final @Nullable Stop target;
    private final Track[] tracks;

    private Destinations(double weight, Stop home, @Nullable Stop target, Track[] tracks) {
        this.weight = weight;
        this.home = home;
        this.target = target;
        this.tracks = tracks;
    }

    /** Lists all the places of a client, whose weight is given as a share of all. */
    static Destinations of(SmoothNorm norm, AxisReach x, AxisReach y, double weight) {
        LineCutter cutter = new LineCutter(norm, x, y);
        Stop home = cutter.stop(x.at(), y.at(), false);
        if (home.isOnTarget()) {
            return new Destinations(weight, home, home, new Track[0]);
        }
        cutter.tracks.add(new Track(norm, true, home, home, 0, false));
        for (double atY : y.breakpoints()) {
            cutter.addLine(true, atY);
        }
        for (double atX : x.breakpoints()) {
            cutter.addLine(false, atX);
        }
        Stop target = x.reaches(0) && y.reaches(0) ? cutter.stop(0, 0, true) : null;
        return new Destinations(weight, home, target, cutter.tracks.toArray(Track[]::new));
    }

    double weight() {
        return weight;
    }

    /** Returns where it stands today. */
    Stop home() {
        return home;
    }

    /** Returns the stop on the target, if it may end there. */
    @Nullable
    Stop target() {
        return target;
    }

    Track[] tracks() {
        return tracks;
    }

    /** Tells whether a stop lies at or near the end of a track that only ends because it was cut short. */
    boolean isCutShortAt(Stop stop) {
        return stop.place().length() > FAR / 2 * home.place().length();
    }

    boolean isEmpty() {
        return target == null && tracks.length == 0;
    }

    Destinations onTarget() {
        return new Destinations(weight, home, target, new Track[0]);
    }

    Destinations offTarget() {
        return new Destinations(weight, home, null, tracks);
    }

    /** Keeps the target, and the places on or to the left of the line through it in a direction. */
    Destinations leftOf(PlaneVector direction) {
        List<Track> kept = new ArrayList<>();
        for (Track track : tracks) {
            Track part = track.leftOf(direction);
            if (part != null) {
                kept.add(part);
            }
        }
        return new Destinations(weight, home, target, kept.toArray(Track[]::new));
    }

    /** Returns the cheapest stop that pulls in a direction, which may be the target, or null if there is none. */
    @Nullable
    Stop cheapestOnRay(PlaneVector direction) {
        Stop best = target;
        for (Track track : tracks) {
            Stop stop = track.onRay(direction);
            if (stop != null && (best == null || stop.cost() < best.cost())) {
                best = stop;
            }
        }
        return best;
    }

    /** Cuts a client's lines into tracks. */
    private static final class LineCutter {
        final List<Track> tracks = new ArrayList<>();
        private final SmoothNorm norm;
        private final AxisReach x;
        private final AxisReach y;

        LineCutter(SmoothNorm norm, AxisReach x, AxisReach y) {
            this.norm = norm;
            this.x = x;
            this.y = y;
        }

        Stop stop(double atX, double atY, boolean crossed) {
            PlaneVector place = new PlaneVector(atX, atY);
            return new Stop(place, x.cost(atX) + y.cost(atY), norm.gradient(place), crossed);
        }

        /** Adds a whole line, cut where the cost bends and where it passes the target. */
        void addLine(boolean alongX, double across) {
            AxisReach reach = alongX ? x : y;
            double far = FAR * Math.max(Math.abs(across), Math.max(Math.abs(x.at()), Math.abs(y.at())));
            double least = Double.isFinite(reach.least()) ? reach.least() : -far;
            double most = Double.isFinite(reach.most()) ? reach.most() : far;
            double level = reach.nearestTo(0);
            double[] cuts = {least, Math.min(reach.at(), level), Math.max(reach.at(), level), most};
            for (int j = 0; j < cuts.length - 1; j++) {
                if (cuts[j] < cuts[j + 1]) {
                    boolean positive = cuts[j + 1] > 0;
                    addTrack(alongX, across, cuts[positive ? j : j + 1], cuts[positive ? j + 1 : j]);
                }
            }
        }

        private void addTrack(boolean alongX, double across, double inner, double outer) {
            AxisReach reach = alongX ? x : y;
            double slopeUp = Math.max(inner, outer) > reach.at() ? reach.priceUp() : -reach.priceDown();
            double slope = outer > 0 ? slopeUp : -slopeUp;
            double farX = alongX ? outer : across;
            double farY = alongX ? across : outer;
            boolean crossed = Math.abs(x.at()) >= Math.abs(y.at())
                    ? Math.signum(farX) != Math.signum(x.at())
                    : Math.signum(farY) != Math.signum(y.at());
            Stop from = alongX ? stop(inner, across, crossed) : stop(across, inner, crossed);
            Stop to = stop(farX, farY, crossed);
            if (across != 0) {
                boolean endless = outer != reach.at() && Double.isInfinite(outer > 0 ? reach.most() : reach.least());
                tracks.add(new Track(norm, alongX, from, to, slope, endless));
                return;
            }
            // On a line through the target the pull never turns, so only the cheaper end counts.
            Stop cheaper = outer == reach.at() ? to : from;
            if (!cheaper.isOnTarget()) {
                tracks.add(new Track(norm, alongX, cheaper, cheaper, 0, false));
            }
        }
    }
}
