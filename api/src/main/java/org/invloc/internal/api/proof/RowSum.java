package org.invloc.internal.api.proof;

import org.invloc.api.LinearRow;
import org.invloc.api.Values;
import org.invloc.internal.api.passes.Chunks;

/**
 * A linear row under some weights.
 *
 * @param surplus Σ aᵢŵᵢ − constant
 * @param size Σ abs(aᵢŵᵢ) + abs(constant)
 */
record RowSum(double surplus, double size) {
    /** So many terms are added up by themselves, which keeps the rounding within {@link Tolerances#SUM_ROUNDING}. */
    private static final int RUN = 512;

    static RowSum of(LinearRow row, Values weights) {
        RowSum sum = new RowSum(0, 0);
        if (row.isGroup()) {
            sum = ofMembers(row.members(), weights);
        } else {
            for (RowSum part : Chunks.map(row.size(), (from, to) -> ofRange(row.coefficients(), weights, from, to))) {
                sum = sum.plus(part);
            }
        }
        return sum.plus(new RowSum(-row.constant(), Math.abs(row.constant())));
    }

    private static RowSum ofMembers(int[] members, Values weights) {
        Values ofGroup = Values.generate(members.length, k -> weights.get(members[k]));
        return ofRange(Values.filled(members.length, 1), ofGroup, 0, members.length);
    }

    private static RowSum ofRange(Values coefficients, Values weights, int from, int to) {
        if (to - from > RUN) {
            int middle = (from + to) >>> 1;
            return ofRange(coefficients, weights, from, middle).plus(ofRange(coefficients, weights, middle, to));
        }
        double sum = 0;
        double size = 0;
        for (int i = from; i < to; i++) {
            double term = coefficients.get(i) * weights.get(i);
            sum += term;
            size += Math.abs(term);
        }
        return new RowSum(sum, size);
    }

    private RowSum plus(RowSum other) {
        return new RowSum(surplus + other.surplus, size + other.size);
    }

    /** Returns the {@linkplain LinearRow#violation violation}, which is not a number if a term is not finite. */
    double violation(LinearRow.Relation relation) {
        double shortfall = switch (relation) {
            case AT_LEAST -> -surplus;
            case EQUAL_TO -> Math.abs(surplus);
            case AT_MOST -> surplus;
        };
        return size == 0 ? 0 : Math.max(0, shortfall / size);
    }

    /** Returns the part of the surplus that rounding does not explain. */
    double beyondRounding() {
        return Math.copySign(Math.max(0, Math.abs(surplus) - Tolerances.SUM_ROUNDING * size), surplus);
    }
}
