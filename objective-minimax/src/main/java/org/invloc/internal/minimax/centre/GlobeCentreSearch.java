package org.invloc.internal.minimax.centre;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Rival;
import org.invloc.internal.numerics.BestFirst;
import org.invloc.internal.numerics.sphere.Cube;
import org.invloc.internal.numerics.sphere.Globe;
import org.invloc.internal.numerics.sphere.Vector3;
import org.invloc.internal.numerics.squares.Square;

/**
 * Finds the weighted 1-centre of clients all over the sphere, by best-first branch and bound over a cube's faces.
 *
 * <p>Such clients can make nearly as many local minima as there are clients, so no few of them settle the answer. Each
 * square hands down only those that can be the worst served somewhere in it, which keeps the work near O(n log n).
 */
final class GlobeCentreSearch {
    private static final double GAP = 1e-13;

    /** A usual search takes a few squares a client. Only one along a flat valley takes this many, and gives up. */
    private static final long SQUARES_A_CLIENT = 200;

    private static final long SPARE_SQUARES = 200_000;

    /**
     * A square that has been looked at.
     *
     * @param square the square
     * @param bound no site in it scores less
     * @param contenders the clients that can be the worst served in it
     */
    private record Patch(Square square, double bound, List<Contender> contenders) {}

    private record Contender(Vector3 position, double weight) {}

    private final List<Contender> everyone;
    private final Deadline deadline;
    private final BestFirst<Patch> open = new BestFirst<>(Patch::bound);
    private Vector3 best;
    private double bestScore = Double.POSITIVE_INFINITY;
    private long squaresLeft;

    GlobeCentreSearch(Problem problem, Values weights, int[] clients) {
        everyone = Arrays.stream(clients)
                .mapToObj(i -> new Contender(Vector3.at(problem.clients().point(i)), weights.get(i)))
                .toList();
        deadline = problem.deadline();
        best = everyone.get(0).position();
        squaresLeft = SPARE_SQUARES + SQUARES_A_CLIENT * clients.length;
    }

    Rival<Point> centre() {
        Cube.faces().forEach(face -> open.add(examine(face, everyone)));
        open.exploreWhile(bound -> isPromising(bound) && squaresLeft > 0, this::divide);
        return isPromising(open.lowestBound()) ? Rival.unproved(best.toPlace()) : Rival.global(best.toPlace());
    }

    private void divide(Patch patch) {
        patch.square().quarters().stream()
                .map(quarter -> examine(quarter, patch.contenders()))
                .filter(quarter ->
                        isPromising(quarter.bound()) && quarter.square().reach() > Globe.TIE)
                .forEach(open::add);
    }

    private boolean isPromising(double bound) {
        return bound < bestScore * (1 - GAP);
    }

    private Patch examine(Square square, List<Contender> contenders) {
        deadline.check();
        squaresLeft--;
        Vector3 centre = Cube.centreOf(square);
        double[] highest = new double[contenders.size()];
        double score = 0;
        double bound = 0;
        for (int k = 0; k < highest.length; k++) {
            double weight = contenders.get(k).weight();
            double angle = centre.angleTo(contenders.get(k).position());
            score = Math.max(score, weight * angle);
            bound = Math.max(bound, weight * (angle - square.reach()));
            highest[k] = weight * (angle + square.reach());
        }
        if (score < bestScore) {
            bestScore = score;
            best = centre;
        }
        return new Patch(square, bound, reaching(bound, highest, contenders));
    }

    private static List<Contender> reaching(double bound, double[] highest, List<Contender> contenders) {
        return IntStream.range(0, highest.length)
                .filter(k -> highest[k] >= bound)
                .mapToObj(contenders::get)
                .toList();
    }
}
