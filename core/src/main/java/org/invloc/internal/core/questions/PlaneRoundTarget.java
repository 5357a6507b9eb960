package org.invloc.internal.core.questions;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.MoveRequest;
import org.invloc.api.Moves;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.spi.Ties;
import org.invloc.internal.api.plane.AzimuthalPlane;
import org.invloc.internal.api.plane.PlaneVector;

/**
 * Lays clients on the globe out in the {@link AzimuthalPlane} round the target. Their distances and bearings from the
 * target are kept, so it is a local optimum on the globe only if it is one in the plane.
 */
final class PlaneRoundTarget implements MovePlane {
    private static final Point ORIGIN = new Point(0, 0);

    /** The rounding of a longitude, in kilometres. */
    private static final double TIE = AzimuthalPlane.EARTH_RADIUS * Math.toRadians(Ties.rounding(360));

    /** Stops a metre short of the antipode, since degrees nearer to it no longer hold a bearing. */
    private static final double FARTHEST = AzimuthalPlane.RIM - 1e-3;

    private final Clients clients;
    private final AzimuthalPlane plane;
    private final MoveRequest request;

    PlaneRoundTarget(MoveRequest onGlobe) {
        clients = onGlobe.clients();
        plane = new AzimuthalPlane(onGlobe.target());
        List<Point> offsets =
                IntStream.range(0, clients.size()).mapToObj(this::offset).toList();
        Clients flat = Clients.builder(column(offsets, Point::x), column(offsets, Point::y))
                .weights(clients.weights())
                .ids(clients::id)
                .build();
        request = MoveRequest.of(onGlobe.mobility().forClients(flat), ORIGIN);
    }

    private Point offset(int client) {
        Point offset = plane.offset(clients.point(client));
        double distance = vector(offset).length();
        if (distance > FARTHEST && clients.weight(client) > 0) {
            throw new InvalidInputException("Client \"" + clients.id(client) + "\" is opposite the target on the globe,"
                    + " where it has no bearing to move from. Shift the target a little, or leave the client out.");
        }
        return distance <= TIE ? ORIGIN : offset;
    }

    @Override
    public MoveRequest request() {
        return request;
    }

    @Override
    public Moves inOwnCoordinates(Moves moves) {
        List<Point> ends = IntStream.range(0, clients.size())
                .mapToObj(i -> moves.isMoved(i) ? shortOfAntipode(i, moves.place(i)) : moves.place(i))
                .toList();
        Moves kept = Moves.of(request.mobility(), column(ends, Point::x), column(ends, Point::y));
        List<Point> places = IntStream.range(0, clients.size())
                .mapToObj(i -> kept.isMoved(i)
                        ? plane.place(ends.get(i).x(), ends.get(i).y())
                        : clients.point(i))
                .toList();
        return kept.inCoordinatesOf(clients, column(places, Point::x), column(places, Point::y));
    }

    /** Cuts a move where it would leave the disc that holds the globe. Part of a move keeps its bounds. */
    private Point shortOfAntipode(int client, Point end) {
        if (vector(end).length() <= FARTHEST) {
            return end;
        }
        PlaneVector home = vector(request.clients().point(client));
        PlaneVector way = vector(end).plus(-1, home).unit();
        double along = home.dot(way);
        double room = Math.max(0, FARTHEST * FARTHEST - home.dot(home));
        PlaneVector stop = home.plus(Math.sqrt(along * along + room) - along, way);
        return new Point(stop.x(), stop.y());
    }

    private static PlaneVector vector(Point point) {
        return new PlaneVector(point.x(), point.y());
    }

    private static Values column(List<Point> points, ToDoubleFunction<Point> coordinate) {
        return Values.generate(points.size(), i -> coordinate.applyAsDouble(points.get(i)));
    }
}
