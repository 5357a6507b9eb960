package org.invloc.internal.study.questions;

import java.util.List;
import java.util.Optional;
import org.invloc.api.Assignment;
import org.invloc.api.Candidates;
import org.invloc.api.Capacities;
import org.invloc.api.Clients;
import org.invloc.api.LimitKind;
import org.invloc.api.LimitReachedException;
import org.invloc.api.Location;
import org.invloc.api.NoSetException;
import org.invloc.api.Status;
import org.invloc.core.InverseSolver;
import org.invloc.document.ExistingNetwork;
import org.invloc.internal.study.inputs.LoadedProblem;

/** Finds how the existing sites do, by locating a set in which all of them are fixed. */
final class ExistingSites {
    private ExistingSites() {}

    /** Returns nothing if no site exists, or if time runs out before their score is proved. */
    static Optional<ExistingNetwork> assess(LoadedProblem problem) {
        Clients clients = problem.clients();
        Optional<Candidates> held = clients.attachment(Candidates.class)
                .filter(candidates -> candidates.existing().size() > 0)
                .map(candidates -> candidates.toBuilder()
                        .excluded(List.of())
                        .fixed(candidates.existing().ids())
                        .count(candidates.existing().size())
                        .build());
        try {
            return held.flatMap(candidates -> assess(problem.solver(), clients, candidates));
        } catch (LimitReachedException e) {
            if (e.kind() == LimitKind.INTERRUPT) {
                throw e;
            }
            return Optional.empty();
        }
    }

    private static Optional<ExistingNetwork> assess(InverseSolver solver, Clients clients, Candidates held) {
        try {
            return Optional.of(solver.locate(clients.with(held)))
                    .filter(today -> today.status() == Status.OPTIMAL)
                    .map(today -> new ExistingNetwork(Optional.of(today.score()), assignmentOf(today)));
        } catch (NoSetException fallsShort) {
            return Optional.of(new ExistingNetwork(Optional.empty(), nearestSites(solver, clients, held)));
        }
    }

    /** Lifts the limits on distance and load, to show by how much the sites fall short of them. */
    private static Optional<Assignment> nearestSites(InverseSolver solver, Clients clients, Candidates held) {
        Clients unlimited = clients.without(Capacities.class)
                .with(held.toBuilder().maxDistance(Double.POSITIVE_INFINITY).build());
        try {
            return assignmentOf(solver.toBuilder().objective("p-median").build().locate(unlimited));
        } catch (NoSetException noWay) {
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
