package org.invloc.benchmarks;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.time.Duration;

/** The usual model of the p-median, for SCIP: min Σ dᵢⱼxᵢⱼ with Σⱼ xᵢⱼ = 1, 0 ≤ xᵢⱼ ≤ yⱼ, Σ yⱼ = p and binary y. */
final class AssignmentModel {
    private AssignmentModel() {}

    /** Solves to a proof or to the limit. Building the model is not timed. */
    static Heat solve(double[][] distances, int facilities, Duration limit) {
        Loader.loadNativeLibraries();
        MPSolver scip = MPSolver.createSolver("SCIP");
        try {
            build(scip, distances, facilities);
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

    private static void build(MPSolver scip, double[][] distances, int facilities) {
        MPVariable[] open = scip.makeBoolVarArray(distances[0].length);
        MPConstraint count = scip.makeConstraint(facilities, facilities);
        for (MPVariable site : open) {
            count.setCoefficient(site, 1);
        }
        MPObjective objective = scip.objective();
        for (double[] row : distances) {
            MPConstraint servedOnce = scip.makeConstraint(1, 1);
            for (int site = 0; site < row.length; site++) {
                MPVariable serves = scip.makeNumVar(0, 1, "");
                objective.setCoefficient(serves, row[site]);
                servedOnce.setCoefficient(serves, 1);
                MPConstraint onlyIfOpen = scip.makeConstraint(Double.NEGATIVE_INFINITY, 0);
                onlyIfOpen.setCoefficient(serves, 1);
                onlyIfOpen.setCoefficient(open[site], -1);
            }
        }
    }
}
