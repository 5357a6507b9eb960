package org.invloc.internal.core.questions;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.invloc.api.Clients;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.DistanceTable;
import org.invloc.api.DistancesToSites;
import org.invloc.api.LimitKind;
import org.invloc.api.LimitReachedException;
import org.invloc.api.Location;
import org.invloc.api.Provenance;
import org.invloc.api.Score;
import org.invloc.api.Site;
import org.invloc.api.Standing;
import org.invloc.api.Values;
import org.invloc.api.Warning;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Rival;
import org.invloc.internal.api.proof.Tolerances;
import org.invloc.internal.core.checks.CheckedSubproblem;
import org.invloc.internal.core.checks.OptimalityCheck;
import org.invloc.internal.core.planning.AllowedWeights;
import org.invloc.internal.core.planning.Plan;
import org.invloc.internal.core.planning.WeightGoal;
import org.invloc.internal.core.wiring.SolverParts;
import org.invloc.internal.core.wiring.Wiring;

/** Answers questions about today's weights. */
public final class ForwardSolver {
    private ForwardSolver() {}

    /** Starts the clock, and returns what finds the best site. */
    public static Locator locator(Wiring wiring, Consumer<String> progress) {
        Deadline deadline = wiring.settings().deadline();
        return clients -> {
            SolverParts parts = wiring.parts(WeightGoal.OPTIMAL, AllowedWeights.of(clients));
            deadline.check();
            Problem problem = parts.objective()
                    .problem(clients, deadline)
                    .withProgress(progress)
                    .withGap(wiring.settings().gap());
            return locate(parts.plan(), parts.subproblems().open(problem));
        };
    }

    /** Returns what a site scores. */
    public static Score score(Wiring wiring, Clients clients, Site site) {
        SolverParts parts = wiring.parts(WeightGoal.OPTIMAL, AllowedWeights.of(clients));
        parts.objective().checkSite(site, clients);
        return parts.subproblems().open(clients, Deadline.none(), line -> {}).describe(site, clients.weights());
    }

    /** Returns the distances to the candidate sites. Of the providers, only the norm has a part in them. */
    public static DistanceTable distances(Wiring wiring, Clients clients) {
        SolverParts parts = wiring.parts(WeightGoal.OPTIMAL, AllowedWeights.of(clients));
        Problem problem =
                parts.objective().exactProblem(clients, wiring.settings().deadline());
        Provenance chosen = parts.plan().provenanceWithoutMaster();
        Provenance norm = Provenance.of(Map.of("norm", chosen.providers().getOrDefault("norm", "")));
        return new DistanceTable(
                tableOf(problem),
                norm.withParameters(chosen.parameters()),
                parts.plan().warnings());
    }

    private static DistanceMatrix tableOf(Problem problem) {
        DistancesToSites distances = problem.distancesToSites();
        int sites = distances.sites();
        double[] byClient = new double[DistanceMatrix.pairs(distances.clients(), sites)];
        for (int site = 0; site < sites; site++) {
            problem.deadline().check();
            Values column = distances.toSite(site);
            for (int client = 0; client < column.size(); client++) {
                byClient[client * sites + site] = column.get(client);
            }
        }
        DistanceMatrix table = DistanceMatrix.owning(distances.clients(), sites, byClient);
        Optional<DistanceMatrix> given = problem.candidates().matrix();
        table = given.flatMap(DistanceMatrix::unit).map(table::withUnit).orElse(table);
        return given.flatMap(DistanceMatrix::source).map(table::withSource).orElse(table);
    }

    /** Compares a target with the best site. */
    static Standing standing(Plan plan, CheckedSubproblem subproblem, Site target) {
        Problem problem = subproblem.problem();
        problem.deadline().check();
        Values weights = problem.clients().weights();
        Location best = locate(plan, subproblem);
        if (best.stoppedBy().equals(Optional.of(LimitKind.INTERRUPT))) {
            throw new LimitReachedException(LimitKind.INTERRUPT);
        }
        boolean same = subproblem.isTie(target, subproblem.separation(target, best.site()));
        double gap = same ? 0 : subproblem.gap(target, best.site(), weights);
        return Standing.of(best, subproblem.describe(target, weights), gap <= Tolerances.SUM_ROUNDING ? 0 : gap);
    }

    private static Location locate(Plan plan, CheckedSubproblem subproblem) {
        Values weights = subproblem.problem().clients().weights();
        Rival<Site> best = subproblem.best(weights);
        Score score = subproblem.describe(best.site(), weights);
        Provenance provenance = plan.provenanceWithoutMaster();
        List<Warning> warnings = new ArrayList<>(plan.warnings());
        if (subproblem.allSitesTie(weights)) {
            warnings.add(new Warning(Warning.ALL_WEIGHTS_ZERO, "Every weight is zero, so all sites tie."));
        }
        Location location;
        if (best.isGlobal()) {
            location = Location.optimal(best.site(), score, provenance);
        } else if (best.isStopped()) {
            Score bound = best.bound().orElseThrow();
            location = Thread.currentThread().isInterrupted()
                    ? Location.interrupted(best.site(), score, bound, provenance)
                    : Location.limit(best.site(), score, bound, provenance);
        } else if (best.bound().isPresent()) {
            location = Location.near(best.site(), score, best.bound().get(), provenance);
        } else {
            warnings.add(OptimalityCheck.NOT_GLOBAL);
            location = Location.approximate(best.site(), score, provenance);
        }
        return location.withWarnings(warnings).withDetails(subproblem.detailsOfBest(best.site(), weights));
    }
}
