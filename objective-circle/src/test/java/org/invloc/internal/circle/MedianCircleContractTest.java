package org.invloc.internal.circle;

import java.util.Map;
import org.invloc.api.Point;
import org.invloc.api.spi.Objective;
import org.invloc.tck.ObjectiveContract;

class MedianCircleContractTest extends ObjectiveContract<Point> {
    @Override
    protected Objective<Point> provider() {
        return new MedianCircle();
    }

    @Override
    protected Map<String, String> parameters() {
        return Map.of("radius", "2");
    }
}
