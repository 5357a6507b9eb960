package org.invloc.internal.sites.cover;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.SplittableRandom;
import org.invloc.api.spi.Deadline;

/**
 * Looks for covers among the sets that cost less than the best one. Each step opens a site for some demand that is
 * missed, chosen with an eye to what could then close, and closes those that are least needed. A required demand counts for more with each step that misses it,
 * which leads the walk out of local optima (Gao, Yao, Weise and Li, European Journal of Operational Research 246, 2015).
 */
final class PenaltyWalk {
    private static final int NONE = -1;
    private static final int LONGEST_REST = 3;
    private static final int WORK_OF_ANY_STEP = 50;
    private static final double LEAST_PRICE = 1e-100;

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

    /** The costs, but none so small that a stake cannot be divided by it. */
    private final double[] prices;

    /** While a site is judged: what it would take off the stakes of open ones, and which those are. */
    private final double[] relief;

    private final int[] relieved;
    private final long[] changedAt;
    private final BitSet open = new BitSet();
    private final int[] missed;
    private final int[] placeAmongMissed;
    private int missedCount;
    private int existingOpen;
    private double cost;
    private long work;
    private long steps = LONGEST_REST;

    /** Starts from the usable sites of a set. Every required demand must have a site. */
    PenaltyWalk(CoverProblem problem, BitSet start, BestCover best, Deadline deadline) {
        this.best = best;
        this.deadline = deadline;
        rules = problem.rules();
        sitesOf = problem.sitesByDemand();
        demandsOf = problem.demandsBySite(sitesOf);
        shares = problem.demands().stream()
                .mapToDouble(demand -> demand.weight() / problem.allowance())
                .toArray();
        penalties = Arrays.stream(shares).map(share -> Math.min(1, share)).toArray();
        openSitesOf = new int[shares.length];
        sumOfOpenSites = new int[shares.length];
        missed = new int[shares.length];
        placeAmongMissed = new int[shares.length];
        stakes = new double[demandsOf.length];
        prices = Arrays.stream(rules.costs().toArray())
                .map(own -> Math.max(own, LEAST_PRICE))
                .toArray();
        relief = new double[demandsOf.length];
        relieved = new int[shares.length];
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

    /** Returns the work so far, in about the entries of lists that it has read. */
    long work() {
        return work;
    }

    /** Walks on until it has a better cover, or has done so much {@link #work} in all. */
    void advanceTo(long mostWork) {
        double cutoff = best.cutoff();
        closeSurplus(Long.MAX_VALUE);
        while (work < mostWork) {
            deadline.check();
            steps++;
            work += WORK_OF_ANY_STEP + missedCount;
            boolean covers = penaliseMissed() <= 1;
            if (covers) {
                work += shares.length + prices.length;
                best.offer(open);
                if (best.cutoff() < cutoff) {
                    return;
                }
            }
            int site = covers ? cheapestClosed() : bestFor(missed[random.nextInt(missedCount)]);
            if (site != NONE) {
                open(site);
                closeSurplus(steps - 1);
                closeSurplus(steps);
            }
        }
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

    /** Returns the demand's site that gains most, less what it takes to pay for it by closing another. */
    private int bestFor(int demand) {
        long rested = steps - 1 - random.nextInt(LONGEST_REST);
        int idlest = idlest(steps - 1);
        double usualRate = idlest == NONE ? 0 : stakes[idlest] / prices[idlest];
        int chosen = NONE;
        double most = Double.NEGATIVE_INFINITY;
        for (int site : sitesOf[demand]) {
            if (changedAt[site] < rested) {
                double gain = stakes[site] - prices[site] * Math.min(usualRate, rateBeside(site));
                if (chosen == NONE || gain > most || (gain == most && changedAt[site] < changedAt[chosen])) {
                    most = gain;
                    chosen = site;
                }
            }
        }
        return chosen;
    }

    /** Returns the least stake for the money among the open sites that this one would relieve of some demand. */
    private double rateBeside(int site) {
        int count = 0;
        for (int demand : demandsOf[site]) {
            if (openSitesOf[demand] == 1) {
                int other = sumOfOpenSites[demand];
                if (relief[other] == 0) {
                    relieved[count++] = other;
                }
                relief[other] += penalties[demand];
            }
        }
        work += demandsOf[site].length;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < count; k++) {
            int other = relieved[k];
            if (changedAt[other] < steps - 1 && mayClose(other)) {
                least = Math.min(least, (stakes[other] - relief[other]) / prices[other]);
            }
            relief[other] = 0;
        }
        return least;
    }

    private void closeSurplus(long openSince) {
        while (cost > best.cutoff() || open.cardinality() > rules.count().orElse(Integer.MAX_VALUE)) {
            int chosen = idlest(openSince);
            if (chosen == NONE) {
                return;
            }
            close(chosen);
        }
    }

    /** Returns the site to close first among those opened before a step. Of equals, the longer unchanged wins. */
    private int idlest(long openSince) {
        int chosen = NONE;
        double least = Double.POSITIVE_INFINITY;
        for (int site = open.nextSetBit(0); site >= 0; site = open.nextSetBit(site + 1)) {
            double rate = stakes[site] / prices[site];
            if ((chosen == NONE || rate < least || (rate == least && changedAt[site] < changedAt[chosen]))
                    && changedAt[site] < openSince
                    && mayClose(site)) {
                least = rate;
                chosen = site;
            }
            work += 2;
        }
        return chosen;
    }

    private boolean mayClose(int site) {
        return !rules.fixed().get(site)
                && (existingOpen > rules.kept() || !rules.existing().get(site))
                && (rules.costs().get(site) > 0 || rules.count().isPresent());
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
        work += sitesOf[demand].length;
    }
}
