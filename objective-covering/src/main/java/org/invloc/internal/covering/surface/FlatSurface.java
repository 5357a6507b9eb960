package org.invloc.internal.covering.surface;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.invloc.api.Box;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Ties;
import org.invloc.internal.numerics.squares.Square;

/** The Euclidean plane. */
final class FlatSurface implements DiscSurface {
    private final Problem problem;
    private final Clients clients;

    FlatSurface(Problem problem) {
        this.problem = problem;
        clients = problem.clients();
    }

    @Override
    public double tie() {
        return Ties.of(clients).length();
    }

    @Override
    public List<Square> squares() {
        Box box = clients.box();
        return List.of(new Square(0, box.centre().x(), box.centre().y(), box.extent() / 2 + tie()));
    }

    @Override
    public Point centreOf(Square square) {
        return new Point(square.x(), square.y());
    }

    @Override
    public double halfSideOf(Square square) {
        return square.half();
    }

    @Override
    public double remoteness(double distance) {
        return distance;
    }

    @Override
    public IntToDoubleFunction remotenessFrom(Point site) {
        return client -> {
            double dx = clients.x(client) - site.x();
            double dy = clients.y(client) - site.y();
            return Math.sqrt(dx * dx + dy * dy);
        };
    }

    @Override
    public double chord(double arc) {
        return arc;
    }

    @Override
    public Chart chartAt(Point middle) {
        return new Chart() {
            @Override
            public Point offset(Point place) {
                return new Point(place.x() - middle.x(), place.y() - middle.y());
            }

            @Override
            public Point place(double dx, double dy) {
                return new Point(middle.x() + dx, middle.y() + dy);
            }
        };
    }

    /** Offsets from a client keep round coordinates round. */
    @Override
    public Point middleOf(int[] members, Point covering) {
        return new EnclosingCircle(problem, members, chartAt(clients.point(members[0])), tie()).centre();
    }
}
