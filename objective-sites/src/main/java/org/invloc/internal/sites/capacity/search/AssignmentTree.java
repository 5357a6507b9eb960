package org.invloc.internal.sites.capacity.search;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.invloc.api.Assignment.Part;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.TimedEngine;
import org.invloc.internal.sites.capacity.bound.CapacityRelaxation;
import org.invloc.internal.sites.capacity.bound.VolumeAscent;
import org.invloc.internal.sites.capacity.model.Allocation;
import org.invloc.internal.sites.capacity.model.Decisions;
import org.invloc.internal.sites.capacity.model.Links;
import org.invloc.internal.sites.capacity.model.SiteRules;
import org.invloc.internal.sites.capacity.model.SupplyNetwork;
import org.invloc.internal.sites.capacity.model.Transportation;

/**
 * Finds the cheapest assignment of whole clients to one set, depth first. A node is bounded by its transportation
 * problem and then by knapsacks, and each bound removes the links that cost too much. It branches on the heaviest
 * client that the transport splits. A search that takes long is handed to a library, if one takes integers.
 */
final class AssignmentTree {
    private static final VolumeAscent.Patience AT_THE_ROOT = new VolumeAscent.Patience(30, 0.03);
    private static final VolumeAscent.Patience BELOW = new VolumeAscent.Patience(15, 0.15);

    /** The local search tries only about so many links for each site, since it looks at all pairs of their clients. */
    private static final int LINKS_TRIED = 20;

    /** The local search runs long at the nodes 4, 8, 16 and so on, and briefly at all others. */
    private static final int LONG_SEARCH = 300;

    private static final int BRIEF_SEARCH = 12;

    /** The share by which each node raises the set's {@link #rank}. */
    private static final double DELAY_FOR_A_NODE = 1e-5;

    /** Most sets take far fewer nodes, in less time than a library needs to load. */
    private static final int NODES_BEFORE_THE_LIBRARY = 2000;

    /** A part of the search, with its parent's multipliers, or none at the root. */
    private record Node(Links links, Values multipliers) {
        boolean isRoot() {
            return multipliers.size() == 0;
        }
    }

    private final SupplyNetwork network;
    private final int[] sites;
    private final Decisions decisions;
    private final BestAllocation best;
    private final Links allLinks;
    private final Problem problem;
    private final Deadline deadline;
    private final Deque<Node> pending = new ArrayDeque<>();
    private double bound;
    private long nodes;

    /** Stays set if a node meets the deadline, so that the set does not count as searched. */
    private boolean working;

    /** Prepares to search a set whose value is at least the bound. */
    AssignmentTree(
            SupplyNetwork network, Links links, int[] sites, double bound, BestAllocation best, Problem problem) {
        this.network = network;
        this.sites = sites;
        this.bound = bound;
        this.best = best;
        this.problem = problem;
        allLinks = links;
        deadline = problem.deadline();
        decisions = Decisions.exactly(sites);
        pending.push(new Node(links, Values.of()));
    }

    /** Searches one node. */
    void step() {
        deadline.check();
        if (++nodes == NODES_BEFORE_THE_LIBRARY && isSettledByLibrary()) {
            pending.clear();
            return;
        }
        working = true;
        Node node = pending.pop();
        Links links = fitting(node.isRoot() ? linksToTheSet() : node.links);
        Transportation transport = Transportation.solve(network, links, sites, deadline);
        if (transport.value() < best.cutoff()) {
            visit(node, links, transport);
        }
        working = false;
    }

    boolean isComplete() {
        return (pending.isEmpty() && !working) || bound >= best.cutoff();
    }

    /** Returns a value that the set does not undercut, unless it is above the cutoff anyway. */
    double bound() {
        return bound;
    }

    /** Returns its place in the queue of sets: its bound, raised as it takes long, so that it cannot hold up the rest. */
    double rank() {
        return bound * (1 + DELAY_FOR_A_NODE * nodes);
    }

