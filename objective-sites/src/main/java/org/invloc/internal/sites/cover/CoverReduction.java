package org.invloc.internal.sites.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.invloc.api.spi.Deadline;

/**
 * Shrinks a problem without changing its least cost, so that each cover of what is left covers the whole. Sites keep
 * their numbers.
 */
final class CoverReduction {
    private static final int NONE = -1;
    private static final double WORTH_ANOTHER_ROUND = 0.995;

    private final CoverRules rules;
    private final double allowance;
    private final Deadline deadline;
    private final BitSet usable;
    private final BitSet fixed;
    private List<Demand> demands;

    private CoverReduction(CoverProblem problem, Deadline deadline) {
        this.deadline = deadline;
        rules = problem.rules();
        allowance = problem.allowance();
        usable = (BitSet) rules.usable().clone();
        fixed = (BitSet) rules.fixed().clone();
        demands = problem.demands();
        mergeOpenDemands();
    }

    static CoverProblem of(CoverProblem problem, Deadline deadline) {
        CoverReduction reduction = new CoverReduction(problem, deadline);
        int undecided;
        do {
            undecided = reduction.undecided();
            reduction.dropImpliedDemands();
            reduction.fixOnlyChoices();
            reduction.dropDominatedSites();
            reduction.mergeOpenDemands();
        } while (reduction.undecided() < WORTH_ANOTHER_ROUND * undecided);
        return reduction.problem();
    }

    private int undecided() {
        return usable.cardinality() - fixed.cardinality();
    }

    private CoverProblem problem() {
        return new CoverProblem(rules.narrowedTo(usable, fixed), demands, allowance);
    }

    /** Leaves out what the fixed sites cover, and joins demands that the same sites cover. */
    private void mergeOpenDemands() {
        Map<BitSet, Double> weights = new LinkedHashMap<>();
        for (Demand demand : demands) {
            if (demand.weight() > 0 && !demand.sites().intersects(fixed)) {
                BitSet sites = (BitSet) demand.sites().clone();
                sites.and(usable);
                weights.merge(sites, demand.weight(), Double::sum);
            }
        }
        demands = new ArrayList<>();
        weights.forEach((sites, weight) ->
                demands.add(weight > allowance ? Demand.required(sites) : new Demand(sites, weight)));
    }

    /** A demand is met anyway if it has all the sites of a required one. */
    private void dropImpliedDemands() {
        demands.sort(Comparator.comparingInt(demand -> demand.sites().cardinality()));
        int[][] sitesOf = problem().sitesByDemand();
        // The required demands that are left, in a linked list for each first site.
        int[] latest = new int[rules.costs().size()];
        int[] earlier = new int[sitesOf.length];
        Arrays.fill(latest, NONE);
        List<Demand> left = new ArrayList<>();
        for (int k = 0; k < sitesOf.length; k++) {
            deadline.check();
            Demand demand = demands.get(k);
            boolean isImplied = false;
            for (int site : sitesOf[k]) {
                for (int other = latest[site]; other != NONE && !isImplied; other = earlier[other]) {
                    isImplied = holdsAll(demand.sites(), sitesOf[other]);
                }
            }
            if (!isImplied) {
                left.add(demand);
                if (demand.isRequired() && sitesOf[k].length > 0) {
                    earlier[k] = latest[sitesOf[k][0]];
                    latest[sitesOf[k][0]] = k;
                }
            }
        }
        demands = left;
    }

    private static boolean holdsAll(BitSet sites, int[] subset) {
        int k = subset.length - 1;
        while (k >= 0 && sites.get(subset[k])) {
            k--;
        }
        return k < 0;
    }

    private void fixOnlyChoices() {
        for (Demand demand : demands) {
            if (demand.isRequired() && demand.sites().cardinality() == 1) {
                fixed.or(demand.sites());
            }
        }
    }

    /** A site is not needed if one that costs no more covers all that it does, unless a rule counts it. */
    private void dropDominatedSites() {
        if (rules.count().isPresent()) {
            return;
        }
        int[][] sitesOf = problem().sitesByDemand();
        int[][] covered = problem().demandsBySite(sitesOf);
        BitSet[] covering = demands.stream().map(Demand::sites).toArray(BitSet[]::new);
        for (int site = usable.nextSetBit(0); site >= 0; site = usable.nextSetBit(site + 1)) {
            deadline.check();
            boolean isCounted =
                    fixed.get(site) || (rules.kept() > 0 && rules.existing().get(site));
            // The demands are sorted, so a site's first has the fewest others to try.
            int[] own = covered[site];
            if (!isCounted && (own.length == 0 || isDominated(site, own, sitesOf[own[0]], covering))) {
                usable.clear(site);
            }
        }
    }

    /** A demand that rules out one of the others moves forward, since it may rule out the next too. */
    private boolean isDominated(int site, int[] own, int[] others, BitSet[] covering) {
        for (int other : others) {
            if (other != site
                    && usable.get(other)
                    && rules.costs().get(other) <= rules.costs().get(site)) {
                int k = 0;
                while (k < own.length && covering[own[k]].get(other)) {
                    k++;
                }
                if (k == own.length) {
                    return true;
                }
                int telling = own[k];
                own[k] = own[k / 2];
                own[k / 2] = telling;
            }
        }
        return false;
    }
}
