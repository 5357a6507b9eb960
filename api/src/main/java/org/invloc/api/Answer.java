package org.invloc.api;

import java.util.List;
import java.util.stream.Stream;

/** What the answers to all questions share. Each is immutable and thread-safe. */
public interface Answer {
    /** Returns the providers and settings used. */
    Provenance provenance();

    /** Returns what the user should know about this answer. */
    List<Warning> warnings();

    /** Returns an answer of the same class that has these warnings in place of its own. */
    Answer withWarnings(List<Warning> warnings);

    /** Returns an answer of the same class with these warnings before its own, such as those about its input. */
    default Answer withEarlierWarnings(List<Warning> earlier) {
        return withWarnings(Stream.concat(earlier.stream(), warnings().stream()).toList());
    }
}
