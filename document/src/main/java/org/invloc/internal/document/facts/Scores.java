package org.invloc.internal.document.facts;

import java.util.Optional;
import org.invloc.api.Clients;
import org.invloc.api.Provenance;
import org.invloc.api.Score;
import org.invloc.internal.document.words.Amounts;

/** What a score's label tells about its number. */
public final class Scores {
    /** Amounts that differ by less than this share differ by rounding in the forward solver. */
    public static final double NEGLIGIBLE_SHARE = 1e-9;

    private Scores() {}

    /** Returns the unit of a score that is a distance, such as " km", and nothing otherwise. */
    public static String unit(Score score, Provenance provenance, Clients clients) {
        return score.label().contains("distance") ? Amounts.distanceUnit(clients, provenance) : "";
    }

    /** Returns "a total cost of 1,250", or "3 sites". It has every digit, since it is compared with others. */
    public static String phrase(Score score, Provenance provenance, Clients clients) {
        return score.label().equals("number of sites")
                ? Amounts.count((int) score.value(), "site")
                : "a " + score.label() + " of " + Amounts.full(score.value()) + unit(score, provenance, clients);
    }

    public static boolean includesTransportCost(Score score) {
        return score.label().equals("total cost");
    }

    /** Tells whether two scores differ by rounding at most. */
    public static boolean tie(Score one, Score other) {
        return Math.abs(one.value() - other.value()) <= NEGLIGIBLE_SHARE * Math.abs(one.value());
    }

    /** Turns a total weighted distance into one that a reader can picture: "1,536 km on average". */
    public static Optional<String> average(Score score, Provenance provenance, Clients clients) {
        double mean = score.value() / clients.weights().sum();
        return score.label().startsWith("total weighted distance") && Double.isFinite(mean)
                ? Optional.of(Amounts.distance(mean) + unit(score, provenance, clients) + " on average")
                : Optional.empty();
    }
}
