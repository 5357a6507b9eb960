package org.invloc.internal.formats.matrix;

import java.util.List;
import org.invloc.api.Point;

/**
 * The clients or the sites that are sought in a matrix.
 *
 * @param noun "client" or "site"
 * @param degrees their longitudes and latitudes, or empty
 */
public record Roster(String noun, List<String> ids, List<Point> degrees) {
    public int size() {
        return ids.size();
    }
}
