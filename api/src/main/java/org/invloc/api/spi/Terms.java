package org.invloc.api.spi;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.invloc.api.Site;
import org.invloc.api.Values;

/**
 * A function φᵢ of the site for each client: its distance, or its term in a {@link SumObjective}.
 *
 * @param <S> the kind of site
 */
@FunctionalInterface
public interface Terms<S extends Site> {
    /** Returns φᵢ(site). */
    double value(int client, S site);

    /** Writes φᵢ(site) for every client into an array with one place for each. */
    default void values(S site, double[] into) {
        for (int i = 0; i < into.length; i++) {
            into[i] = value(i, site);
        }
    }

    /** Returns Σ wᵢ·φᵢ(site). */
    default double sum(S site, Values weights) {
        double sum = 0;
        for (int i = 0; i < weights.size(); i++) {
            sum += weights.get(i) * value(i, site);
        }
        return sum;
    }

    /**
     * Returns F, if the sum has a term F(site) that no weight multiplies, such as the cost of opening the site. It is never
     * negative.
     */
    default Optional<ToDoubleFunction<S>> constant() {
        return Optional.empty();
    }

    /** Returns Σ wᵢ·φᵢ(site) + F(site), which is the score. */
    default double total(S site, Values weights) {
        return sum(site, weights) + constantAt(site);
    }

    /** Returns F(site), or zero if there is no {@link #constant}. */
    default double constantAt(S site) {
        return constant().map(term -> term.applyAsDouble(site)).orElse(0.0);
    }

    /** Returns how each φᵢ changes as the site moves, if the site is a point and that is known. */
    default Optional<Slopes> slopesAt(S site) {
        return Optional.empty();
    }

    /** Returns the greatest difference between two values of a φᵢ that is a tie. By default φ is a length. */
    default double resolution(Ties ties) {
        return ties.length();
    }

    /**
     * Returns a client's part in the amount of which a {@linkplain Setup#share() share} is taken, given its φ at the
     * target and at a rival. By default that amount is the rival's score. Terms that count the weight missed return
     * {@code 1 - atTarget}, the weight that the target covers, and override {@link Scoring#gap} to match. The
     * rival's {@link #constant} always counts toward the amount.
     */
    default double shareBase(double atTarget, double atRival) {
        return Math.abs(atRival);
    }
}
