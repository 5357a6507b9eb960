package org.invloc.internal.document.content;

import java.util.List;

/**
 * What an answer says to people. Every string is plain text that may hold a user's own, so a renderer must escape it.
 * A part is worked out only when it is asked for.
 */
public interface Document {
    Headline headline();

    /** Returns the sentences that follow the headline: why, what else is known, and what to try. */
    default List<String> remarks() {
        return List.of();
    }

    default List<Figure> figures() {
        return List.of();
    }

    /** Returns the tables, the main one first. */
    default List<Table> tables(Room room) {
        return List.of();
    }

    /** Returns the layers of the map, and the charts. */
    Drawing drawing();

    /** Says how the answer was computed. */
    String settings();
}
