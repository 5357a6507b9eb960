package org.invloc.api;

import java.util.List;

/**
 * Something an objective can tell about its answer, such as the clients that hold a minimax target in place. The kinds
 * are those that files and pages can show; later releases may add more.
 */
public sealed interface Detail permits Detail.Quantity, Detail.Group, Detail.Rivals, Assignment {
    /** Returns a stable key for programs, in camel case. */
    String key();

    /** Returns a few words for people, starting with a capital. */
    String label();

    /**
     * A number.
     *
     * @param key a stable key for programs
     * @param label a few words for people
     * @param value the number
     */
    record Quantity(String key, String label, double value) implements Detail {}

    /**
     * A few clients.
     *
     * @param key a stable key for programs
     * @param label a few words for people
     * @param clients their indices
     */
    record Group(String key, String label, List<Integer> clients) implements Detail {
        /** Copies the list. */
        public Group {
            clients = List.copyOf(clients);
        }
    }

    /**
     * Other sites, such as those that tie with the target under the new weights.
     *
     * @param key a stable key for programs
     * @param label a few words for people
     * @param sites the sites
     */
    record Rivals(String key, String label, List<Site> sites) implements Detail {
        /** Copies the list. */
        public Rivals {
            sites = List.copyOf(sites);
        }
    }
}
