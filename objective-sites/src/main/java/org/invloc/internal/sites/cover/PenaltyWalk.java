package org.invloc.internal.sites.cover;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.SplittableRandom;
import org.invloc.api.spi.Deadline;

/**
 * Looks for covers among the sets that cost less than the best one. Each step opens a site for some demand that is
 * missed, and closes those that are least needed. A required demand counts for more with each step that misses it,
 * which leads the walk out of local optima (Gao, Yao, Weise and Li, European Journal of Operational Research 246, 2015).
 */
final class PenaltyWalk {
    private static final int NONE = -1;
    private static final int LONGEST_REST = 3;

    private final CoverRules rules;
    private final BestCover best;
    private final Deadline deadline;
    private final int[][] sitesOf;
    private final int[][] demandsOf;
    private final SplittableRandom random = new SplittableRandom(0);

    /** Each demand's weight as a share of the allowance, which is infinite if it is required. */
    private final double[] shares;

    private final double[] penalties;
    private final int[] openSitesOf;

    /** For each demand the sum of its open sites' numbers, which names the site if there is one only. */
    private final int[] sumOfOpenSites;

    /** For each site the penalties that opening it would save, or closing it would bring. */
    private final double[] stakes;

    private final long[] changedAt;
    private final BitSet open = new BitSet();
    private final int[] missed;
    private final int[] placeAmongMissed;
    private int missedCount;
    private int existingOpen;
    private double cost;
    private long steps = LONGEST_REST;

    /** Starts from the usable sites of a set. Every required demand must have a site. */
    PenaltyWalk(CoverProblem problem, BitSet start, BestCover best, Deadline deadline) {
        this.best = best;
        this.deadline = deadline;
        rules = problem.rules();
        demandsOf = problem.demandsBySite();
        sitesOf = problem.demands().stream()
                .map(demand -> demand.sites().stream().toArray())
                .toArray(int[][]::new);
        shares = problem.demands().stream()
                .mapToDouble(demand -> demand.weight() / problem.allowance())
                .toArray();
        penalties = Arrays.stream(shares).map(share -> Math.min(1, share)).toArray();
        openSitesOf = new int[shares.length];
        sumOfOpenSites = new int[shares.length];
        missed = new int[shares.length];
        placeAmongMissed = new int[shares.length];
        stakes = new double[demandsOf.length];
        changedAt = new long[demandsOf.length];
        for (int demand = 0; demand < shares.length; demand++) {
            miss(demand);
        }
        rules.usable().stream()
                .filter(site -> start.get(site) || rules.fixed().get(site))
                .forEach(this::open);
        rules.existing().stream()
                .filter(site -> rules.usable().get(site) && !open.get(site))
                .boxed()
                .sorted(Comparator.comparingDouble(rules.costs()::get))
                .limit(Math.max(0, rules.kept() - existingOpen))
                .forEach(this::open);
    }

    /** Walks on for at most so many steps, or until it has a better cover, and returns how many it took. */
    long advance(long most) {
        double cutoff = best.cutoff();
        closeSurplus(NONE);
        for (long taken = 1; taken <= most; taken++) {
            deadline.check();
            steps++;
            boolean covers = penaliseMissed() <= 1;
            if (covers) {
                best.offer(open);
                if (best.cutoff() < cutoff) {
                    return taken;
                }
            }
            int site = covers ? cheapestClosed() : bestFor(missed[random.nextInt(missedCount)]);
            if (site != NONE) {
                open(site);
                closeSurplus(site);
            }
        }
        return most;
    }

    /** Returns the weight missed, as a share of the allowance. */
    private double penaliseMissed() {
        double share = 0;
        for (int k = 0; k < missedCount; k++) {
            int demand = missed[k];
            share += shares[demand];
            if (shares[demand] > 1) {
                penalties[demand]++;
                addToStakes(demand, 1);
            }
        }
        return share;
    }

    private int cheapestClosed() {
        return rules.usable().stream()
                .filter(site -> !open.get(site))
                .boxed()
                .min(Comparator.comparingDouble(rules.costs()::get))
                .orElse(NONE);
    }

    private int bestFor(int demand) {
        long rested = steps - 1 - random.nextInt(LONGEST_REST);
        int chosen = NONE;
        for (int site : sitesOf[demand]) {
            if (changedAt[site] < rested && (chosen == NONE || isBetter(site, chosen, 1))) {
                chosen = site;
            }
        }
        return chosen;
    }

    private void closeSurplus(int spared) {
        while (cost > best.cutoff() || open.cardinality() > rules.count().orElse(Integer.MAX_VALUE)) {
            int chosen = NONE;
            for (int site = open.nextSetBit(0); site >= 0; site = open.nextSetBit(site + 1)) {
                if (site != spared && (chosen == NONE || isBetter(site, chosen, -1)) && mayClose(site)) {
                    chosen = site;
                }
            }
            if (chosen == NONE) {
                return;
            }
            close(chosen);
        }
    }

    private boolean mayClose(int site) {
        return !rules.fixed().get(site)
                && (existingOpen > rules.kept() || !rules.existing().get(site))
                && (rules.costs().get(site) > 0 || rules.count().isPresent());
    }

    /** Compares stakes for the money, with the sign 1 if more is better. Of equals, the longer unchanged wins. */
    private boolean isBetter(int site, int other, int sign) {
        double lead = stakes[site] * rules.costs().get(other)
                - stakes[other] * rules.costs().get(site);
        return lead == 0 ? changedAt[site] < changedAt[other] : sign * lead > 0;
    }

    private void open(int site) {
        for (int demand : demandsOf[site]) {
            if (openSitesOf[demand] == 0) {
                meet(demand);
                stakes[site] += penalties[demand];
            } else if (openSitesOf[demand] == 1) {
                stakes[sumOfOpenSites[demand]] -= penalties[demand];
            }
            openSitesOf[demand]++;
            sumOfOpenSites[demand] += site;
        }
        noteChange(site, 1);
    }

    private void close(int site) {
        for (int demand : demandsOf[site]) {
            openSitesOf[demand]--;
            sumOfOpenSites[demand] -= site;
            if (openSitesOf[demand] == 0) {
                stakes[site] -= penalties[demand];
                miss(demand);
            } else if (openSitesOf[demand] == 1) {
                stakes[sumOfOpenSites[demand]] += penalties[demand];
            }
        }
        noteChange(site, -1);
    }

    private void noteChange(int site, int sign) {
        open.flip(site);
        changedAt[site] = steps;
        cost += sign * rules.costs().get(site);
        existingOpen += rules.existing().get(site) ? sign : 0;
    }

    private void miss(int demand) {
        placeAmongMissed[demand] = missedCount;
        missed[missedCount++] = demand;
        addToStakes(demand, penalties[demand]);
    }

    private void meet(int demand) {
        int last = missed[--missedCount];
        missed[placeAmongMissed[demand]] = last;
        placeAmongMissed[last] = placeAmongMissed[demand];
        addToStakes(demand, -penalties[demand]);
    }

    private void addToStakes(int demand, double amount) {
        for (int site : sitesOf[demand]) {
            stakes[site] += amount;
        }
    }
}
