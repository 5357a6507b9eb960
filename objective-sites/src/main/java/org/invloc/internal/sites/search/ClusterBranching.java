package org.invloc.internal.sites.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.invloc.internal.numerics.IndexSort;
import org.invloc.internal.sites.relaxation.CostLists;
import org.invloc.internal.sites.relaxation.MedianSimplex;

/**
 * Chooses where a {@link SimplexTree} branches. Closing one site that is partly open proves little, as its neighbour
 * steps in. So the site stands for a cluster: itself, and the unused sites that are nearer to it than to any other in use.
 * What a cluster promises is learnt from branches on it, and at first from a few trial pivots.
 */
final class ClusterBranching {
    private static final int NONE = -1;

    /** A y this near to 0 or 1 is whole. */
    private static final double WHOLE = 1e-6;

    /** A site is tried out until so many rises are known on each side, but only so many at a node, and briefly. */
    private static final int RELIABLE = 1;

    private static final int MOST_TRIED = 6;
    private static final int TRIAL_PIVOTS = 25;

    private static final double LEAST_AGREEMENT = 0.3;

    /** For each site, the two clients that rank it highest, whose lists tell which sites are near it. */
    private final int[] homes;

    private final int[] secondHomes;

    private final PseudoCosts opening;
    private final PseudoCosts closing;

    ClusterBranching(CostLists lists) {
        homes = new int[lists.siteCount()];
        secondHomes = new int[homes.length];
        Arrays.fill(homes, NONE);
        Arrays.fill(secondHomes, NONE);
        int[] unfinished = IntStream.range(0, lists.clients()).toArray();
        for (int rank = 0, left = unfinished.length; left > 0; rank++) {
            int kept = 0;
            for (int k = 0; k < left; k++) {
                int[] sites = lists.sites(unfinished[k]);
                if (rank < sites.length) {
                    noteHome(sites[rank], unfinished[k]);
                    unfinished[kept++] = unfinished[k];
                }
            }
            left = kept;
        }
        opening = new PseudoCosts(homes.length);
        closing = new PseudoCosts(homes.length);
    }

    private void noteHome(int site, int client) {
        if (homes[site] == NONE) {
            homes[site] = client;
        } else if (secondHomes[site] == NONE) {
            secondHomes[site] = client;
        }
    }

    /** A cluster to branch on, from a node with some bound. */
    final class Branch {
        final int site;
        final int[] cluster;
        private final double share;
        private final double before;

        Branch(int site, int[] cluster, double share, double before) {
            this.site = site;
            this.cluster = cluster;
            this.share = share;
            this.before = before;
        }

        void learnOpening(double after) {
            learn(opening, after, 1 - share);
        }

        void learnClosing(double after) {
            learn(closing, after, share);
        }

        private void learn(PseudoCosts costs, double after, double change) {
            if (change >= WHOLE) {
                costs.learn(site, (after - before) / change);
            }
        }
    }

    /** Chooses at a solved node. The sites that are {@code alone} get no cluster. */
    Branch choose(SearchNode node, MedianSimplex simplex, double value, BitSet alone) {
        int[] partly = IntStream.range(0, homes.length)
                .filter(site -> node.states.isFree(site) && isPartly(simplex.share(site)))
                .toArray();
        if (partly.length == 0) {
            int site = node.bestFree(simplex::share);
            return new Branch(site, new int[] {site}, simplex.share(site), value);
        }
        int[] owners = owners(node, simplex);
        int[] ranking = IndexSort.ascending(Arrays.stream(partly)
                .mapToDouble(site -> -promise(site, simplex))
                .toArray());
        Branch best = null;
        int tried = 0;
        for (int place : ranking) {
            int site = partly[place];
            boolean isUnknown = Math.min(opening.trials(site), closing.trials(site)) < RELIABLE && partly.length > 1;
            if (best != null && !isUnknown) {
                continue;
            }
            int[] cluster = IntStream.range(0, homes.length)
                    .filter(other -> other == site || (owners[other] == site && !alone.get(site)))
                    .toArray();
            Branch branch = new Branch(site, cluster, simplex.share(site), value);
            if (isUnknown && tryOut(branch, node, simplex)) {
                return branch;
            }
            best = best == null || promise(site, simplex) > promise(best.site, simplex) ? branch : best;
            if (isUnknown && ++tried == MOST_TRIED) {
                break;
            }
        }
        return Objects.requireNonNull(best);
    }

    private static boolean isPartly(double share) {
        return share > WHOLE && share < 1 - WHOLE;
    }

    private double promise(int site, MedianSimplex simplex) {
        double y = simplex.share(site);
        return y * (1 - y) * opening.estimate(site) * closing.estimate(site);
    }

    /**
     * Returns for each free site that is not in use the nearest that is, or {@code NONE}. Unless the two homes mostly agree
     * on that, the costs are not those of a map, no site stands in for another, and none has an owner.
     */
    private int[] owners(SearchNode node, MedianSimplex simplex) {
        int[] owners = new int[homes.length];
        Arrays.fill(owners, NONE);
        int compared = 0;
        int agreed = 0;
        for (int site = 0; site < owners.length; site++) {
            if (secondHomes[site] != NONE && node.states.isFree(site) && simplex.share(site) <= WHOLE) {
                owners[site] = firstInUse(node.lists.sites(homes[site]), simplex);
                compared++;
                agreed += owners[site] == firstInUse(node.lists.sites(secondHomes[site]), simplex) ? 1 : 0;
            }
        }
        if (agreed < LEAST_AGREEMENT * compared) {
            Arrays.fill(owners, NONE);
        }
        return owners;
    }

    private static int firstInUse(int[] sites, MedianSimplex simplex) {
        for (int site : sites) {
            if (simplex.share(site) > WHOLE) {
                return site;
            }
        }
        return NONE;
    }

    /** Learns from some pivots on each side, and tells whether one side seems to hold no better set. */
    private static boolean tryOut(Branch branch, SearchNode node, MedianSimplex simplex) {
        double cutoff = node.incumbent.cutoff();
        int decisions = node.states.decided();
        double opened = simplex.copyFor(node.demanding(branch.cluster).lists)
                .estimate(TRIAL_PIVOTS, cutoff, node.incumbent.deadline());
        node.states.undoTo(decisions);
        node.close(branch.cluster);
        double closed = simplex.copyFor(node.lists).estimate(TRIAL_PIVOTS, cutoff, node.incumbent.deadline());
        node.states.undoTo(decisions);
        branch.learnOpening(opened);
        branch.learnClosing(closed);
        return Math.max(opened, closed) >= cutoff;
    }
}
