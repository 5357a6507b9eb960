package org.invloc.internal.roads.network;

import com.graphhopper.routing.querygraph.QueryGraph;
import com.graphhopper.storage.index.Snap;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.spi.TableRequest;
import org.invloc.internal.roads.extract.RoadNetwork;

/** Fills the table of the least time or distance from each client to each site, with one search for each site. */
public final class RoadTable {
    private final IncomingRoads roads;
    private final RouteLength length;
    private final TableRequest request;
    private final int[] clientNodes;
    private final int[] siteNodes;
    private final double[] byClient;
    private final AtomicInteger nextSite = new AtomicInteger();

    private RoadTable(RoadNetwork network, List<Snap> snaps, RouteLength length, TableRequest request) {
        this.length = length;
        this.request = request;
        // This splits the roads at the places, and gives each snap its node.
        roads = new IncomingRoads(QueryGraph.create(network.graph(), snaps), network, length);
        int[] nodes = snaps.stream().mapToInt(Snap::getClosestNode).toArray();
        clientNodes = Arrays.copyOf(nodes, request.clients().size());
        siteNodes = Arrays.copyOfRange(nodes, clientNodes.length, nodes.length);
        byClient = new double[DistanceMatrix.pairs(clientNodes.length, siteNodes.length)];
    }

    /**
     * Searches on all cores. Every pair has a way.
     *
     * @throws org.invloc.api.InvalidInputException naming the places that lie off the network
     */
    public static DistanceMatrix of(RoadNetwork network, RouteLength length, TableRequest request) {
        request.progress().accept("Joining the places to the roads");
        RoadAccess access =
                new RoadAccess(network, RouteEnd.all(request.clients(), request.sites()), request.deadline());
        access.warnings().forEach(request.warnings());
        return new RoadTable(network, access.snaps(), length, request).fill();
    }

    private DistanceMatrix fill() {
        int workers = Math.min(siteNodes.length, Runtime.getRuntime().availableProcessors());
        IntStream.range(0, workers).parallel().forEach(worker -> searchWhileSitesAreLeft());
        request.deadline().check();
        return DistanceMatrix.owning(clientNodes.length, siteNodes.length, byClient)
                .withUnit(length.unit());
    }

    private void searchWhileSitesAreLeft() {
        BackwardSearch search = new BackwardSearch(roads, clientNodes);
        int sites = siteNodes.length;
        for (int site = nextSite.getAndIncrement();
                site < sites && !request.deadline().hasPassed();
                site = nextSite.getAndIncrement()) {
            request.progress().accept("Routing to site " + (site + 1) + " of " + sites);
            long[] steps = search.to(siteNodes[site]);
            for (int client = 0; client < steps.length; client++) {
                byClient[client * sites + site] = length.inUnit(steps[client]);
            }
        }
    }
}
