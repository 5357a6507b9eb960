package org.invloc.api.spi;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.LinearRow;
import org.invloc.api.Method;
import org.invloc.api.Point;
import org.invloc.api.Row;
import org.invloc.api.Site;
import org.invloc.api.Values;
import org.invloc.internal.api.passes.Chunks;
import org.invloc.internal.api.rows.BindingRows;
import org.jspecify.annotations.Nullable;

/**
 * Makes the paper's row against a rival x: Σ ŵᵢ (φᵢ(x) − φᵢ(target)) ≥ 0. A share s adds s·φᵢ(x) to each coefficient, or
 * s times whatever {@link Terms#shareBase} gives.
 */
final class SecantRows<S extends Site> {
    /** A tie is zeroed only in a row this much larger, since a close rival's row is small all over, and real. */
    private static final double NEGLIGIBLE_SHARE = 1e-7;

    /** In a row that is smaller than this share of the terms, their rounding is more than the loop lets pass. */
    private static final double CLOSE = 1e-5;

    private static final int RIVALS_NAMED = 3;

    private final Clients clients;
    private final Terms<S> terms;
    private final S target;
    private final double share;
    private final double resolution;
    private final boolean rivalsCloseIn;
    private final Map<Row, S> rivals = new LinkedHashMap<>();

    private BindingRows binding = BindingRows.NONE;

    /** Measured when first needed, since the target often stands up to its first rival. */
    private double @Nullable [] atTarget;

    private double largestAtTarget;

    SecantRows(Problem problem, Terms<S> terms, S target) {
        clients = problem.clients();
        share = problem.setup().share();
        this.terms = terms;
        resolution = terms.resolution(Ties.of(clients, target));
        this.target = target;
        rivalsCloseIn = target instanceof Point && problem.setup().method() == Method.EXACT;
    }

    /** Returns the row, unless the rival's lead under these weights is only rounding. */
    Optional<Row> against(S rival, Values weights) {
        if (rival.equals(target)) {
            return Optional.empty();
        }
        double[] own = atTarget();
        double[] coefficients = differences(rival, own);
        if (!leadsBeyondRounding(coefficients, own, weights)) {
            return Optional.empty();
        }
        Row row = LinearRow.atLeast(Values.owning(coefficients), 0);
        rivals.put(row, rival);
        return Optional.of(row);
    }

    void noteBinding(Map<Row, Double> multipliers) {
        binding = new BindingRows(multipliers, rivals::containsKey);
    }

    /** No search sees a lead within the rounding of the score, and beside a close rival's row that may be much. */
    double unseenViolation(Values weights) {
        double[] own = atTarget;
        return own == null ? 0 : binding.hiddenViolation(weights, client -> Ties.rounding(own[client]));
    }

    private double[] atTarget() {
        if (atTarget == null) {
            atTarget = new double[clients.size()];
            terms.values(target, atTarget);
            for (double value : atTarget) {
                if (Math.abs(value) > largestAtTarget) {
                    largestAtTarget = Math.abs(value);
                }
            }
        }
        return atTarget;
    }

    private double[] differences(S rival, double[] own) {
        double[] differences = new double[own.length];
        terms.values(rival, differences);
        boolean mayHoldTies = false;
        for (int i = 0; i < differences.length; i++) {
            differences[i] = differences[i] - own[i] + share * terms.shareBase(own[i], differences[i]);
            if (Math.abs(differences[i]) <= resolution) {
                mayHoldTies = true;
            }
        }
        if (rivalsCloseIn && Arrays.stream(differences).allMatch(size -> Math.abs(size) < CLOSE * largestAtTarget)) {
            // Rounded up, the row is weaker than the true one, and cannot cut off the answer.
            Arrays.setAll(differences, i -> differences[i] + Ties.rounding(own[i]));
        } else if (mayHoldTies) {
            zeroTies(differences);
        }
        return differences;
    }

    private void zeroTies(double[] differences) {
        double largest = Arrays.stream(differences).map(Math::abs).max().orElse(0);
        double tie = Math.min(resolution, NEGLIGIBLE_SHARE * largest);
        for (int i = 0; i < differences.length; i++) {
            if (Math.abs(differences[i]) <= tie) {
                differences[i] = 0;
            }
        }
    }

    private boolean leadsBeyondRounding(double[] coefficients, double[] own, Values weights) {
        double lead = 0;
        double score = 0;
        for (Lead part : Chunks.map(own.length, (from, to) -> leadAmong(from, to, coefficients, own, weights))) {
            lead += part.lead();
            score += part.score();
        }
        if (lead <= 0) {
            return false;
        }
        // The whole score's rounding is a quick upper bound on that of the terms which differ.
        // A lead that is not a number counts too, so that the loop reports the faulty terms.
        boolean isClear = lead > Ties.rounding(score) || !(lead <= roundingOfDifferences(coefficients, own, weights));
        return isClear
                && IntStream.range(0, own.length)
                        .anyMatch(i -> weights.get(i) > 0 && !(Math.abs(coefficients[i]) <= resolution));
    }

    /** A rival's lead among some clients, and the size of the target's score there. */
    private record Lead(double lead, double score) {}

    private static Lead leadAmong(int from, int to, double[] coefficients, double[] own, Values weights) {
        double lead = 0;
        double score = 0;
        for (int i = from; i < to; i++) {
            lead -= weights.get(i) * coefficients[i];
            score += weights.get(i) * Math.abs(own[i]);
        }
        return new Lead(lead, score);
    }

    private static double roundingOfDifferences(double[] coefficients, double[] own, Values weights) {
        double rounding = 0;
        for (int i = 0; i < coefficients.length; i++) {
            rounding += coefficients[i] == 0 ? 0 : weights.get(i) * Math.ulp(own[i]);
        }
        return rounding;
    }

    /** Names the rivals in the proof. Without a proof all rivals count, if there are any. */
    Optional<String> explain(Map<Row, Double> multipliers) {
        List<String> names = rivals.entrySet().stream()
                .filter(entry -> multipliers.isEmpty() || multipliers.containsKey(entry.getKey()))
                .map(entry -> clients.nameOf(entry.getValue()))
                .toList();
        if (names.isEmpty()) {
            return Optional.empty();
        }
        String better = "better than the target" + (share == 0 ? "" : " by more than the share allowed");
        if (names.size() == 1 && multipliers.size() == 1) {
            return Optional.of("Under every allowed weighting, " + names.get(0) + " is " + better + ".");
        }
        List<String> latest = names.subList(Math.max(0, names.size() - RIVALS_NAMED), names.size());
        return Optional.of("Every allowed weighting leaves some site " + better + ", such as "
                + String.join("; or ", latest) + ".");
    }
}
