package org.invloc.internal.roads.network;

import static com.graphhopper.util.DistancePlaneProjection.DIST_PLANE;

import com.graphhopper.routing.ev.RoadClass;
import com.graphhopper.routing.ev.RoadEnvironment;
import com.graphhopper.routing.util.EdgeFilter;
import com.graphhopper.routing.util.SnapPreventionEdgeFilter;
import com.graphhopper.storage.index.Snap;
import com.graphhopper.util.EdgeIteratorState;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.invloc.internal.roads.extract.RoadNetwork;

/** Finds where a place joins the roads. GraphHopper's own search gives up after some tiles, whatever their size. */
final class NearestRoads {
    /** Most places lie this near a road, in metres, so a small box is tried first. */
    private static final double NEARBY = 60;

    private final RoadNetwork network;
    private final EdgeFilter joinable;

    NearestRoads(RoadNetwork network) {
        this.network = network;
        joinable = new SnapPreventionEdgeFilter(
                road -> network.isOpen(road, false) || network.isOpen(road, true),
                network.encoding().getEnumEncodedValue(RoadClass.KEY, RoadClass.class),
                network.encoding().getEnumEncodedValue(RoadEnvironment.KEY, RoadEnvironment.class),
                List.of("motorway", "tunnel", "bridge", "ferry"));
    }

    /** Returns the nearest point of the wanted roads that can be entered there, if one is within so many metres. */
    Optional<Snap> find(RouteEnd end, double reach, EdgeFilter wanted) {
        return DoubleStream.of(Math.min(NEARBY, reach), reach)
                .mapToObj(metres -> within(end, metres, wanted))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private Optional<Snap> within(RouteEnd end, double metres, EdgeFilter wanted) {
        Snap nearest = new Snap(end.latitude(), end.longitude());
        network.index().query(DIST_PLANE.createBBox(end.latitude(), end.longitude(), metres), id -> {
            EdgeIteratorState road = network.graph().getEdgeIteratorStateForKey(2 * id);
            if (wanted.accept(road) && joinable.accept(road)) {
                keepIfNearer(road, end, nearest);
            }
        });
        if (!nearest.isValid()) {
            return Optional.empty();
        }
        nearest.calcSnappedPoint(DIST_PLANE);
        nearest.setQueryDistance(DIST_PLANE.calcDenormalizedDist(nearest.getQueryDistance()));
        return Optional.of(nearest).filter(snap -> snap.getQueryDistance() <= metres);
    }

    private void keepIfNearer(EdgeIteratorState road, RouteEnd end, Snap nearest) {
        network.index().traverseEdge(end.latitude(), end.longitude(), road, (node, normed, piece, position) -> {
            if (normed < nearest.getQueryDistance()) {
                nearest.setQueryDistance(normed);
                nearest.setClosestEdge(road);
                nearest.setClosestNode(node);
                nearest.setWayIndex(piece);
                nearest.setSnappedPosition(position);
            }
        });
    }
}
