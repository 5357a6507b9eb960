package org.invloc.internal.sites.relaxation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The sites' side of a problem: which sets are allowed, what they cost to open, and what was decided before. Immutable. */
public final class SiteChoice {
    private final Quota quota;
    private final double[] openingCosts;

    /** For each site here, its number in the problem that this one was restricted from at first. */
    private final int[] originals;

    private final int[] openedOriginals;

    /** What every set pays, as for the sites that restrictions have opened. */
    private final double sunk;

    private SiteChoice(Quota quota, double[] openingCosts, int[] originals, int[] openedOriginals, double sunk) {
        this.quota = quota;
        this.openingCosts = openingCosts;
        this.originals = originals;
        this.openedOriginals = openedOriginals;
        this.sunk = sunk;
    }

    /** Takes a cost for each site, of which none is negative unless {@link #plus} makes up for it. */
    public static SiteChoice of(Quota quota, double[] openingCosts) {
        return new SiteChoice(
                quota, openingCosts.clone(), IntStream.range(0, quota.sites()).toArray(), new int[0], 0);
    }

    /** Returns the choice among the free sites. */
    public SiteChoice restrictedTo(SiteStates states) {
        int[] free = states.freeSites();
        int[] open = IntStream.range(0, originals.length).filter(states::isOpen).toArray();
        return new SiteChoice(
                quota.restrictedTo(states, free),
                Arrays.stream(free).mapToDouble(this::openingCost).toArray(),
                Arrays.stream(free).map(site -> originals[site]).toArray(),
                original(open),
                cost(open));
    }

    /** Returns the same choice with a cost more that every set pays. */
    public SiteChoice plus(double constant) {
        return new SiteChoice(quota, openingCosts, originals, openedOriginals, sunk + constant);
    }

    /** Returns the same choice under another quota. */
    public SiteChoice with(Quota other) {
        return new SiteChoice(other, openingCosts, originals, openedOriginals, sunk);
    }

    public Quota quota() {
        return quota;
    }

    public double openingCost(int site) {
        return openingCosts[site];
    }

    /** Returns the opening costs of a set, with those of the sites that restrictions have opened. */
    public double cost(int[] set) {
        double sum = sunk;
        for (int site : set) {
            sum += openingCosts[site];
        }
        return sum;
    }

    double sunk() {
        return sunk;
    }

    double costOfAll() {
        return sunk + Arrays.stream(openingCosts).filter(cost -> cost > 0).sum();
    }

    boolean isIntegral() {
        return sunk == Math.rint(sunk) && Arrays.stream(openingCosts).allMatch(cost -> cost == Math.rint(cost));
    }

    /** Returns a site's number in the first problem. */
    public int original(int site) {
        return originals[site];
    }

    /** Translates a set into the first problem's numbers, and adds the sites that restrictions have opened. */
    public int[] original(int[] set) {
        return IntStream.concat(
                        Arrays.stream(openedOriginals), Arrays.stream(set).map(site -> originals[site]))
                .toArray();
    }

    /** Translates a set from the first problem's numbers, leaving out the sites that are not free here. */
    public int[] local(int[] originalSet) {
        BitSet members = new BitSet();
        Arrays.stream(originalSet).forEach(members::set);
        return IntStream.range(0, originals.length)
                .filter(site -> members.get(originals[site]))
                .toArray();
    }
}
