package org.invloc.benchmarks;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.invloc.api.Candidates;
import org.invloc.api.Capacities;
import org.invloc.api.Clients;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.OpeningCosts;
import org.invloc.api.Values;

/**
 * The usual model of clients with a matrix, for SCIP: min Σ fⱼyⱼ + Σ wᵢdᵢⱼxᵢⱼ with Σⱼ xᵢⱼ = 1, 0 ≤ xᵢⱼ ≤ yⱼ and binary y,
 * Σ yⱼ = p if there is a count, and Σᵢ wᵢxᵢⱼ ≤ sⱼyⱼ if there are capacities. For a single source x is binary too.
 */
final class AssignmentModel {
    private AssignmentModel() {}

    /** Solves to a proof or to the limit. Building the model is not timed. */
    static Heat solve(Clients clients, Duration limit) {
        Loader.loadNativeLibraries();
        MPSolver scip = MPSolver.createSolver("SCIP");
        try {
            build(scip, clients);
            scip.setTimeLimit(limit.toMillis());
            MPSolverParameters parameters = new MPSolverParameters();
            parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
            long start = System.nanoTime();
            MPSolver.ResultStatus status = scip.solve(parameters);
            double seconds = (System.nanoTime() - start) / 1e9;
            if (status == MPSolver.ResultStatus.OPTIMAL) {
                return new Heat(seconds, scip.objective().value());
            }
            if (seconds < limit.toMillis() / 1e3) {
                throw new IllegalStateException("SCIP ended before its limit, with the status " + status + ".");
            }
            return new Heat(Double.POSITIVE_INFINITY, Double.NaN);
        } finally {
            scip.delete();
        }
    }

    private static void build(MPSolver scip, Clients clients) {
        Candidates candidates = clients.attachment(Candidates.class).orElseThrow();
        DistanceMatrix distances = candidates.matrix().orElseThrow();
        OpeningCosts opening = clients.attachment(OpeningCosts.class)
                .orElseGet(() -> OpeningCosts.of(Values.filled(distances.sites(), 0)));
        MPVariable[] open = scip.makeBoolVarArray(distances.sites());
        candidates.givenCount().ifPresent(facilities -> {
            MPConstraint count = scip.makeConstraint(facilities, facilities);
            for (MPVariable site : open) {
                count.setCoefficient(site, 1);
            }
        });
        MPObjective objective = scip.objective();
        for (int site = 0; site < open.length; site++) {
            objective.setCoefficient(open[site], opening.costs().get(site));
        }
        Optional<Capacities> capacities = clients.attachment(Capacities.class);
        List<MPConstraint> loads =
                capacities.map(given -> loads(scip, given, open)).orElse(List.of());
        boolean whole = capacities.filter(Capacities::singleSource).isPresent();
        for (int client = 0; client < clients.size(); client++) {
            MPConstraint servedOnce = scip.makeConstraint(1, 1);
            for (int site = 0; site < open.length; site++) {
                MPVariable serves = scip.makeVar(0, 1, whole, "");
                objective.setCoefficient(serves, opening.rate() * clients.weight(client) * distances.get(client, site));
                servedOnce.setCoefficient(serves, 1);
                MPConstraint onlyIfOpen = scip.makeConstraint(Double.NEGATIVE_INFINITY, 0);
                onlyIfOpen.setCoefficient(serves, 1);
                onlyIfOpen.setCoefficient(open[site], -1);
                if (capacities.isPresent()) {
                    loads.get(site).setCoefficient(serves, clients.weight(client));
                }
            }
        }
    }

    /** Starts each site's row of capacity, without its clients. */
    private static List<MPConstraint> loads(MPSolver scip, Capacities capacities, MPVariable[] open) {
        List<MPConstraint> loads = new ArrayList<>();
        for (int site = 0; site < open.length; site++) {
            loads.add(scip.makeConstraint(Double.NEGATIVE_INFINITY, 0));
            loads.get(site).setCoefficient(open[site], -capacities.limits().get(site));
        }
        return loads;
    }
}
