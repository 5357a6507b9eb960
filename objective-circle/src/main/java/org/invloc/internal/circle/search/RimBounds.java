package org.invloc.internal.circle.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.internal.circle.terms.RimFrame;
import org.invloc.internal.circle.terms.RimTerm;
import org.invloc.internal.numerics.squares.Square;
import org.invloc.internal.numerics.squares.SquareSearch;

/**
 * Bounds the weighted distance to the rim over a square of centres, in O(n). In a target's {@link RimFrame} it bounds how
 * much that score exceeds the target's, summed from the {@linkplain RimTerm terms' own growth}.
 *
 * <p>For any multiplier t between −w and w, a term w·|d − R| is at least t·(d − R), which is smooth, and a sum of those
 * has a {@link Minorant}. A client that the rim cannot reach from the square gets ±w, which loses nothing. The others
 * get the multipliers that best cancel the gradient. The bound is thus good to second order both at smooth minima and
 * along the valleys where the rim stays on a client, so each halving of the squares keeps only a few of them.
 */
public final class RimBounds implements SquareSearch.Estimator<Point> {
    /** A slope in the level directions below this share of the weight is what the master's rounding left of zero. */
    private static final double LEVEL = 1e-7;

    /** A bound gets this much more margin than a value, which covers the rounding of its sums. */
    private static final double MARGIN_OF_A_BOUND = 1.0625;

    /** Each move of the anchor gains a factor of the square's size over the clients' distance. */
    private static final int MOST_ANCHOR_MOVES = 3;

    /** Moving the anchor is tried only in squares this many times smaller than the whole search. */
    private static final double SMALL_SQUARE = 256;

    /** Where the radius is this many times the clients' extent, the rim passes them as a shallow arc. */
    private static final double SHALLOW = 2;

    /** A pass over fewer clients is done before another thread has woken. */
    private static final int WORTH_SHARING = 4000;

    private final RimFrame frame;
    private final Values weights;
    private final int[] weighted;
    private final boolean isShallow;
    private final double pullX;
    private final double pullY;
    private final double leastPossible;

    public RimBounds(RimFrame frame, Values weights) {
        this.frame = frame;
        this.weights = weights;
        weighted = IntStream.range(0, weights.size())
                .filter(client -> weights.get(client) > 0)
                .toArray();
        isShallow = frame.radius() > SHALLOW * frame.extent();
        double slopeX = 0;
        double slopeY = 0;
        double score = 0;
        for (int client : weighted) {
            double signed = weights.get(client) * frame.side(client);
            slopeX += signed * frame.unitX(client);
            slopeY += signed * frame.unitY(client);
            score += signed * (frame.distance(client) - frame.radius());
        }
        double keptX = frame.unlevelX(slopeX, slopeY);
        double keptY = frame.unlevelY(slopeX, slopeY);
        boolean level = Math.hypot(slopeX - keptX, slopeY - keptY) <= LEVEL * weights.sum();
        pullX = level ? keptX : slopeX;
        pullY = level ? keptY : slopeY;
        leastPossible = -score;
    }

    double valueAt(Point step) {
        return new Expansion(new Square(0, step.x(), step.y(), 0), step.x(), step.y()).value;
    }

    @Override
    public SquareSearch.Estimate<Point> estimate(Square square, double cutoff) {
        Expansion first = new Expansion(square, square.x(), square.y());
        if (first.bound >= cutoff) {
            return first.estimate(first.bound);
        }
        return first.crossings.isEmpty() ? moveAnchor(square, first, cutoff) : tryValleyFloor(first, cutoff);
    }

    @Override
    public boolean isWorthSharing() {
        return weighted.length >= WORTH_SHARING;
    }

    /** The centres of squares approach a valley only slowly. */
    private SquareSearch.Estimate<Point> tryValleyFloor(Expansion first, double cutoff) {
        if (first.value - first.kinksOfCrossings >= cutoff) {
            return first.estimate(first.bound);
        }
        RimCrossing heaviest =
                Collections.max(first.crossings, Comparator.comparingDouble(crossing -> crossing.weight));
        double x = first.x - heaviest.offset * heaviest.unitX;
        double y = first.y - heaviest.offset * heaviest.unitY;
        Expansion floor = new Expansion(new Square(0, x, y, 0), x, y);
        return (floor.value < first.value ? floor : first).estimate(first.bound);
    }

