package org.invloc.api.spi;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.invloc.api.Clients;
import org.invloc.api.LinearRow;
import org.invloc.api.Row;
import org.invloc.api.Site;
import org.invloc.api.Values;

/**
 * Makes the paper's row against a rival x: Σ ŵᵢ (φᵢ(x) − φᵢ(target)) ≥ 0. A share s adds s·φᵢ(x) to each coefficient, or
 * s times whatever {@link Terms#shareBase} gives.
 */
final class SecantRows<S extends Site> {
    /** A tie is zeroed only in a row this much larger, since a close rival's row is small all over, and real. */
    private static final double NEGLIGIBLE_SHARE = 1e-7;

    private static final int RIVALS_NAMED = 3;

    private final Clients clients;
    private final Terms<S> terms;
    private final double[] atTarget;
    private final double share;
    private final double resolution;
    private final Map<Row, S> rivals = new LinkedHashMap<>();

    SecantRows(Problem problem, Terms<S> terms, S target) {
        clients = problem.clients();
        share = problem.setup().share();
        this.terms = terms;
        resolution = terms.resolution(Ties.of(clients, target));
        atTarget = new double[clients.size()];
        terms.values(target, atTarget);
    }

    /** Returns the row, unless the rival's lead under these weights is only rounding. */
    Optional<Row> against(S rival, Values weights) {
        double[] coefficients = differences(rival);
        double lead = 0;
        double rounding = 0;
        double largestThatCounts = 0;
        for (int i = 0; i < coefficients.length; i++) {
            if (weights.get(i) > 0 && coefficients[i] != 0) {
                lead -= weights.get(i) * coefficients[i];
                rounding += weights.get(i) * Math.ulp(atTarget[i]);
                largestThatCounts = Math.max(largestThatCounts, Math.abs(coefficients[i]));
            }
        }
        if (lead <= rounding || largestThatCounts <= resolution) {
            return Optional.empty();
        }
        Row row = LinearRow.atLeast(Values.owning(coefficients), 0);
        rivals.put(row, rival);
        return Optional.of(row);
    }

    private double[] differences(S rival) {
        double[] differences = new double[atTarget.length];
        terms.values(rival, differences);
        double largest = 0;
        for (int i = 0; i < differences.length; i++) {
            differences[i] = differences[i] - atTarget[i] + share * terms.shareBase(atTarget[i], differences[i]);
            largest = Math.max(largest, Math.abs(differences[i]));
        }
        double tie = Math.min(resolution, NEGLIGIBLE_SHARE * largest);
        for (int i = 0; i < differences.length; i++) {
            if (Math.abs(differences[i]) <= tie) {
                differences[i] = 0;
            }
        }
        return differences;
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
