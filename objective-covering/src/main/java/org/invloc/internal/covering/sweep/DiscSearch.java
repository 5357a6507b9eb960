package org.invloc.internal.covering.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.invloc.api.Box;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Ties;
import org.invloc.internal.covering.terms.WidenedRadii;
import org.invloc.internal.numerics.squares.Square;

/**
 * Finds the disc that covers the most weight. Squares of sites are quartered, and dropped once they cannot beat the best
 * so far, until few clients are undecided in them; an {@link ArcSweep} round each of those then settles the square.
 *
 * <p>If dividing ever costs as much as sweeping round all clients would, that is done instead, so the worst case is
 * O(n²); scattered clients take far less. Memory is O(n log n). One object serves one search.
 */
final class DiscSearch {
    private static final int FEW_UNDECIDED = 8;

    /** What one arc of a sweep costs, in tests of a client against a square. */
    private static final int COST_OF_AN_ARC = 32;

    /** Squares stay this many times larger than the rounding of their centres. */
    private static final int TIES_PER_HALF_SIDE = 256;

    private static final Comparator<SiteCell> MOST_PROMISING_FIRST =
            Comparator.comparingLong(SiteCell::bound).reversed();

    private final Clients clients;
    private final Deadline deadline;
    private final WidenedRadii radii;
    private final long[] units;
    private final ArcSweep sweep;
    private final int[] scratch;
    private final double smallestHalf;
    private double budget;
    private CoveringSite best;

    DiscSearch(Problem problem, long[] units, CoveringSite toBeat) {
        this.units = units;
        clients = problem.clients();
        deadline = problem.deadline();
        radii = WidenedRadii.of(problem);
        sweep = new ArcSweep(clients, radii, units);
        scratch = new int[units.length];
        best = toBeat;
        budget = costOfSweeping(units.length);
        // Rims that still share so small a square all but coincide, and dividing will not part them.
        smallestHalf = Math.max(
                radii.fitting() / (FEW_UNDECIDED * (double) units.length),
                TIES_PER_HALF_SIDE * Ties.of(clients).length());
    }

    CoveringSite run() {
        Box box = clients.box();
        Square all = new Square(0, box.centre().x(), box.centre().y(), box.extent() / 2 + smallestHalf);
        SiteCell root = narrow(0, IntStream.range(0, units.length).toArray(), all);
        search(root);
        if (budget < 0) {
            settle(root);
        }
        return best;
    }

    private void search(SiteCell cell) {
        if (cell.bound() <= best.units() || budget < 0) {
            return;
        }
        if (cell.undecided().length <= FEW_UNDECIDED || cell.square().half() <= smallestHalf) {
            budget -= costOfSweeping(cell.undecided().length);
            settle(cell);
            return;
        }
        deadline.check();
        List<SiteCell> quarters = new ArrayList<>();
        for (Square quarter : cell.square().quarters()) {
            budget -= cell.undecided().length;
            quarters.add(narrow(cell.sure(), cell.undecided(), quarter));
        }
        quarters.sort(MOST_PROMISING_FIRST);
        for (SiteCell quarter : quarters) {
            search(quarter);
        }
    }

    /** Decides what it can of the undecided clients for a smaller square, and tries that square's centre. */
    private SiteCell narrow(long sureBefore, int[] undecided, Square square) {
        double surelyIn = radii.fitting() - SiteCell.reach(square);
        double surelyOut = radii.counted() + SiteCell.reach(square);
        long sure = sureBefore;
        long possible = 0;
        long atCentre = 0;
        int count = 0;
        for (int client : undecided) {
            double dx = clients.x(client) - square.x();
            double dy = clients.y(client) - square.y();
            double distance = Math.sqrt(dx * dx + dy * dy);
            if (distance <= surelyIn) {
                sure += units[client];
            } else if (distance <= surelyOut) {
                scratch[count++] = client;
                possible += units[client];
                atCentre += distance <= radii.counted() ? units[client] : 0;
            }
        }
        if (sure + atCentre > best.units()) {
            best = new CoveringSite(new Point(square.x(), square.y()), sure + atCentre);
        }
        return new SiteCell(square, sure, Arrays.copyOf(scratch, count), sure + possible);
    }

    /** The region of best sites, if it meets the square, holds its centre or has an edge in it: some client's rim. */
    private void settle(SiteCell cell) {
        for (int pivot : cell.undecided()) {
            if (cell.bound() > best.units()) {
                deadline.check();
                best = sweep.improve(best, cell, pivot);
            }
        }
    }

    private static double costOfSweeping(double size) {
        return COST_OF_AN_ARC * size * size;
    }
}
