package org.invloc.api;

import java.util.List;

/** What the answers to all questions share. Each is immutable and thread-safe. */
public interface Answer {
    /** Returns the providers and settings used. */
    Provenance provenance();

    /** Returns what the user should know about this answer. */
    List<Warning> warnings();

    /** Returns an answer of the same class that has these warnings in place of its own. */
    Answer withWarnings(List<Warning> warnings);
}
