package org.invloc.api.spi;

import java.util.List;

/**
 * What all kinds of provider tell about themselves. A provider is stateless and thread-safe, and cheap to
 * construct: every installed one is constructed at start-up, so it loads its libraries only when it is used.
 */
public interface Provider {
    /** Returns the name by which users choose it: lower case, and unique among its kind. */
    String id();

    /** Returns other spellings of its id, by which users may choose it too. */
    default List<String> aliases() {
        return List.of();
    }

    /** Returns one line on what it does. */
    String description();

    /** Returns the settings that it reads. */
    default List<Parameter> parameters() {
        return List.of();
    }

    /** Returns its rank when a solver is chosen automatically; the highest that supports the problem wins. */
    default int priority() {
        return 0;
    }

    /** Tells whether it can run on this machine. Asked only when it is about to be chosen, or listed. */
    default Support availability() {
        return Support.yes();
    }
}
