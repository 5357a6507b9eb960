package org.invloc.internal.sites.capacity;

import java.util.Arrays;
import org.invloc.api.Candidates;
import org.invloc.api.Capacities;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.InvalidInputException;
import org.invloc.api.OpeningCosts;
import org.invloc.api.SetRules;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Problem;
import org.invloc.internal.sites.capacity.model.Decisions;
import org.invloc.internal.sites.capacity.model.Links;
import org.invloc.internal.sites.capacity.model.SupplyNetwork;

/** Puts a problem whose clients carry {@link Capacities} into the terms of the search. */
final class CapacityProblem {
    private final Problem problem;
    private final Candidates candidates;
    private final Capacities capacities;
    private final OpeningCosts openingCosts;

    CapacityProblem(Problem problem) {
        this.problem = problem;
        candidates = problem.candidates();
        int sites = candidates.ids().size();
        // The search lists every pair, so it has the limit of a matrix wherever the distances come from.
        DistanceMatrix.pairs(problem.clients().size(), sites);
        capacities = problem.clients().attachment(Capacities.class).orElseThrow();
        openingCosts =
                problem.clients().attachment(OpeningCosts.class).orElse(OpeningCosts.of(Values.filled(sites, 0)));
        requireOneEach(capacities.limits(), capacities.description());
        requireOneEach(openingCosts.costs(), openingCosts.description());
    }

    Problem problem() {
        return problem;
    }

    Candidates candidates() {
        return candidates;
    }

    boolean hasOpeningCosts() {
        return problem.clients().attachment(OpeningCosts.class).isPresent();
    }

    SupplyNetwork network(Values weights) {
        return new SupplyNetwork(weights, capacities, openingCosts);
    }

    /** Lists the pairs within reach whose sites are not closed. */
    Links links(Decisions decisions, Deadline deadline) {
        return Links.of(problem.clients().size(), decisions.usable(), problem.distancesToSites(), deadline);
    }

    SetRules rules() {
        return hasOpeningCosts() ? SetRules.ofAnySize(candidates) : SetRules.ofCount(candidates);
    }

    /** Returns the fixed sites as open, and the excluded ones as closed. */
    Decisions decisions() {
        Decisions decisions = Decisions.none(candidates.ids().size());
        Arrays.stream(candidates.fixed().indices()).forEach(site -> decisions.decide(site, true));
        Arrays.stream(candidates.excluded().indices()).forEach(site -> decisions.decide(site, false));
        return decisions;
    }

    private void requireOneEach(Values values, String name) {
        if (values.size() != candidates.ids().size()) {
            throw new InvalidInputException("There are " + candidates.ids().size() + " candidate sites, but "
                    + values.size() + " " + name + ". Give one for each site.");
        }
    }
}
