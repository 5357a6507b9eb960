package org.invloc.api.spi;

import org.invloc.api.Box;
import org.invloc.api.Clients;
import org.invloc.api.Point;

/**
 * Bounds the slopes of convex terms from above, by their values alone. A row of such bounds is weaker than the true
 * tangent row, and so valid.
 *
 * <p>The secant slopes over the steps h, 4h and 16h are extrapolated to a step of zero, which leaves an error of the order
 * h³ (Richardson's method). The step grows until that error outweighs the rounding of the values, at about 10⁻¹⁰ of the
 * slope. The differences are one-sided, so a kink at the site does no harm, and one beside it only keeps the step short.
 */
final class DifferencedSlopes implements Slopes {
    private static final double LEAST_STEP = 0x1p-28;

    /** A step of this many last places of the site keeps its direction to about 10⁻⁵. */
    private static final double LEAST_QUANTA = 0x1p14;

    /** An error this many times the least so far comes from the length of the step, not from chance. */
    private static final double CLEARLY_WORSE = 8;

    private record Estimate(double slope, double error) {}

    private final Terms<Point> terms;
    private final Point site;
    private final Clients clients;
    private final Ties ties;
    private final double reach;

    /** Multiples of this are added to the site's coordinates without rounding, or with at most one last place. */
    private final double quantum;

    private final double firstStep;

    DifferencedSlopes(Terms<Point> terms, Point site, Clients clients) {
        this.terms = terms;
        this.site = site;
        this.clients = clients;
        ties = Ties.of(clients, site);
        Box box = clients.box();
        double span = Math.max(box.extent(), Math.hypot(box.minX() - site.x(), box.minY() - site.y()));
        reach = span > 0 ? span : Math.max(1, box.magnitude());
        quantum = Math.ulp(Math.max(Math.abs(site.x()), Math.abs(site.y())) + reach);
        firstStep = quantum * Math.rint(Math.max(LEAST_QUANTA, LEAST_STEP * reach / quantum));
    }

    @Override
    public double along(int client, double vx, double vy) {
        double length = Math.max(Math.abs(vx), Math.abs(vy));
        if (length == 0) {
            return 0;
        }
        Estimate estimate = estimate(client, vx / length, vy / length);
        return length * (estimate.slope() + estimate.error());
    }

    /** Returns by how much a client's bounds may exceed its true slopes. */
    double excess(int client) {
        return 2
                * Math.max(
                        estimate(client, 1, 0).error(), estimate(client, 0, 1).error());
    }

    private Estimate estimate(int client, double vx, double vy) {
        // All steps are multiples of the first, so every client sees exactly the same direction.
        double x = quantum * Math.rint(vx * firstStep / quantum) / firstStep;
        double y = quantum * Math.rint(vy * firstStep / quantum) / firstStep;
        double here = terms.value(client, site);
        double rounding = Ties.rounding(Math.abs(here) + Math.abs(valueAfter(client, x, y, reach) - here));
        double step = firstStep;
        double first = (valueAfter(client, x, y, step) - here) / step;
        double second = (valueAfter(client, x, y, 4 * step) - here) / (4 * step);
        double third = (valueAfter(client, x, y, 16 * step) - here) / (16 * step);
        double finer = atZero(first, second, third);
        Estimate best = null;
        do {
            double fourth = (valueAfter(client, x, y, 64 * step) - here) / (64 * step);
            double slope = atZero(first, second, third);
            // The coarser estimate alone may agree by chance, in a direction where the errors of two orders cancel.
            double error =
                    Math.abs(atZero(second, third, fourth) - slope) + 2 * Math.abs(slope - finer) + rounding / step;
            finer = slope;
            if (best == null || error < best.error()) {
                best = new Estimate(slope, error);
            } else if (error > CLEARLY_WORSE * best.error()) {
                break;
            }
            first = second;
            second = third;
            third = fourth;
            step *= 4;
        } while (64 * step <= reach);
        return new Estimate(best.slope(), best.error() + turnByRounding(client, here, best.slope()));
    }

    /** Clients that are in line with the site in the decimals typed are not so in binary, and the row must allow that. */
    private double turnByRounding(int client, double value, double slope) {
        double distance = Math.hypot(clients.x(client) - site.x(), clients.y(client) - site.y());
        return distance <= ties.length()
                ? 0
                : (Math.abs(value) / distance + Math.abs(slope)) * ties.length() / distance;
    }

    private static double atZero(double atOne, double atFour, double atSixteen) {
        return (64 * atOne - 20 * atFour + atSixteen) / 45;
    }

    private double valueAfter(int client, double x, double y, double step) {
        return terms.value(client, new Point(site.x() + step * x, site.y() + step * y));
    }
}
