package org.invloc.internal.sites.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.invloc.api.spi.Deadline;

/**
 * Shrinks a problem without changing its least cost, so that each cover of what is left covers the whole. Sites keep
 * their numbers.
 */
final class CoverReduction {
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
    }

    static CoverProblem of(CoverProblem problem, Deadline deadline) {
        CoverReduction reduction = new CoverReduction(problem, deadline);
        int undecided;
        do {
            undecided = reduction.undecided();
            reduction.mergeOpenDemands();
            reduction.dropImpliedDemands();
            reduction.fixOnlyChoices();
            reduction.dropDominatedSites();
        } while (reduction.undecided() < undecided);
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
        Map<Integer, List<int[]>> requiredByFirstSite = new HashMap<>();
        List<Demand> left = new ArrayList<>();
        for (Demand demand : demands) {
            deadline.check();
            int[] sites = demand.sites().stream().toArray();
            if (Arrays.stream(sites)
                    .noneMatch(site -> holdsAny(demand.sites(), requiredByFirstSite.getOrDefault(site, List.of())))) {
                left.add(demand);
                if (demand.isRequired() && sites.length > 0) {
                    requiredByFirstSite
                            .computeIfAbsent(sites[0], site -> new ArrayList<>())
                            .add(sites);
                }
            }
        }
        demands = left;
    }

    private static boolean holdsAny(BitSet sites, List<int[]> subsets) {
        for (int[] subset : subsets) {
            int k = subset.length - 1;
            while (k >= 0 && sites.get(subset[k])) {
                k--;
            }
            if (k < 0) {
                return true;
            }
        }
        return false;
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
        int[][] covered = problem().demandsBySite();
        for (int site : usable.stream().toArray()) {
            deadline.check();
            if (fixed.get(site) || (rules.kept() > 0 && rules.existing().get(site))) {
                continue;
            }
            BitSet others = (BitSet) usable.clone();
            others.clear(site);
            for (int k = 0; k < covered[site].length && !others.isEmpty(); k++) {
                others.and(demands.get(covered[site][k]).sites());
            }
            double cost = rules.costs().get(site);
            if (covered[site].length == 0
                    || others.stream().anyMatch(other -> rules.costs().get(other) <= cost)) {
                usable.clear(site);
            }
        }
    }
}
