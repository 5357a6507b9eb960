package org.invloc.internal.formats.rows;

import java.util.function.Supplier;
import org.invloc.internal.formats.header.ReadOptions;
import org.invloc.internal.formats.io.FileLimits;
import org.invloc.internal.formats.io.FileMessages;

/** Counts the rows that lack a coordinate or a weight. At the end they are refused together, or reported as skipped. */
final class IncompleteRows {
    static final String REMEDY = "leave out such rows with `skip-incomplete`";

    private final boolean maySkip;
    private final FileMessages messages;
    private long count;
    private String firstPlace = "";
    private String firstLack = "";

    IncompleteRows(ReadOptions options, FileMessages messages) {
        maySkip = options.has(ReadOptions.Switch.SKIP_INCOMPLETE);
        this.messages = messages;
    }

    boolean maySkip() {
        return maySkip;
    }

    /** Takes so many rows, and for the first of all its place and a clause on what it lacks. */
    void add(long rows, Supplier<String> place, Supplier<String> lack) {
        if (count == 0) {
            firstPlace = place.get();
            firstLack = lack.get();
        }
        count += rows;
        if (count > FileLimits.CLIENTS) {
            throw messages.error(
                    firstPlace,
                    "more than " + FileLimits.CLIENTS
                            + " rows lack coordinates or a weight, which is the limit. Remove them.");
        }
    }

    void finish(int clients) {
        if (count == 0) {
            return;
        }
        String rows = FileMessages.count(count, "row") + " of " + (count + clients) + (count == 1 ? " lacks" : " lack")
                + " coordinates or a weight";
        if (clients == 0) {
            throw messages.error(firstPlace, firstLack + ", and no row is complete. Fill them in.");
        }
        if (!maySkip) {
            throw messages.error(firstPlace, firstLack + ". In all, " + rows + ". Fill them in, or " + REMEDY + ".");
        }
        messages.warn(
                "skipped-rows",
                firstPlace,
                rows + ", and " + FileMessages.wasOrWere(count) + " left out. This is the first.");
    }
}
