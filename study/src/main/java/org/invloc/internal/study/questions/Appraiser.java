package org.invloc.internal.study.questions;

import java.util.List;
import java.util.Optional;
import org.invloc.api.Assignment;
import org.invloc.api.Candidates;
import org.invloc.api.Capacities;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.LimitReachedException;
import org.invloc.api.Location;
import org.invloc.api.NoSetException;
import org.invloc.api.OpeningCosts;
import org.invloc.api.Provenance;
import org.invloc.api.SiteSet;
import org.invloc.api.Status;
import org.invloc.core.InverseSolver;
import org.invloc.document.Appraisal;
import org.invloc.internal.study.inputs.LoadedProblem;

/**
 * Finds how a given set does, by locating one in which all its sites are fixed. It finds nothing if time runs out first.
 *
 * @param provenance that of the answer beside which the set is shown
 */
record Appraiser(LoadedProblem problem, Provenance provenance) {
    Optional<Appraisal> ofExisting() {
        return problem.clients()
                .attachment(Candidates.class)
                .map(Candidates::existing)
                .filter(existing -> existing.size() > 0)
                .flatMap(this::appraise);
    }

    Optional<Appraisal> ofTarget() {
        return problem.target() instanceof SiteSet set ? appraise(set) : Optional.empty();
    }

    private Optional<Appraisal> appraise(SiteSet set) {
        Candidates held = set.candidates().toBuilder()
                .excluded(List.of())
                .fixed(set.ids())
                .count(set.size())
                .build();
        try {
            return locate(problem.solver(), problem.served().with(held))
                    .map(found -> new Appraisal(Optional.of(found.score()), assignmentOf(found)));
        } catch (NoSetException fallsShort) {
            return Optional.of(new Appraisal(Optional.empty(), withoutLimits(held)));
        }
    }

    /** Serves each client from its nearest site, within any radius, to show by how much the sites fall short. */
    private Optional<Assignment> withoutLimits(Candidates held) {
        Clients unlimited = problem.served()
                .without(Capacities.class)
                .without(OpeningCosts.class)
                .with(held.toBuilder().maxDistance(Double.POSITIVE_INFINITY).build());
        String objective = provenance.parameters().containsKey("radius") ? "max-cover" : "p-median";
        try {
            return locate(problem.solver().toBuilder().objective(objective).build(), unlimited)
                    .flatMap(Appraiser::assignmentOf);
        } catch (InvalidInputException cannotSay) {
            // As where a client has no way to any of them. The answer stands without this comparison.
            return Optional.empty();
        }
    }

    private static Optional<Location> locate(InverseSolver solver, Clients clients) {
        try {
            return Optional.of(solver.locate(clients)).filter(found -> found.status() == Status.OPTIMAL);
        } catch (LimitReachedException e) {
            return Optional.empty();
        }
    }

    private static Optional<Assignment> assignmentOf(Location location) {
        return location.details().stream()
                .filter(Assignment.class::isInstance)
                .map(Assignment.class::cast)
                .findFirst();
    }
}
