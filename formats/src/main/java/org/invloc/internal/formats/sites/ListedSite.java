package org.invloc.internal.formats.sites;

import java.util.List;
import java.util.stream.Stream;
import org.invloc.api.Point;
import org.jspecify.annotations.Nullable;

/**
 * One candidate site, with the rows that tell of it.
 *
 * @param rows one from each file that has the site; none if it comes from a matrix or is a client's place
 */
record ListedSite(String id, @Nullable Point place, List<SiteRow> rows, boolean exists) {
    /** A row of a file. */
    record SiteRow(SiteFile file, int number) {}

    boolean mayStandAt(@Nullable Point other) {
        return place == null || other == null || SiteFile.isSamePlace(place, other);
    }

    /** Returns this site with what a later file says of it. */
    ListedSite joinedWith(ListedSite later) {
        if (later.exists && !later.file().table().hasOwnIds() && (place == null || later.place == null)) {
            throw later.file()
                    .error("no column holds the ids, so it is not clear which candidates these are. "
                            + later.file().table().choices() + " Head that of the ids \"id\".");
        }
        return new ListedSite(
                id, place, Stream.concat(rows.stream(), later.rows.stream()).toList(), exists || later.exists);
    }

    /** Returns the first file that has it. */
    SiteFile file() {
        return rows.get(0).file();
    }
}
