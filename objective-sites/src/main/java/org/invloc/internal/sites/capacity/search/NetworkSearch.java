package org.invloc.internal.sites.capacity.search;

import java.util.Arrays;
import java.util.Optional;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Problem;
import org.invloc.internal.sites.capacity.bound.SiteSelection;
import org.invloc.internal.sites.capacity.model.Allocation;
import org.invloc.internal.sites.capacity.model.Decisions;
import org.invloc.internal.sites.capacity.model.Links;
import org.invloc.internal.sites.capacity.model.SiteRules;
import org.invloc.internal.sites.capacity.model.SupplyNetwork;
import org.invloc.internal.sites.capacity.model.Transportation;

/**
 * Finds the admissible set whose transport and opening costs are least under capacities, and proves it. The caller
 * takes it step by step, and may ask for the best allocation and the bound at any time, also after a step has met the
 * deadline.
 *
 * <p>A {@link SiteTree} rules out all but a few sets by a Lagrangian bound, and a {@link SetJudge} works out what those
 * are worth. The problem is NP-hard, and with whole clients so is the value of one set.
 */
public final class NetworkSearch {
    private final BestAllocation best;
    private final SetJudge judge;
    private final SiteTree tree;
    private final int[] roomiest;

    /**
     * Starts a search.
     *
     * @param fromAll the feasible transport from all sites that are not closed. Its duals start the bound, and are the
     *     best ones if further sites would be idle, when very many sets tie
     */
    public NetworkSearch(
            SupplyNetwork network,
            SiteRules rules,
            Links links,
            Decisions decisions,
            Transportation fromAll,
            Problem problem) {
        Deadline deadline = problem.deadline();
        best = new BestAllocation(network, links);
        judge = new SetJudge(network, links, best, problem);
        Decisions root = decisions.copy();
        if (rules.most() >= decisions.usable().length) {
            // A site that costs nothing can do no harm, and the sets without it might all tie.
            Arrays.stream(decisions.free())
                    .filter(site -> network.openingCost(site) == 0)
                    .forEach(site -> root.decide(site, true));
        }
        double transport = fromAll.value() - network.openingCost(decisions.usable());
        tree = new SiteTree(network, rules, links, root, best, judge, deadline);
        tree.start(fromAll.multipliers(), Math.max(0, transport));
        roomiest = new SiteSelection(network, rules, root).roomiest();
    }

    /** Returns the best allocation of one set, if it can serve all clients. Only whole clients heed the deadline. */
    public static Optional<Allocation> allocate(SupplyNetwork network, Links links, int[] sites, Problem problem) {
        Transportation transport = Transportation.solve(network, links, sites, Deadline.none());
        if (!transport.isFeasible()) {
            return Optional.empty();
        }
        if (!network.isSingleSource()) {
            return Optional.of(transport.allocation());
        }
        NetworkSearch search =
                new NetworkSearch(network, SiteRules.none(), links, Decisions.exactly(sites), transport, problem);
        boolean unfinished = true;
        while (unfinished) {
            unfinished = search.step();
        }
        return search.best();
    }

    /** Takes note of an admissible allocation that is known already. */
    public void offer(Allocation allocation) {
        best.offer(allocation);
    }

    /** Does a small part of the work, and tells whether there was any left. */
    public boolean step() {
        if (best.get().isEmpty()) {
            // It is the likeliest to serve all, so a search that is stopped early has a set to show.
            judge.judge(roomiest, 0);
        }
        boolean searchedSites = judge.isBusy() || tree.step();
        boolean searchedClients = judge.step();
        return searchedSites || searchedClients;
    }

    public Optional<Allocation> best() {
        return best.get();
    }

    /** Returns a value that no admissible set undercuts. */
    public double bound() {
        return Math.min(
                Math.min(tree.bound(), judge.bound()),
                best().map(Allocation::value).orElse(Double.POSITIVE_INFINITY));
    }
}
