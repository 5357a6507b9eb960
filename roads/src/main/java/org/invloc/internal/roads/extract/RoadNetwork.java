package org.invloc.internal.roads.extract;

import com.graphhopper.routing.util.EncodingManager;
import com.graphhopper.routing.weighting.Weighting;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.index.LocationIndexTree;
import com.graphhopper.util.EdgeIteratorState;
import com.graphhopper.util.shapes.BBox;
import java.util.Optional;

/**
 * An imported extract. It is all on the heap, and any number of threads may read it.
 *
 * @param name the extract's, for messages
 * @param statedBounds what the extract says that it covers
 */
public record RoadNetwork(
        String name,
        Optional<BBox> statedBounds,
        WayOfTravel travel,
        BaseGraph graph,
        EncodingManager encoding,
        Weighting weighting,
        LocationIndexTree index) {
    /** Tells whether a stretch of road may be travelled, from its base node or else toward it. */
    public boolean isOpen(EdgeIteratorState road, boolean reverse) {
        return Double.isFinite(weighting.calcEdgeWeight(road, reverse));
    }
}
