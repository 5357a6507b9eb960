package org.invloc.internal.roads.network;

import com.graphhopper.util.EdgeIteratorState;
import org.invloc.api.DistanceUnit;
import org.invloc.internal.roads.extract.RoadNetwork;

/** What a route is measured and chosen by. Searches add whole steps, so that equal routes tie exactly. */
public enum RouteLength {
    /** In steps of a millisecond. */
    TIME(DistanceUnit.MINUTE, 60_000),
    /** In steps of a millimetre. */
    DISTANCE(DistanceUnit.KILOMETRE, 1_000_000);

    private final DistanceUnit unit;
    private final double stepsPerUnit;

    RouteLength(DistanceUnit unit, double stepsPerUnit) {
        this.unit = unit;
        this.stepsPerUnit = stepsPerUnit;
    }

    DistanceUnit unit() {
        return unit;
    }

    /** Returns the steps along an open road, toward its base node. */
    long stepsToBase(EdgeIteratorState road, RoadNetwork network) {
        return switch (this) {
            case TIME -> network.weighting().calcEdgeMillis(road, true);
            case DISTANCE -> Math.round(road.getDistance() * 1000);
        };
    }

    double inUnit(long steps) {
        return steps / stepsPerUnit;
    }
}
