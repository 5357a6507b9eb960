package org.invloc.internal.formats.coordinates;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** Judges from their values whether x and y are longitudes and latitudes. */
public final class DegreeRange {
    public static final double LARGEST_LATITUDE = 90;

    /** Longitudes may count from 0 to 360. */
    public static final double LARGEST_LONGITUDE = 360;

    private static final double HALF_TURN = 180;

    /** With fewer points, a gap between them and an axis is too often chance. */
    private static final int MANY = 20;

    private DegreeRange() {}

    /** Returns the first point that cannot be in degrees, or -1. */
    public static int firstOutside(double[] x, double[] y) {
        for (int i = 0; i < x.length; i++) {
            if (Math.abs(x[i]) > LARGEST_LONGITUDE || Math.abs(y[i]) > LARGEST_LATITUDE) {
                return i;
            }
        }
        return -1;
    }

    /** Tells whether the points fit the range and are not all whole numbers, as real places never are. */
    public static boolean couldBeDegrees(double[] x, double[] y) {
        return firstOutside(x, y) < 0 && countFractions(x, y) > 0;
    }

    /**
     * Tells whether the points are probably in degrees. A made-up plane starts at its origin or lies round it, whereas a
     * town or a country lies far from (0, 0) for its size, and the whole world is twice as wide as it is high.
     */
    public static boolean lookLikeDegrees(double[] x, double[] y) {
        return firstOutside(x, y) < 0 && 2 * countFractions(x, y) > x.length && lieLikePlaces(x, y);
    }

    private static boolean lieLikePlaces(double[] x, double[] y) {
        Span east = Span.of(x);
        Span north = Span.of(y);
        double gap = Math.max(east.gap(), north.gap());
        double extent = Math.max(east.length(), north.length());
        boolean isRegion = gap >= 3 && gap >= (x.length >= MANY ? 0.4 : hasGeocodedDigits(x, y) ? 0.8 : 1.5) * extent;
        boolean isWorld = east.least() < -LARGEST_LATITUDE / 2
                && east.least() >= -HALF_TURN
                && east.most() > LARGEST_LATITUDE
                && east.most() <= HALF_TURN
                && east.length() > 1.5 * north.length();
        return isRegion || isWorld;
    }

    /** Geocoders give three to eight decimals. People type fewer, and a random generator gives more. */
    private static boolean hasGeocodedDigits(double[] x, double[] y) {
        long geocoded = DoubleStream.concat(Arrays.stream(x), Arrays.stream(y))
                .mapToInt(number -> BigDecimal.valueOf(number).scale())
                .filter(decimals -> decimals >= 3 && decimals <= 8)
                .count();
        return geocoded > x.length;
    }

    private static int countFractions(double[] x, double[] y) {
        int fractions = 0;
        for (int i = 0; i < x.length; i++) {
            fractions += x[i] != Math.rint(x[i]) || y[i] != Math.rint(y[i]) ? 1 : 0;
        }
        return fractions;
    }

    private record Span(double least, double most) {
        /** Zeros are passed over, since one failed geocode would hide the gap. */
        static Span of(double[] numbers) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (double number : numbers) {
                if (number != 0) {
                    least = Math.min(least, number);
                    most = Math.max(most, number);
                }
            }
            return least > most ? new Span(0, 0) : new Span(least, most);
        }

        double length() {
            return most - least;
        }

        /** Returns the distance from zero. */
        double gap() {
            return Math.max(0, Math.max(least, -most));
        }
    }
}
