package org.invloc.internal.gis.geometry;

import org.invloc.api.InvalidInputException;
import org.invloc.formats.spi.FormatInput;

/** Words the refusal of anything but single points. */
public final class OtherGeometry {
    private OtherGeometry() {}

    /** Takes a clause such as "record 3 holds a polygon". */
    public static InvalidInputException refusal(FormatInput input, String finding) {
        return input.error(finding + ", but a client needs a single point. Export the centroids as a layer of points.");
    }
}
