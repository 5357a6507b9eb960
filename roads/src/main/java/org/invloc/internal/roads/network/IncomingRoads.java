package org.invloc.internal.roads.network;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import com.graphhopper.storage.Graph;
import com.graphhopper.util.EdgeExplorer;
import com.graphhopper.util.EdgeIterator;
import org.invloc.internal.roads.extract.RoadNetwork;

/** The roads that lead into each node, in plain arrays. Each is priced once, and not once for each search. */
final class IncomingRoads {
    private final int[] first;
    private final int[] origins;
    private final long[] steps;

    /** @param graph the network's, with a node for each place */
    IncomingRoads(Graph graph, RoadNetwork network, RouteLength length) {
        first = new int[graph.getNodes() + 1];
        IntArrayList from = new IntArrayList();
        LongArrayList lengths = new LongArrayList();
        EdgeExplorer explorer = graph.createEdgeExplorer();
        for (int node = 0; node < graph.getNodes(); node++) {
            EdgeIterator road = explorer.setBaseNode(node);
            while (road.next()) {
                if (network.isOpen(road, true)) {
                    from.add(road.getAdjNode());
                    lengths.add(length.stepsToBase(road, network));
                }
            }
            first[node + 1] = from.size();
        }
        origins = from.buffer;
        steps = lengths.buffer;
    }

    int nodes() {
        return first.length - 1;
    }

    /** Returns the number of a node's first road. Its last comes before the next node's first. */
    int first(int node) {
        return first[node];
    }

    int origin(int road) {
        return origins[road];
    }

    long steps(int road) {
        return steps[road];
    }
}
