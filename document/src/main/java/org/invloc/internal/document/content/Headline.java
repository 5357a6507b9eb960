package org.invloc.internal.document.content;

import org.invloc.api.Status;
import org.invloc.internal.document.words.Names;

/**
 * The answer in one sentence.
 *
 * @param status how it ended
 * @param badge a word or two on how far it can be trusted
 * @param sentence the answer, which claims no more than the status allows
 */
public record Headline(Status status, String badge, String sentence) {
    /** Takes the badge from the status, and starts the sentence with a capital. */
    public static Headline of(Status status, String sentence) {
        return new Headline(status, badgeOf(status), Names.capitalised(sentence));
    }

    /** Avoids "optimal", which a reader takes to be said of the target. */
    public static String badgeOf(Status status) {
        return switch (status) {
            case OPTIMAL -> "proved";
            case APPROXIMATE -> "not proved";
            case INFEASIBLE -> "infeasible";
            case LIMIT -> "stopped";
        };
    }
}
