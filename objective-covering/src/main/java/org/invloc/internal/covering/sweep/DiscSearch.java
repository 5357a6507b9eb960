package org.invloc.internal.covering.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.invloc.api.Point;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Problem;
import org.invloc.internal.covering.surface.DiscSurface;
import org.invloc.internal.covering.terms.WidenedRadii;
import org.invloc.internal.numerics.squares.Square;

/**
 * Finds the disc on a {@link DiscSurface} that covers the most weight. Squares of sites are quartered, and dropped once they
 * cannot beat the best so far, until few clients are undecided in them; an {@link ArcSweep} round each of those then
 * settles the square.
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

    /** Above √2, so that the discs round neighbouring squares overlap by more than rounding. */
    private static final double REACH_PER_HALF_SIDE = 1.5;

    private static final Comparator<SiteCell> MOST_PROMISING_FIRST =
            Comparator.comparingLong(SiteCell::bound).reversed();

    private final DiscSurface surface;
    private final Deadline deadline;
    private final WidenedRadii radii;
    private final long[] units;
    private final ArcSweep sweep;
    private final int[] scratch;
    private final double smallestHalf;
    private double budget;
    private CoveringSite best;

    DiscSearch(Problem problem, DiscSurface surface, long[] units, CoveringSite toBeat) {
        this.units = units;
        this.surface = surface;
        deadline = problem.deadline();
        radii = WidenedRadii.of(problem);
        sweep = new ArcSweep(problem.clients(), surface, radii, units);
        scratch = new int[units.length];
        best = toBeat;
        budget = costOfSweeping(units.length);
        // Rims that still share so small a square all but coincide, and dividing will not part them.
        smallestHalf =
                Math.max(radii.fitting() / (FEW_UNDECIDED * (double) units.length), TIES_PER_HALF_SIDE * surface.tie());
    }

    CoveringSite run() {
        List<SiteCell> roots = narrow(0, IntStream.range(0, units.length).toArray(), surface.squares());
        roots.forEach(this::search);
        if (budget < 0) {
            roots.forEach(this::settle);
        }
        return best;
    }

    private void search(SiteCell cell) {
        if (cell.bound() <= best.units() || budget < 0) {
            return;
        }
        if (cell.undecided().length <= FEW_UNDECIDED || surface.halfSideOf(cell.square()) <= smallestHalf) {
            budget -= costOfSweeping(cell.undecided().length);
            settle(cell);
            return;
        }
        deadline.check();
        List<Square> quarters = cell.square().quarters();
        budget -= quarters.size() * (double) cell.undecided().length;
        for (SiteCell quarter : narrow(cell.sure(), cell.undecided(), quarters)) {
            search(quarter);
        }
    }

    private List<SiteCell> narrow(long sure, int[] undecided, List<Square> squares) {
        List<SiteCell> cells = new ArrayList<>();
        for (Square square : squares) {
            cells.add(narrow(sure, undecided, square));
        }
        cells.sort(MOST_PROMISING_FIRST);
        return cells;
    }

    /** Decides what it can of the undecided clients for a smaller square, and tries that square's centre. */
    private SiteCell narrow(long sureBefore, int[] undecided, Square square) {
        Point centre = surface.centreOf(square);
        double reach = REACH_PER_HALF_SIDE * surface.halfSideOf(square);
        IntToDoubleFunction fromCentre = surface.remotenessFrom(centre);
        double surelyIn = surface.remoteness(radii.fitting() - reach);
        double counted = surface.remoteness(radii.counted());
        double surelyOut = surface.remoteness(radii.counted() + reach);
        long sure = sureBefore;
        long possible = 0;
        long atCentre = 0;
        int count = 0;
        for (int client : undecided) {
            double remoteness = fromCentre.applyAsDouble(client);
            if (remoteness <= surelyIn) {
                sure += units[client];
            } else if (remoteness <= surelyOut) {
                scratch[count++] = client;
                possible += units[client];
                atCentre += remoteness <= counted ? units[client] : 0;
            }
        }
        if (sure + atCentre > best.units()) {
            best = new CoveringSite(centre, sure + atCentre);
        }
        return new SiteCell(square, centre, reach, sure, Arrays.copyOf(scratch, count), sure + possible);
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