    /** Made on demand, since most sets are ruled out while they wait. */
    private Links linksToTheSet() {
        return allLinks.keeping((client, site, distance) -> decisions.isOpen(site));
    }

    private boolean isSettledByLibrary() {
        Optional<TimedEngine> engine = problem.engine().filter(TimedEngine::takesIntegers);
        if (engine.isEmpty()) {
            return false;
        }
        Links own = linksToTheSet();
        Transportation transport = Transportation.solve(network, own, sites, deadline);
        Links affordable = new ReducedCosts(network, own, transport).below(best.cutoff());
        return new LibraryAssignment(network, affordable, sites).settle(engine.get(), best);
    }

    private void visit(Node node, Links links, Transportation transport) {
        List<List<Part>> parts = transport.allocation().parts();
        int[] rounded = parts.stream().mapToInt(AssignmentTree::largest).toArray();
        Optional<Integer> split = IntStream.range(0, network.clients())
                .filter(client -> parts.get(client).size() > 1)
                .boxed()
                .max(Comparator.comparingDouble(network::weight));
        if (split.isEmpty()) {
            best.offer(Allocation.whole(network, links, sites, rounded));
            return;
        }
        ReducedCosts reduced = new ReducedCosts(network, links, transport);
        Links promising = reduced.cheapest(best.cutoff(), LINKS_TRIED * sites.length);
        improve(promising, rounded, Long.bitCount(nodes) == 1 && nodes > 2 ? LONG_SEARCH : BRIEF_SEARCH);
        Links affordable = reduced.below(best.cutoff());
        CapacityRelaxation relaxation = new CapacityRelaxation(network, SiteRules.none(), affordable, decisions);
        VolumeAscent ascent =
                new VolumeAscent(network, relaxation, node.isRoot() ? transport.multipliers() : node.multipliers);
        ascent.run(
                node.isRoot() ? AT_THE_ROOT : BELOW,
                best::cutoff,
                () -> improve(promising, relaxation.servers(), BRIEF_SEARCH),
                deadline);
        double gap = best.cutoff() - ascent.bound();
        if (gap > 0 && transport.value() < best.cutoff()) {
            bound = node.isRoot() ? Math.max(bound, ascent.bound()) : bound;
            Values multipliers = ascent.multipliers();
            Links left = affordable.keeping((client, site, distance) -> affordable.sites(client).length == 1
                    || network.cost(client, distance) - multipliers.get(client) < gap);
            branch(left, multipliers, split.get(), rounded[split.get()]);
        }
    }

    /** Serves the client from this site first, and then from any other. */
    private void branch(Links links, Values multipliers, int client, int server) {
        pending.push(new Node(links.keeping((i, site, distance) -> i != client || site != server), multipliers));
        pending.push(new Node(links.keeping((i, site, distance) -> i != client || site == server), multipliers));
    }

    private static int largest(List<Part> parts) {
        return parts.stream()
                .max(Comparator.comparingDouble(Part::share))
                .orElseThrow()
                .site();
    }

    private void improve(Links links, int[] start, int rounds) {
        new Reassignment(network, links, sites, start)
                .search(rounds, deadline)
                .ifPresent(servers -> best.offer(Allocation.whole(network, links, sites, servers)));
    }

    /** Removes the links to sites that lack room for the client, beside those clients that have no other site. */
    private Links fitting(Links links) {
        double[] rooms = new double[network.sites()];
        Arrays.stream(sites).forEach(site -> rooms[site] = network.capacity(site) + network.slack());
        for (int client = 0; client < network.clients(); client++) {
            if (links.sites(client).length == 1) {
                rooms[links.sites(client)[0]] -= network.weight(client);
            }
        }
        Links kept = links.keeping(
                (client, site, distance) -> links.sites(client).length == 1 || network.weight(client) <= rooms[site]);
        return kept.size() == links.size() ? links : fitting(kept);
    }
}
