package org.invloc.internal.roads.network;

import java.util.Arrays;
import java.util.BitSet;

/** Dijkstra's search from a site against the traffic, which finds every client's way to it. Use it on one thread. */
final class BackwardSearch {
    private final IncomingRoads roads;
    private final int[] clientNodes;
    private final BitSet hasClient = new BitSet();
    private final long[] steps;
    private final NodeQueue queue = new NodeQueue();

    /** @param clientNodes each has a way to every site */
    BackwardSearch(IncomingRoads roads, int[] clientNodes) {
        this.roads = roads;
        this.clientNodes = clientNodes;
        Arrays.stream(clientNodes).forEach(hasClient::set);
        steps = new long[roads.nodes()];
    }

    /** Returns each client's steps to a node. It searches no farther than the farthest client. */
    long[] to(int site) {
        Arrays.fill(steps, Long.MAX_VALUE);
        queue.clear();
        steps[site] = 0;
        queue.add(site, 0);
        for (int missing = hasClient.cardinality(); missing > 0; ) {
            if (queue.isEmpty()) {
                throw new IllegalStateException("A client that was joined to the network has no way to a site.");
            }
            long reached = queue.leastKey();
            int node = queue.poll();
            if (reached == steps[node]) {
                missing -= hasClient.get(node) ? 1 : 0;
                expand(node, reached);
            }
        }
        return Arrays.stream(clientNodes).mapToLong(node -> steps[node]).toArray();
    }

    private void expand(int node, long reached) {
        for (int road = roads.first(node); road < roads.first(node + 1); road++) {
            int origin = roads.origin(road);
            long through = reached + roads.steps(road);
            if (through < steps[origin]) {
                steps[origin] = through;
                queue.add(origin, through);
            }
        }
    }
}