    /**
     * Clients in a row make a trough with a level floor. A minorant is exact only along that row's direction, so it takes
     * an anchor on the floor to discard a square there without dividing it down to rounding.
     */
    private SquareSearch.Estimate<Point> moveAnchor(Square square, Expansion first, double cutoff) {
        Expansion best = first;
        Expansion latest = first;
        double bound = first.bound;
        boolean gaining = SMALL_SQUARE * square.half() < frame.everywhere().half();
        for (int move = 0; move < MOST_ANCHOR_MOVES && gaining && bound < cutoff; move++) {
            latest = new Expansion(square, latest.x + latest.lowest.x(), latest.y + latest.lowest.y());
            best = latest.value < best.value ? latest : best;
            gaining = cutoff - latest.bound < (cutoff - bound) / 4;
            bound = Math.max(bound, latest.bound);
        }
        return best.estimate(bound);
    }

    /** One pass over the clients: the value at an anchor, and the bound that follows for a square round it. */
    private final class Expansion {
        private final double x;
        private final double y;
        private final List<RimCrossing> crossings = new ArrayList<>();
        private final Minorant minorant;
        private final Minorant.Lowest lowest;
        private final double bound;
        private double value;
        private double kinksOfCrossings;
        private double remainderSize;
        private double secantSize;

        /** With {@link #leastSecantSize}, the least that those sizes can be anywhere in the square. */
        private double leastRemainderSize;

        private double leastSecantSize;

        Expansion(Square square, double x, double y) {
            this.x = x;
            this.y = y;
            minorant = new Minorant(square, x, y, frame.radius());
            value = pullX * x + pullY * y;
            minorant.addLinear(value, pullX, pullY);
            RimTerm term = new RimTerm(frame);
            term.step(x, y);
            for (int client : weighted) {
                add(client, term);
            }
            if ((isShallow && !crossings.isEmpty()) || RimCrossing.areInLine(crossings)) {
                RimCrossing.splitByDepth(crossings, minorant);
            }
            RimCrossing.balance(crossings, minorant);
            crossings.forEach(crossing -> crossing.addTo(minorant));
            lowest = minorant.lowest();
            value += margin(remainderSize, secantSize);
            bound = Math.max(leastPossible, lowest.value())
                    + MARGIN_OF_A_BOUND * margin(leastRemainderSize, leastSecantSize);
        }

        private void add(int client, RimTerm term) {
            term.measure(client);
            double weight = weights.get(client);
            value += weight * (term.curved() + term.kink());
            remainderSize += weight * Math.abs(term.remainder());
            secantSize += weight * Math.abs(term.growth());
            leastRemainderSize += weight * term.leastRemainderWithin(minorant.reach());
            leastSecantSize += weight * Math.max(0, Math.abs(term.growth()) - minorant.reach());
            minorant.addLinear(weight * term.curved(), weight * term.curvedSlopeX(), weight * term.curvedSlopeY());
            if (Math.abs(term.offset()) < minorant.reach()) {
                crossings.add(new RimCrossing(weight, term));
                kinksOfCrossings += weight * term.kink();
            } else {
                double multiplier = Math.copySign(weight, term.offset());
                double counted = weight * term.side();
                minorant.add(multiplier, counted, term.offset(), term.unitX(), term.unitY());
                minorant.allowForTie(multiplier - counted, term.tie());
            }
        }

        /** Returns the lead that is too small to count: for its row's size, or for the rounding of the centre. */
        private double margin(double remainder, double secant) {
            double stride = Math.hypot(x, y);
            if (frame.leastViolation() == 0 || stride == 0) {
                return 0;
            }
            double ofValleys = Math.hypot(pullX, pullY) * frame.tie() * Math.min(1, stride / frame.radius());
            return frame.leastViolation() * Math.min(remainder, secant)
                    + Math.min(1, frame.tie() / stride) * remainder
                    + ofValleys;
        }

        SquareSearch.Estimate<Point> estimate(double boundOfSquare) {
            return new SquareSearch.Estimate<>(boundOfSquare, new Point(x, y), value);
        }
    }
}
