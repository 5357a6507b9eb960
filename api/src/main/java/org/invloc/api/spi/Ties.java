package org.invloc.api.spi;

import org.invloc.api.Clients;
import org.invloc.api.Site;
import org.invloc.api.Values;

/**
 * The one rule for what counts as equal in geometry.
 *
 * <p>Answers jump at ties: a client level with the target, opposite another, or exactly at the radius. A tie that holds
 * in the decimals typed is off in binary by the rounding of the coordinates, so lengths that differ by a few units in
 * the last place of the largest coordinate are equal.
 */
public final class Ties {
    private static final int ULPS = 4;

    private final double length;

    private Ties(double magnitude) {
        length = rounding(magnitude);
    }

    /** Returns the rule for comparing clients with each other. */
    public static Ties of(Clients clients) {
        return new Ties(clients.box().magnitude());
    }

    /** Returns the rule for comparing clients with each other and with a site. */
    public static Ties of(Clients clients, Site site) {
        double magnitude = clients.box().magnitude();
        Values coordinates = site.coordinates();
        for (int i = 0; i < coordinates.size(); i++) {
            magnitude = Math.max(magnitude, Math.abs(coordinates.get(i)));
        }
        return new Ties(magnitude);
    }

    /** Returns how far a few arithmetic steps can put a number of this size off. */
    public static double rounding(double size) {
        return ULPS * Math.ulp(size);
    }

    /** Returns the greatest difference of lengths that is a tie, in the unit of the coordinates. */
    public double length() {
        return length;
    }

    /** Returns zero for a difference of lengths that is a tie, and any other as it is. */
    public double snap(double difference) {
        return Math.abs(difference) <= length ? 0 : difference;
    }

    /** Tells whether two offsets from one place point the same way or opposite ways. */
    public boolean inLine(double ax, double ay, double bx, double by) {
        return Math.abs(ax * by - ay * bx) <= length * (Math.abs(ax) + Math.abs(ay) + Math.abs(bx) + Math.abs(by));
    }
}
