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

    /**
     * Starts the multipliers for a shallow arc. Its clients all pull along nearly one line, where {@link #balance} gets
     * stuck. On a line the best multipliers are −w up to some depth and w beyond it.
     */
    static void splitByDepth(List<RimCrossing> crossings, Minorant others, WeightedSelection selection) {
        double pull = others.slopeX() * crossings.get(0).unitX + others.slopeY() * crossings.get(0).unitY;
        long[] depths = new long[crossings.size()];
        double[] weights = new double[depths.length];
        double total = 0;
        double counted = 0;
        for (int i = 0; i < depths.length; i++) {
            depths[i] = WeightedSelection.key(crossings.get(i).offset + others.reach());
            weights[i] = crossings.get(i).weight;
            total += weights[i];
            counted += crossings.get(i).counted;
        }
        double inside = Math.max(0, (total + pull - counted) / 2);
        double split = crossings.get(selection.select(depths, weights, depths.length, inside)).offset;
        for (RimCrossing crossing : crossings) {
            pull += crossing.moveTo(Math.signum(crossing.offset - split) * crossing.weight);
        }
        for (RimCrossing crossing : crossings) {
            if (crossing.offset == split) {
                pull += crossing.moveTo(-pull);
            }
        }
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
