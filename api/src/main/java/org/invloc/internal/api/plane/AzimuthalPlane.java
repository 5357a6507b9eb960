package org.invloc.internal.api.plane;

import org.invloc.api.Point;

/**
 * The azimuthal equidistant plane round a place on the globe, in kilometres east and north. It keeps every place's
 * distance and bearing from that centre, and stretches all other distances. At a pole, the centre's longitude settles
 * which way is east.
 */
public final class AzimuthalPlane {
    /** The Earth's mean radius in kilometres. */
    public static final double EARTH_RADIUS = 6371.0088;

    /** The radius of the disc that holds the globe. Its whole rim is the centre's antipode. */
    public static final double RIM = Math.PI * EARTH_RADIUS;

    private final Point centre;
    private final double sinLatitude;
    private final double cosLatitude;

    /** Takes the centre in degrees. */
    public AzimuthalPlane(Point centre) {
        this.centre = centre;
        sinLatitude = sinDegrees(centre.y());
        cosLatitude = cosDegrees(centre.y());
    }

    /** Returns where a place lies in the plane. Working on differences of degrees keeps the digits of a near one. */
    public Point offset(Point place) {
        double turn = place.x() - centre.x();
        double rise = place.y() - centre.y();
        double ring = cosDegrees(place.y());
        double halfChord = sinDegrees(turn / 2);
        double sag = 2 * ring * halfChord * halfChord;
        double east = ring * sinDegrees(turn);
        double north = sinDegrees(rise) + sinLatitude * sag;
        double sine = Math.sqrt(east * east + north * north);
        double distance = EARTH_RADIUS * Math.atan2(sine, cosDegrees(rise) - cosLatitude * sag);
        return sine == 0 ? new Point(0, distance) : new Point(distance * (east / sine), distance * (north / sine));
    }

    /** Returns the place at an offset, with a longitude within ±180°. No offset gives the centre as it was given. */
    public Point place(double east, double north) {
        double distance = Math.sqrt(east * east + north * north);
        if (distance == 0) {
            return centre;
        }
        double up = Math.cos(distance / EARTH_RADIUS);
        double shrink = Math.sin(distance / EARTH_RADIUS) / distance;
        double outward = up * cosLatitude - shrink * north * sinLatitude;
        double polar = up * sinLatitude + shrink * north * cosLatitude;
        return new Point(
                Math.IEEEremainder(centre.x() + Math.toDegrees(Math.atan2(shrink * east, outward)), 360),
                Math.toDegrees(Math.atan2(polar, Math.hypot(shrink * east, outward))));
    }

    /** Reduces in degrees, which is exact, so that 180° and −180° are one meridian and each pole is one point. */
    public static double sinDegrees(double degrees) {
        double halfTurns = Math.rint(degrees / 180);
        double sine = Math.sin(Math.toRadians(degrees - 180 * halfTurns));
        return halfTurns % 2 == 0 ? sine : -sine;
    }

    /** Returns the cosine, as exactly as {@link #sinDegrees} does the sine. */
    public static double cosDegrees(double degrees) {
        return sinDegrees(90 - Math.abs(degrees));
    }
}
