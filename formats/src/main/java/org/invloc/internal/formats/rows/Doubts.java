package org.invloc.internal.formats.rows;

import org.invloc.internal.formats.header.ReadOptions;
import org.invloc.internal.formats.io.FileMessages;

/** Refuses a row that could be a client but is more likely something else, unless the user vouches for all rows. */
record Doubts(ReadOptions options, FileMessages messages) {
    /** Takes what the row looks like, and what to do if it is that. */
    void raise(String place, String suspicion, String remedy) {
        if (!options.has(ReadOptions.Switch.ALL_ROWS)) {
            throw messages.error(
                    place, suspicion + ". " + remedy + ". If it is a place like the others, give `all-rows`.");
        }
    }
}
