package org.invloc.internal.sites.capacity.search;

import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.sites.capacity.bound.CapacityRelaxation;
import org.invloc.internal.sites.capacity.bound.VolumeAscent;
import org.invloc.internal.sites.capacity.model.Decisions;
import org.invloc.internal.sites.capacity.model.Links;
import org.invloc.internal.sites.capacity.model.SiteRules;
import org.invloc.internal.sites.capacity.model.SupplyNetwork;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound over the sites. It hands every set that its bound cannot rule out to a {@link SetJudge},
 * and on the way those that the relaxation chooses.
 */
final class SiteTree {
    private static final VolumeAscent.Patience AT_THE_ROOT = new VolumeAscent.Patience(40, 0.01);
    private static final VolumeAscent.Patience BELOW = new VolumeAscent.Patience(15, 0.2);

    /** A site that is open more often than this is opened first, which leads to good sets early. */
    private static final double OFTEN_OPEN = 0.3;

    /** The links are copied once fewer than this share of their sites is left, so that a deep path takes little room. */
    private static final double WORTH_COPYING = 0.75;

    /** A dive goes on while its bound is within this share of the way from the least bound to the cutoff. */
    private static final double DIVE_DEPTH = 0.4;

    /** The waiting nodes hold about 64 MB: each its multipliers, and a little more. */
    private static final long MOST_WAITING_NUMBERS = 8_000_000;

    private static final int NUMBERS_OF_A_NODE = 50;

    /** Links that lead to so many sites. */
    private record Reach(Links links, int sites) {}

    /** A part of the search, with its parent's multipliers and bound, and the branch that led to it, if any. */
    private record Node(
            Decisions decisions,
            Reach reach,
            Values multipliers,
            double bound,
            SiteBranching.@Nullable Branch branch) {}

    private final SupplyNetwork network;
    private final SiteRules rules;
    private final Decisions root;
    private final BestAllocation best;
    private final SetJudge judge;
    private final SiteBranching branching;
    private final Deadline deadline;
    private final Recentring recentring;
    private final Reach everywhere;
    private final NodePool<Node> pool;
    private double currentBound = Double.POSITIVE_INFINITY;
    private long nodes;

    SiteTree(
            SupplyNetwork network,
            SiteRules rules,
            Links links,
            Decisions root,
            BestAllocation best,
            SetJudge judge,
            Deadline deadline) {
        this.network = network;
        this.rules = rules;
        this.best = best;
        this.judge = judge;
        this.deadline = deadline;
        branching = new SiteBranching(network.sites());
        this.root = root;
        recentring = new Recentring(network, rules, links, root, deadline);
        everywhere = new Reach(links, network.sites());
        pool = new NodePool<>(Node::bound, MOST_WAITING_NUMBERS / (network.clients() + NUMBERS_OF_A_NODE));
    }

    void start(Values multipliers, double bound) {
        pool.dive(new Node(root, everywhere, multipliers, bound, null));
    }

    /** Searches one node, and tells whether there was any. */
    boolean step() {
        if (pool.isEmpty()) {
            return false;
        }
        Node node = pool.take();
        currentBound = node.bound;
        if (node.bound < best.cutoff()) {
            visit(node);
        }
        currentBound = Double.POSITIVE_INFINITY;
        return true;
    }

    /** Returns a value that no set undercuts which is yet to be judged. */
    double bound() {
        return Math.min(currentBound, pool.bound());
    }

    private void visit(Node node) {
        deadline.check();
        Decisions decisions = node.decisions;
        Reach reach = narrowed(node.reach, decisions);
        if (!openSoleSites(reach.links, decisions)) {
            return;
        }
        CapacityRelaxation relaxation = new CapacityRelaxation(network, rules, reach.links, decisions);
        VolumeAscent ascent = new VolumeAscent(network, relaxation, node.multipliers);
        if (decisions.free().length == 0) {
            judge.judge(decisions.open(), Math.max(node.bound, ascent.bound()));
            return;
        }
        Runnable tryItsSet = () -> {
            currentBound = Math.max(currentBound, ascent.bound());
            int[] sites = relaxation.admissible(0);
            judge.judge(sites, Math.max(currentBound, relaxation.boundOf(sites)));
            if (isMilestone()) {
                judge.judge(recentring.improved(sites), 0);
            }
        };
        ascent.run(++nodes == 1 ? AT_THE_ROOT : BELOW, best::cutoff, tryItsSet, deadline);
        if (network.isSingleSource() && isMilestone() && ascent.bound() < best.cutoff()) {
            // The relaxation's sets have little room to spare, and whole clients may fit into none of them.
            judge.probe(relaxation.admissible(1), currentBound);
            judge.probe(relaxation.admissible(2), currentBound);
        }
        if (node.branch != null) {
            branching.learn(node.branch, Math.min(ascent.bound(), best.cutoff()) - node.bound);
        }
        if (ascent.bound() < best.cutoff()) {
            branch(decisions, reach, relaxation, ascent);
        }
    }

    /** The costlier ways to find good sets are tried at the nodes 1, 4, 9, 16 and so on. */
    private boolean isMilestone() {
        return Math.sqrt((double) nodes) % 1 == 0;
    }

    private static Reach narrowed(Reach reach, Decisions decisions) {
        int usable = decisions.usable().length;
        return usable > WORTH_COPYING * reach.sites
                ? reach
                : new Reach(reach.links.keeping((client, site, distance) -> decisions.isUsable(site)), usable);
    }

    /** Opens each site that is some client's last, and tells whether every client has one. */
    private boolean openSoleSites(Links links, Decisions decisions) {
        for (int client = 0; client < network.clients(); client++) {
            int[] sites = links.sites(client);
            int usable = 0;
            int last = -1;
            for (int k = 0; k < sites.length && usable < 2; k++) {
                if (decisions.isUsable(sites[k])) {
                    usable++;
                    last = sites[k];
                }
            }
            if (usable == 0) {
                return false;
            }
            if (usable == 1) {
                decisions.decide(last, true);
            }
        }
        return true;
    }

    /** Decides the sites that cannot do the opposite of what the relaxation chose, and branches on one of the rest. */
    private void branch(Decisions decisions, Reach reach, CapacityRelaxation relaxation, VolumeAscent ascent) {
        for (int site : decisions.free()) {
            deadline.check();
            boolean chosen = relaxation.chosen().get(site);
            if (relaxation.boundWith(site, !chosen) >= best.cutoff()) {
                decisions.decide(site, chosen);
            }
        }
        Values multipliers = ascent.multipliers();
        if (decisions.free().length == 0) {
            pool.dive(new Node(decisions, reach, multipliers, currentBound, null));
            return;
        }
        int site = branching.pick(decisions.free(), ascent::openness);
        boolean likely = ascent.openness(site) > OFTEN_OPEN;
        for (boolean opened : new boolean[] {!likely, likely}) {
            SiteBranching.Branch branch = new SiteBranching.Branch(site, opened, ascent.openness(site));
            Decisions next = decisions.with(site, opened);
            if (opened == likely && currentBound <= bound() + DIVE_DEPTH * (best.cutoff() - bound())) {
                pool.dive(new Node(next, reach, multipliers, currentBound, branch));
            } else {
                pool.postpone(new Node(next, everywhere, multipliers, currentBound, branch));
            }
        }
    }
}
