package org.invloc.internal.document.facts;

import java.util.Optional;
import org.invloc.api.Clients;
import org.invloc.api.Provenance;
import org.invloc.api.Score;
import org.invloc.internal.document.words.Amounts;

/** What a score's label tells about its number. */
public final class Scores {
    private static final int AVERAGE_DIGITS = 4;

    private Scores() {}

    /** Returns " km" for a distance in kilometres, and nothing otherwise. */
    public static String unit(Score score, Provenance provenance) {
        return score.label().contains("distance") ? Amounts.distanceUnit(provenance) : "";
    }

    /** Turns a total weighted distance into one that a reader can picture: "1,536 km on average". */
    public static Optional<String> average(Score score, Provenance provenance, Clients clients) {
        double mean = score.value() / clients.weights().sum();
        return score.label().startsWith("total weighted distance") && Double.isFinite(mean)
                ? Optional.of(Amounts.full(mean, AVERAGE_DIGITS) + unit(score, provenance) + " on average")
                : Optional.empty();
    }
}
