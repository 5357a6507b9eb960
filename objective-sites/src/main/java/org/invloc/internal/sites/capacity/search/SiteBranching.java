package org.invloc.internal.sites.capacity.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import org.invloc.internal.sites.search.PseudoCosts;

/** Picks the site to branch on: one that is open about half the time, and whose branches have raised the bound. */
final class SiteBranching {
    /** A branch counts as forcing a site at least this far, since its openness is only an estimate. */
    private static final double LEAST_PUSH = 0.05;

    /**
     * The decision that led to a node.
     *
     * @param site the site
     * @param opened whether it was opened or closed
     * @param openness how often it was open before
     */
    record Branch(int site, boolean opened, double openness) {}

    private final PseudoCosts opening;
    private final PseudoCosts closing;

    SiteBranching(int sites) {
        opening = new PseudoCosts(sites);
        closing = new PseudoCosts(sites);
    }

    void learn(Branch branch, double rise) {
        double push = branch.opened ? 1 - branch.openness : branch.openness;
        (branch.opened ? opening : closing).learn(branch.site, rise / Math.max(LEAST_PUSH, push));
    }

    int pick(int[] free, IntToDoubleFunction openness) {
        return Arrays.stream(free)
                .boxed()
                .max(Comparator.comparingDouble(site -> {
                    double open = openness.applyAsDouble(site);
                    return open * closing.estimate(site) * (1 - open) * opening.estimate(site);
                }))
                .orElseThrow();
    }
}
