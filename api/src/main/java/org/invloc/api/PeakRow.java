package org.invloc.api;

/**
 * The condition maxᵢ aᵢŵᵢ ≤ maxᵢ bᵢŵᵢ on the new weights ŵ. It is not convex, so a general master needs a binary for
 * each client; rows with equal a, whose every bᵢ is aᵢ or zero, can share theirs.
 *
 * @param left a, none negative
 * @param right b, none negative
 */
public record PeakRow(Values left, Values right) implements Row {
    /** Refuses sides of different sizes. */
    public PeakRow {
        if (left.size() != right.size()) {
            throw new IllegalArgumentException("A peak row has " + left.size() + " coefficients on the left, but "
                    + right.size() + " on the right.");
        }
    }

    /** Divides the excess of the left peak by that peak. */
    @Override
    public double violation(Values weights) {
        double leftPeak = 0;
        double rightPeak = 0;
        for (int i = 0; i < left.size(); i++) {
            leftPeak = Math.max(leftPeak, left.get(i) * weights.get(i));
            rightPeak = Math.max(rightPeak, right.get(i) * weights.get(i));
        }
        return leftPeak == 0 ? 0 : Math.max(0, 1 - rightPeak / leftPeak);
    }
}
