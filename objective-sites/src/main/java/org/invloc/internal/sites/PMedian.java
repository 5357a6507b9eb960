package org.invloc.internal.sites;

import org.invloc.api.Attachment;
import org.invloc.api.Capacities;
import org.invloc.api.OpeningCosts;
import org.invloc.api.SiteSet;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Scoring;
import org.invloc.internal.sites.capacity.CapacityScoring;

/**
 * Minimises Σ wᵢ·(the distance from client i to its nearest site), with any {@link OpeningCosts}. A set must reach every
 * client, whatever it weighs.
 */
public final class PMedian extends SiteSetObjective {
    /** For {@link java.util.ServiceLoader}. */
    public PMedian() {}

    @Override
    public String id() {
        return "p-median";
    }

    @Override
    public String description() {
        return "Several candidate sites, with the least weighted distance to the nearest";
    }

    @Override
    public boolean reads(Attachment attachment) {
        return attachment instanceof Capacities || attachment instanceof OpeningCosts || super.reads(attachment);
    }

    @Override
    public Scoring<SiteSet> scoring(Problem problem) {
        return hasCapacities(problem) ? new CapacityScoring(problem) : super.scoring(problem);
    }

    private static boolean hasCapacities(Problem problem) {
        return problem.clients().attachment(Capacities.class).isPresent();
    }

    @Override
    SiteSetScoring scoringOf(Problem problem) {
        if (hasCapacities(problem)) {
            throw CapacityScoring.weightsCannotVary();
        }
        SiteDistances distances = new SiteDistances(problem);
        return problem.clients()
                .attachment(OpeningCosts.class)
                .map(costs -> MedianScoring.withCosts(distances, costs))
                .orElseGet(() -> MedianScoring.ofDistance(distances));
    }
}
