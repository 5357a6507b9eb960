package org.invloc.internal.circle.search;

import java.util.List;
import org.invloc.internal.circle.terms.RimTerm;
import org.invloc.internal.numerics.WeightedSelection;

/**
 * A client that the rim may pass through from some centre in a square. Any multiplier within its weight gives a true
 * bound; the static methods choose good ones for all crossings of the square.
 */
final class RimCrossing {
    private static final int BALANCING_PASSES = 3;

    /** The cosine of about 2.5°. It only chooses where the multipliers start. */
    private static final double IN_LINE = 0.999;

    final double weight;

    /** How far the client is outside the rim round the minorant's anchor. */
    final double offset;

    /** With {@link #unitY}, the direction from the client to that anchor. */
    final double unitX;

    final double unitY;

    /** The multiplier that the client has at the target, whose linear part is in the minorant already. */
    private final double counted;

    private final double tie;
    private double multiplier;

    RimCrossing(double weight, RimTerm term) {
        this.weight = weight;
        offset = term.offset();
        unitX = term.unitX();
        unitY = term.unitY();
        tie = term.tie();
        counted = weight * term.side();
        multiplier = counted;
    }

    void addTo(Minorant minorant) {
        minorant.add(multiplier, counted, offset, unitX, unitY);
        minorant.allowForTie(multiplier - counted, tie);
    }

    /** Tells whether several crossings pull along nearly one line, as those of two rims that touch do. */
    static boolean areInLine(List<RimCrossing> crossings) {
        for (int i = 1; i < crossings.size(); i++) {
            if (Math.abs(crossings.get(i).cosineTo(crossings.get(0))) < IN_LINE) {
                return false;
            }
        }
        return crossings.size() > 1;
    }

    /**
     * Starts the multipliers of crossings that pull along nearly one line, where {@link #balance} gets stuck. On a line
     * the best multipliers are −w up to some depth and w beyond it, with the signs turned for a client on the far side.
     */
    static void splitByDepth(List<RimCrossing> crossings, Minorant others) {
        RimCrossing first = crossings.get(0);
        double pull = others.slopeX() * first.unitX + others.slopeY() * first.unitY;
        long[] depths = new long[crossings.size()];
        double[] weights = new double[depths.length];
        double[] facing = new double[depths.length];
        double total = 0;
        double counted = 0;
        for (int i = 0; i < depths.length; i++) {
            RimCrossing crossing = crossings.get(i);
            facing[i] = Math.copySign(1, crossing.cosineTo(first));
            depths[i] = WeightedSelection.key(facing[i] * crossing.offset + others.reach());
            weights[i] = crossing.weight;
            total += weights[i];
            counted += facing[i] * crossing.counted;
        }
        double inside = Math.max(0, (total + pull - counted) / 2);
        int middle = new WeightedSelection().select(depths, weights, depths.length, inside);
        double split = facing[middle] * crossings.get(middle).offset;
        for (int i = 0; i < depths.length; i++) {
            RimCrossing crossing = crossings.get(i);
            pull += facing[i] * crossing.moveTo(Math.signum(crossing.offset - facing[i] * split) * crossing.weight);
        }
        for (int i = 0; i < depths.length; i++) {
            if (crossings.get(i).offset == facing[i] * split) {
                pull += facing[i] * crossings.get(i).moveTo(-facing[i] * pull);
            }
        }
    }

    private double cosineTo(RimCrossing other) {
        return unitX * other.unitX + unitY * other.unitY;
    }

    /** Raises the linear part's least value on the disc round the square, one multiplier at a time. */
    static void balance(List<RimCrossing> crossings, Minorant others) {
        double slopeX = others.slopeX();
        double slopeY = others.slopeY();
        for (RimCrossing crossing : crossings) {
            slopeX += (crossing.multiplier - crossing.counted) * crossing.unitX;
            slopeY += (crossing.multiplier - crossing.counted) * crossing.unitY;
        }
        for (int pass = 0; pass < BALANCING_PASSES; pass++) {
            for (RimCrossing crossing : crossings) {
                double along = slopeX * crossing.unitX + slopeY * crossing.unitY;
                double across = Math.abs(slopeX * crossing.unitY - slopeY * crossing.unitX);
                double sine = crossing.offset / others.reach();
                double change =
                        crossing.moveTo(crossing.multiplier - along + across * sine / Math.sqrt(1 - sine * sine));
                slopeX += change * crossing.unitX;
                slopeY += change * crossing.unitY;
            }
        }
    }

    /** Moves the multiplier as near to a value as the weight allows, and returns by how much it changed. */
    private double moveTo(double wanted) {
        double before = multiplier;
        multiplier = Math.max(-weight, Math.min(weight, wanted));
        return multiplier - before;
    }
}
