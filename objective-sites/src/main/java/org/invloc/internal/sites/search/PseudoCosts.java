package org.invloc.internal.sites.search;

/** Learns by how much the bound rises for each unit by which a site's y is forced one way. */
public final class PseudoCosts {
    /** For each site, and at the end for all together. */
    private final double[] rises;

    private final int[] trials;

    public PseudoCosts(int sites) {
        rises = new double[sites + 1];
        trials = new int[sites + 1];
    }

    public void learn(int site, double risePerUnit) {
        for (int place : new int[] {site, rises.length - 1}) {
            rises[place] += Math.max(0, risePerUnit);
            trials[place]++;
        }
    }

    int trials(int site) {
        return trials[site];
    }

    /** Returns the site's mean rise against that of all sites. It is 1 until more is known, and never zero. */
    public double estimate(int site) {
        int all = rises.length - 1;
        return trials[site] == 0 || rises[all] == 0
                ? 1
                : Math.max(1e-3, rises[site] / trials[site] / (rises[all] / trials[all]));
    }
}
