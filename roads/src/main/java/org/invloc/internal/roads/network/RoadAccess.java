package org.invloc.internal.roads.network;

import static com.graphhopper.util.DistancePlaneProjection.DIST_PLANE;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import com.graphhopper.routing.util.EdgeFilter;
import com.graphhopper.storage.index.Snap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Warning;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.roads.extract.RoadNetwork;

/** Joins all places to one part of the network, that in which most of them lie, and refuses those that lie off it. */
final class RoadAccess {
    /** The farthest that a place may lie from a road, in metres. */
    private static final int REACH = 1000;

    /** From here on, the way to the road is worth a warning. */
    private static final int FAR = 250;

    /** A road this little beyond the nearest is as good, where that is only a closed yard or a stray path. */
    private static final int SLACK = 100;

    private static final int MOST_NAMED = 10;

    /** A place with its nearest road, and the nearest of one part if that is as good. */
    private record Joint(RouteEnd end, Optional<Snap> nearest, Optional<Snap> joined) {
        double metres() {
            return joined.orElseThrow().getQueryDistance();
        }

        boolean passesNearer() {
            return metres() > nearest.orElseThrow().getQueryDistance() + 1;
        }
    }

    private final RoadNetwork network;
    private final Deadline deadline;
    private final NearestRoads roads;
    private final NetworkParts parts;
    private final List<Joint> joints;

    /** @throws InvalidInputException naming the places that cannot be joined */
    RoadAccess(RoadNetwork network, List<RouteEnd> ends, Deadline deadline) {
        this.network = network;
        this.deadline = deadline;
        roads = new NearestRoads(network);
        parts = new NetworkParts(network);
        List<Joint> toLargest = joinAll(ends, NetworkParts.LARGEST);
        int home = mostCommonPart(toLargest);
        joints = home == NetworkParts.LARGEST ? toLargest : joinAll(ends, home);
        refuseStrays();
    }

    /** Returns where each place joins, in their order. */
    List<Snap> snaps() {
        return joints.stream().map(joint -> joint.joined().orElseThrow()).toList();
    }

    List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        named(joint -> joint.metres() > FAR)
                .map(names -> "The way to the road is not counted, and is over " + FAR + " m for " + names + ".")
                .ifPresent(text -> warnings.add(new Warning("far-from-road", text)));
        named(Joint::passesNearer)
                .map(names -> "The nearest road is cut off from the network, so one at most " + SLACK
                        + " m farther is taken, for " + names + ".")
                .ifPresent(text -> warnings.add(new Warning("other-road", text)));
        return warnings;
    }

    private List<Joint> joinAll(List<RouteEnd> ends, int part) {
        List<Joint> all = ends.parallelStream()
                .takeWhile(end -> !deadline.hasPassed())
                .map(end -> join(end, road -> parts.of(road) == part))
                .toList();
        deadline.check();
        return all;
    }

    private Joint join(RouteEnd end, EdgeFilter inPart) {
        Optional<Snap> nearest = isCovered(end) ? roads.find(end, REACH, EdgeFilter.ALL_EDGES) : Optional.empty();
        Optional<Snap> joined = nearest.flatMap(snap -> inPart.accept(snap.getClosestEdge())
                ? nearest
                : roads.find(end, Math.min(REACH, snap.getQueryDistance() + SLACK), inPart));
        return new Joint(end, nearest, joined);
    }

    /** An extract that states no bounds covers the surroundings of its roads. */
    private boolean isCovered(RouteEnd end) {
        return network.statedBounds()
                .map(box -> box.contains(end.latitude(), end.longitude()))
                .orElseGet(() -> network.graph()
                        .getBounds()
                        .intersects(DIST_PLANE.createBBox(end.latitude(), end.longitude(), REACH)));
    }

    /** Of parts with equally many places, the larger wins. */
    private int mostCommonPart(List<Joint> toLargest) {
        return toLargest.stream()
                .flatMap(joint -> joint.joined().or(joint::nearest).stream())
                .map(snap -> parts.of(snap.getClosestEdge()))
                .filter(part -> part != NetworkParts.NONE)
                .collect(groupingBy(part -> part, counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.<Integer, Long>comparingByValue()
                        .thenComparing(Map.Entry.comparingByKey(Comparator.reverseOrder())))
                .map(Map.Entry::getKey)
                .orElse(NetworkParts.LARGEST);
    }

    private void refuseStrays() {
        String open = "open to `travel " + network.travel().id() + "`";
        List<String> faults = new ArrayList<>();
        named(joint -> !isCovered(joint.end()))
                .ifPresent(names -> faults.add("It does not cover " + names
                        + ". Check the latitudes and longitudes, or give a larger extract."));
        named(joint -> isCovered(joint.end()) && joint.nearest().isEmpty())
                .ifPresent(names -> faults.add("It has no road " + open + " within " + REACH + " m of " + names
                        + ". Move each to its road, or leave it out."));
        named(joint -> joint.nearest().isPresent() && joint.joined().isEmpty())
                .ifPresent(
                        names -> faults.add(
                                "No roads " + open + " lead both ways between the other places and " + names
                                        + ". Move each from its island of the network, leave it out, or give a larger extract."));
        if (!faults.isEmpty()) {
            throw new InvalidInputException(network.name() + " cannot route every place. " + String.join(" ", faults));
        }
    }

    private Optional<String> named(Predicate<Joint> test) {
        Set<List<Object>> seen = new HashSet<>();
        List<RouteEnd> ends = joints.stream()
                .filter(test)
                .map(Joint::end)
                .filter(end -> seen.add(end.identity()))
                .toList();
        String first = ends.stream().limit(MOST_NAMED).map(RouteEnd::toString).collect(Collectors.joining(", "));
        int more = ends.size() - MOST_NAMED;
        return ends.isEmpty() ? Optional.empty() : Optional.of(first + (more > 0 ? " and " + more + " more" : ""));
    }
}
