package org.invloc.internal.ortools;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;
import org.invloc.api.Values;
import org.invloc.api.program.EngineAnswer;
import org.invloc.api.program.SparseProgram;
import org.invloc.api.program.SparseRow;
import org.invloc.api.spi.Cancellation;
import org.invloc.api.spi.Engine;

/** Hands a program to OR-Tools. It avoids the protocol buffer calls, which make newer JDKs print a warning. */
final class OrToolsEngine implements Engine {
    /** In trouble SCIP divides this by a thousand, and below 1e-10 its simplex prints a complaint. */
    private static final double SCIP_TOLERANCE = 1.25e-7;

    /** GLOP takes its tolerances only from its settings, and ignores those of {@link MPSolverParameters}. */
    private static final String GLOP_TOLERANCES = " primal_feasibility_tolerance:1e-9 dual_feasibility_tolerance:1e-9";

    /**
     * Tried in turn until one gives an answer, since each can cycle or give up on nearly dependent rows. The dual simplex
     * suits few dense rows. Programs come scaled, and GLOP's own scaling can make a feasible one look infeasible.
     */
    private static final List<String> GLOP_METHODS = List.of(
            "use_dual_simplex:true use_scaling:false" + GLOP_TOLERANCES,
            "use_dual_simplex:true" + GLOP_TOLERANCES,
            "use_dual_simplex:false" + GLOP_TOLERANCES,
            "use_scaling:false primal_feasibility_tolerance:1e-6 dual_feasibility_tolerance:1e-6");

    /** Presolve is slow on these programs, and precision is judged by the caller. */
    private static final String GLOP_SETTINGS =
            " use_preprocessing:false change_status_to_imprecise:false max_number_of_iterations:";

    /** SCIP would otherwise take over the process's handler of Ctrl-C. */
    private static final String SCIP_SETTINGS = "misc/catchctrlc = FALSE\n";

    /** On a master's few dense rows, SCIP would spend seconds on ever weaker cuts, even for twenty clients. */
    private static final String FEW_CUTS = """
            separating/maxroundsroot = 5
            separating/maxrounds = 0
            """;

    private final boolean usesScip;
    private final String scipSettings;

    /** Makes the engine of a master. */
    OrToolsEngine(boolean usesScip) {
        this(usesScip, SCIP_SETTINGS + FEW_CUTS);
    }

    private OrToolsEngine(boolean usesScip, String scipSettings) {
        this.usesScip = usesScip;
        this.scipSettings = scipSettings;
    }

    /** Returns the engine for programs of any shape, in which SCIP cuts as it sees fit. */
    static OrToolsEngine general() {
        return new OrToolsEngine(true, SCIP_SETTINGS);
    }

    @Override
    public boolean takesIntegers() {
        return usesScip;
    }

    @Override
    public EngineAnswer solve(SparseProgram program, Cancellation cancellation) {
        if (program.hasIntegers()) {
            return solve(program, scipSettings, cancellation);
        }
        EngineAnswer outcome = new EngineAnswer.Failure("not tried");
        for (String method : GLOP_METHODS) {
            if (outcome instanceof EngineAnswer.Failure) {
                outcome = solve(program, method + GLOP_SETTINGS + program.mostPivots(), cancellation);
            }
        }
        return outcome;
    }

    private static EngineAnswer solve(SparseProgram program, String settings, Cancellation cancellation) {
        boolean integers = program.hasIntegers();
        MPSolver solver = MPSolver.createSolver(integers ? "SCIP" : "GLOP");
        MPSolverParameters parameters = new MPSolverParameters();
        try {
            if (!solver.setSolverSpecificParametersAsString(settings)) {
                throw new IllegalStateException("OR-Tools does not know the settings " + settings);
            }
            if (integers) {
                parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
                parameters.setDoubleParam(MPSolverParameters.DoubleParam.PRIMAL_TOLERANCE, SCIP_TOLERANCE);
                parameters.setDoubleParam(MPSolverParameters.DoubleParam.DUAL_TOLERANCE, SCIP_TOLERANCE);
            }
            List<MPVariable> variables = addColumns(program, solver, cancellation);
            List<MPConstraint> rows = addConstraints(program, solver, variables, cancellation);
            if (cancellation.isRequested()) {
                return new EngineAnswer.Failure("cancelled");
            }
            MPSolver.ResultStatus status = cancellation.during(() -> solver.solve(parameters), solver::interruptSolve);
            if (status != MPSolver.ResultStatus.OPTIMAL) {
                return status == MPSolver.ResultStatus.INFEASIBLE
                        ? new EngineAnswer.Infeasible()
                        : new EngineAnswer.Failure(status.name());
            }
            return new EngineAnswer.Optimum(
                    Values.generate(variables.size(), j -> variables.get(j).solutionValue()),
                    Values.generate(integers ? 0 : rows.size(), r -> rows.get(r).dualValue()),
                    integers
                            ? solver.objective().bestBound()
                            : solver.objective().value());
        } finally {
            parameters.delete();
            solver.delete();
        }
    }

    private static List<MPVariable> addColumns(SparseProgram program, MPSolver solver, Cancellation cancellation) {
        List<MPVariable> variables = new ArrayList<>();
        MPObjective objective = solver.objective();
        for (SparseProgram.Column column : program.columns()) {
            if (cancellation.isRequested()) {
                break;
            }
            MPVariable variable = solver.makeVar(column.lower(), column.upper(), column.integer(), "");
            objective.setCoefficient(variable, column.cost());
            variables.add(variable);
        }
        return variables;
    }

    private static List<MPConstraint> addConstraints(
            SparseProgram program, MPSolver solver, List<MPVariable> variables, Cancellation cancellation) {
        List<MPConstraint> rows = new ArrayList<>();
        for (SparseRow constraint : program.constraints()) {
            MPConstraint row = solver.makeConstraint(constraint.lower(), constraint.upper());
            for (int k = 0; k < constraint.size() && !cancellation.isRequested(); k++) {
                row.setCoefficient(variables.get(constraint.column(k)), constraint.coefficient(k));
            }
            rows.add(row);
        }
        return rows;
    }
}
