package org.invloc.internal.roads.network;

import com.carrotsearch.hppc.IntArrayList;
import com.graphhopper.routing.subnetwork.TarjanSCC;
import com.graphhopper.util.EdgeIteratorState;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.invloc.internal.roads.extract.RoadNetwork;

/** The parts of a network within which every road leads to every other. They are numbered by falling size. */
final class NetworkParts {
    static final int LARGEST = 0;

    /** For a road that leads only into a part, or only out of it. */
    static final int NONE = -1;

    private final int[] partOfNode;

    NetworkParts(RoadNetwork network) {
        partOfNode = new int[network.graph().getNodes()];
        Arrays.fill(partOfNode, NONE);
        List<IntArrayList> parts =
                TarjanSCC.findComponents(network.graph(), road -> network.isOpen(road, false), true)
                        .getComponents()
                        .stream()
                        .sorted(Comparator.comparingInt(IntArrayList::size).reversed())
                        .toList();
        for (int part = 0; part < parts.size(); part++) {
            for (int node : parts.get(part).toArray()) {
                partOfNode[node] = part;
            }
        }
    }

    int of(EdgeIteratorState road) {
        int part = partOfNode[road.getBaseNode()];
        return part == partOfNode[road.getAdjNode()] ? part : NONE;
    }
}
