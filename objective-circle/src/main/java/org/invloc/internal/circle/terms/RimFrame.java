package org.invloc.internal.circle.terms;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.invloc.api.Box;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.spi.Ties;
import org.invloc.internal.api.proof.Tolerances;
import org.invloc.internal.numerics.rounding.DecimalRecovery;
import org.invloc.internal.numerics.squares.Square;

/**
 * The clients as seen from one centre, the origin, so that other centres are small steps and keep their digits.
 *
 * <p>Round a target, the frame also knows on which side of the rim each client is, and the <em>level directions</em>: those
 * in which the score has no kink, so that its slope must be zero if the target is to be optimal.
 */
public final class RimFrame {
    /** A rival's row drops its linear part if that leaves at most this share of its size. */
    public static final double MUCH_SMALLER = 0.5;

    /** Coordinates this many times the clients' extent have lost digits that are worth recovering. */
    private static final double FAR_FROM_ZERO = 16;

    /** A rival's row must be violated by this multiple of what the loop adds, or it could hide one that counts. */
    private static final double BEYOND_THE_AIM = 1.25 / MUCH_SMALLER;

    private final Point origin;
    private final double radius;
    private final Ties ties;
    private final double[] dx;
    private final double[] dy;
    private final double[] distance;
    private final byte[] side;
    private final boolean isTarget;
    private final Square everywhere;
    private final double extent;
    private final double tie;
    private final double siteTie;
    private final double clientTie;
    private final double leastViolation;
    private final int[] valleys;
    private final int levelDirections;

    private RimFrame(Clients clients, RimDistances terms, Point origin, boolean isTarget) {
        this.origin = origin;
        this.isTarget = isTarget;
        radius = terms.radius();
        ties = Ties.of(clients, origin);
        Box box = clients.box();
        extent = box.extent();
        boolean recover = isTarget && box.magnitude() > FAR_FROM_ZERO * extent && wasTyped(clients, origin);
        dx = new double[clients.size()];
        dy = new double[clients.size()];
        distance = new double[clients.size()];
        side = new byte[clients.size()];
        for (int i = 0; i < dx.length; i++) {
            dx[i] = difference(clients.x(i), origin.x(), recover);
            dy[i] = difference(clients.y(i), origin.y(), recover);
            distance[i] = Math.sqrt(dx[i] * dx[i] + dy[i] * dy[i]);
            double offset = distance[i] - radius;
            side[i] = (byte) (isTarget && Math.abs(offset) > terms.tie() ? Math.signum(offset) : 0);
        }
        double middleX = box.centre().x() - origin.x();
        double middleY = box.centre().y() - origin.y();
        everywhere = new Square(0, middleX, middleY, box.extent() / 2 + radius + terms.tie());
        tie = Ties.rounding(box.extent() + radius + Math.hypot(middleX, middleY));
        siteTie = Math.max(tie, terms.tie());
        clientTie = recover ? tie : siteTie;
        leastViolation = isTarget ? BEYOND_THE_AIM * Tolerances.rowAim(clients, origin) : 0;
        valleys = IntStream.range(0, dx.length)
                .filter(client -> isOnRim(client) && clients.highest(client) > 0)
                .toArray();
        levelDirections = isTarget ? countLevelDirections() : 0;
    }

    /** Returns the frame for comparing centres with a target. */
    public static RimFrame atTarget(Clients clients, RimDistances terms, Point target) {
        return new RimFrame(clients, terms, target, true);
    }

    /** Returns a frame for plain scores, in which no client has a side and no direction is level. */
    public static RimFrame at(Clients clients, RimDistances terms, Point origin) {
        return new RimFrame(clients, terms, origin, false);
    }

    private static boolean wasTyped(Clients clients, Point origin) {
        return isShort(origin) && IntStream.range(0, clients.size()).allMatch(i -> isShort(clients.point(i)));
    }

    private static boolean isShort(Point point) {
        return DecimalRecovery.isShort(point.x()) && DecimalRecovery.isShort(point.y());
    }

    private double difference(double from, double to, boolean recover) {
        double difference = recover ? DecimalRecovery.difference(from, to) : to - from;
        return isTarget ? ties.snap(difference) : difference;
    }

    private int countLevelDirections() {
        if (valleys.length == 0) {
            return 2;
        }
        int first = valleys[0];
        return Arrays.stream(valleys).allMatch(i -> distance[i] > 0 && ties.inLine(dx[i], dy[i], dx[first], dy[first]))
                ? 1
                : 0;
    }

    /** Returns the part along x of a step that is not level. */
    public double unlevelX(double x, double y) {
        return levelDirections == 0 ? x : levelDirections == 2 ? 0 : acrossValley(x, y) * dx[valleys[0]];
    }

    /** Returns the part along y of a step that is not level. */
    public double unlevelY(double x, double y) {
        return levelDirections == 0 ? y : levelDirections == 2 ? 0 : acrossValley(x, y) * dy[valleys[0]];
    }

    private double acrossValley(double x, double y) {
        int client = valleys[0];
        return (x * dx[client] + y * dy[client]) / (distance[client] * distance[client]);
    }

    public int size() {
        return dx.length;
    }

    public double radius() {
        return radius;
    }

    /** With {@link #dy}, the offset from a client to the origin. */
    double dx(int client) {
        return dx[client];
    }

    double dy(int client) {
        return dy[client];
    }

    public double distance(int client) {
        return distance[client];
    }

    /** With {@link #unitY}, the direction from a client to the origin, or zero for a client there. */
    public double unitX(int client) {
        return distance[client] == 0 ? 0 : dx[client] / distance[client];
    }

    public double unitY(int client) {
        return distance[client] == 0 ? 0 : dy[client] / distance[client];
    }

    /** Returns 2 if the rim passes through no client, 1 if it has one valley or two that touch, and otherwise 0. */
    public int levelDirections() {
        return levelDirections;
    }

    /** Returns 1 for a client outside the target's rim, -1 for one inside, and otherwise 0. */
    public int side(int client) {
        return side[client];
    }

    public boolean isOnRim(int client) {
        return isTarget && side[client] == 0;
    }

    /** Returns the clients on the target's rim that can have weight. The array is shared. */
    public int[] valleys() {
        return valleys;
    }

    /** Returns the rule for ties in the true coordinates. */
    public Ties ties() {
        return ties;
    }

    /** Returns the rounding of a distance within this frame. */
    public double tie() {
        return tie;
    }

    /** Returns a square that holds a best centre: from farther out, a step inwards brings the rim nearer to all. */
    public Square everywhere() {
        return everywhere;
    }

    /** Returns the rounding of a distance in true coordinates. */
    public double siteTie() {
        return siteTie;
    }

    /** Returns how far a client may be from where the user meant it to be. */
    double clientTie() {
        return clientTie;
    }

    /** Returns the violation beyond which a search finds every row. It is zero in a frame for plain scores. */
    public double leastViolation() {
        return leastViolation;
    }

    public double extent() {
        return extent;
    }

    public Point origin() {
        return origin;
    }

    /** Returns the centre that a step from the origin leads to, in true coordinates. */
    public Point centreAfter(Point step) {
        return step.x() == 0 && step.y() == 0 ? origin : new Point(origin.x() + step.x(), origin.y() + step.y());
    }

    public Point stepTo(Point centre) {
        return new Point(centre.x() - origin.x(), centre.y() - origin.y());
    }
}
