package org.invloc.api;

import java.util.Optional;

/**
 * Data beyond the clients' columns that an objective reads, such as {@link Candidates}. It travels with the clients, so
 * every question and every provider sees it. A plug-in may bring its own kind. Immutable and thread-safe.
 */
public interface Attachment {
    /** Names the data in a sentence, in lower case: "candidate sites". */
    String description();

    /**
     * Names the distances that this brings, if it does. They replace the norm, so the clients need no coordinates, and
     * a result gives this name as its norm.
     */
    default Optional<String> distanceName() {
        return Optional.empty();
    }

    /**
     * Says what to call the clients and their weights, if this makes them stand for something else.
     */
    default Optional<Nouns> nouns() {
        return Optional.empty();
    }
}
