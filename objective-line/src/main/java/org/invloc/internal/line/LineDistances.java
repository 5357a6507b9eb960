package org.invloc.internal.line;

import java.util.Arrays;
import java.util.stream.Stream;
import org.invloc.api.Clients;
import org.invloc.api.Line;
import org.invloc.api.Values;
import org.invloc.api.spi.Terms;
import org.invloc.api.spi.Ties;

/** The terms of the line objective: each client's Euclidean distance to the line. */
final class LineDistances implements Terms<Line> {
    /** One line, given by two different pairs of points, measures a client alike to within this many ties. */
    private static final int TIES_BETWEEN_RULERS = 4;

    private final Clients clients;

    LineDistances(Clients clients) {
        this.clients = clients;
    }

    @Override
    public double value(int client, Line site) {
        return distance(client, new Ruler(site, clients));
    }

    @Override
    public void values(Line site, double[] into) {
        Ruler ruler = new Ruler(site, clients);
        Arrays.setAll(into, client -> distance(client, ruler));
    }

    @Override
    public double sum(Line site, Values weights) {
        Ruler ruler = new Ruler(site, clients);
        double sum = 0;
        for (int i = 0; i < weights.size(); i++) {
            sum += weights.get(i) * distance(i, ruler);
        }
        return sum;
    }

    @Override
    public double resolution(Ties ties) {
        return TIES_BETWEEN_RULERS * ties.length();
    }

    /** Returns the most that any client's signed distance differs between two lines, each taken either way round. */
    double separation(Line one, Line other) {
        Ruler first = new Ruler(one, clients);
        Ruler second = new Ruler(other, clients);
        double sameWay = 0;
        double reversed = 0;
        for (int i = 0; i < clients.size(); i++) {
            double a = first.offset(clients.x(i), clients.y(i));
            double b = second.offset(clients.x(i), clients.y(i));
            sameWay = Math.max(sameWay, Math.abs(a - b));
            reversed = Math.max(reversed, Math.abs(a + b));
        }
        double separation = Math.min(sameWay, reversed);
        return separation <= resolution(Ties.of(clients, one)) ? 0 : separation;
    }

    /** Tells whether the first line passes through both points that give the second. */
    boolean coincide(Line line, Line other) {
        Ruler ruler = new Ruler(line, clients);
        return Stream.of(other.first(), other.second()).allMatch(point -> ruler.offset(point.x(), point.y()) == 0);
    }

    private double distance(int client, Ruler ruler) {
        return Math.abs(ruler.offset(clients.x(client), clients.y(client)));
    }
}
