package org.invloc.api.spi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.invloc.api.Clients;
import org.invloc.api.LinearRow;
import org.invloc.api.Method;
import org.invloc.api.Nouns;
import org.invloc.api.Point;
import org.invloc.api.Row;
import org.invloc.api.RowOrigin;
import org.invloc.api.Site;
import org.invloc.api.Values;
import org.invloc.internal.api.passes.Chunks;
import org.invloc.internal.api.rows.BindingRows;
import org.jspecify.annotations.Nullable;

/**
 * Makes the paper's row against a rival x: Σ ŵᵢ (φᵢ(x) − φᵢ(target)) ≥ F(target) − F(x), where F is any constant.
 * A share s adds s·φᵢ(x) to each coefficient, or s times whatever {@link Terms#shareBase} gives, and takes s·F(x) off
 * the right-hand side.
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
    private final double targetsConstant;
    private final List<Site> rivals = new ArrayList<>();

    /** Measured when first needed, since the target often stands up to its first rival. */
    private double @Nullable [] atTarget;

    private double largestAtTarget;

    SecantRows(Problem problem, Terms<S> terms, S target) {
        clients = problem.clients();
        share = problem.setup().share();
        this.terms = terms;
        resolution = terms.resolution(Ties.of(clients, target));
        this.target = target;
        targetsConstant = constantAt(target);
        rivalsCloseIn = target instanceof Point && problem.setup().method() == Method.EXACT;
    }

    /** Returns the row, unless the rival's lead under these weights is only rounding. */
    Optional<Row> against(S rival, Values weights) {
        if (rival.equals(target)) {
            return Optional.empty();
        }
        double[] own = atTarget();
        double constant = rightHandSide(rival);
        double[] coefficients = differences(rival, own, constant);
        if (!leadsBeyondRounding(coefficients, constant, own, weights)) {
            return Optional.empty();
        }
        rivals.add(rival);
        return Optional.of(
                LinearRow.atLeast(Values.owning(coefficients), constant).withOrigin(new RowOrigin.RivalSite(rival)));
    }

    /** Constants that tie in the decimals typed, as 0.1 + 0.2 and 0.3 do, give zero. */
    private double rightHandSide(S rival) {
        double rivalsConstant = constantAt(rival);
        double difference = targetsConstant - rivalsConstant - share * rivalsConstant;
        return Math.abs(difference) <= constantRounding() ? 0 : difference;
    }

    private double constantRounding() {
        return targetsConstant == 0 ? 0 : Ties.rounding(2 * targetsConstant);
    }

    private double constantAt(S site) {
        double constant = terms.constantAt(site);
        if (!(constant >= 0 && Double.isFinite(constant))) {
            throw new IllegalStateException(
                    "the sum's constant is " + constant + " at " + site + ", but must be finite and not negative");
        }
        return constant;
    }

    /** No search sees a lead within the rounding of the score, and beside a close rival's row that may be much. */
    double unseenViolation(Values weights, Map<Row, Double> multipliers) {
        double[] own = atTarget;
        return own == null
                ? 0
                : new BindingRows(multipliers, row -> RowOrigin.rivalOf(row).isPresent())
                        .hiddenViolation(weights, client -> Ties.rounding(own[client]), constantRounding());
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

    private double[] differences(S rival, double[] own, double constant) {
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
            zeroTies(differences, constant);
        }
        return differences;
    }

    private void zeroTies(double[] differences, double constant) {
        double largest = Arrays.stream(differences).map(Math::abs).max().orElse(0);
        // Where the constants alone set the rival apart, huge weights on the terms' rounding must not outweigh them.
        double tie =
                constant != 0 && largest <= resolution ? resolution : Math.min(resolution, NEGLIGIBLE_SHARE * largest);
        for (int i = 0; i < differences.length; i++) {
            if (Math.abs(differences[i]) <= tie) {
                differences[i] = 0;
            }
        }
    }

    private boolean leadsBeyondRounding(double[] coefficients, double constant, double[] own, Values weights) {
        double lead = constant;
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
                && (constant > 0
                        || IntStream.range(0, own.length)
                                .anyMatch(i -> weights.get(i) > 0 && !(Math.abs(coefficients[i]) <= resolution)));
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
        Stream<Site> blamed = multipliers.isEmpty()
                ? rivals.stream()
                : multipliers.keySet().stream().flatMap(row -> RowOrigin.rivalOf(row).stream());
        List<String> names = blamed.map(clients::nameOf).toList();
        if (names.isEmpty()) {
            return Optional.empty();
        }
        String better = "better than the target" + (share == 0 ? "" : " by more than the share allowed");
        if (names.size() == 1 && multipliers.size() == 1) {
            return Optional.of(
                    Nouns.of(clients).in("Under every allowed weighting, ") + names.get(0) + " is " + better + ".");
        }
        List<String> latest = names.subList(Math.max(0, names.size() - RIVALS_NAMED), names.size());
        return Optional.of(Nouns.of(clients).in("Every allowed weighting leaves some site ") + better + ", such as "
                + String.join("; or ", latest) + ".");
    }
}
