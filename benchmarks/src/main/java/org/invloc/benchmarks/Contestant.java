package org.invloc.benchmarks;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPSolverParameters.IntegerParam;
import com.google.ortools.linearsolver.MPSolverParameters.LpAlgorithmValues;
import com.google.ortools.linearsolver.MPSolverParameters.PresolveValues;
import com.google.ortools.linearsolver.MPVariable;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** A general LP solver, with the settings that are fastest on the two-row program. The likely winner is first. */
enum Contestant {
    CLP("CLP", "dual simplex, no presolve"),
    GLOP("GLOP", "dual simplex, no presolve"),
    HIGHS("HiGHS", "interior point, no presolve or crossover"),
    OJALGO("ojAlgo", "defaults");

    private final String title;
    private final String settings;

    Contestant(String title, String settings) {
        this.title = title;
        this.settings = settings;
    }

    String title() {
        return title;
    }

    String settings() {
        return settings;
    }

    /** Builds the model, and returns the call that solves it once and gives the cost, or NaN if it finds none. */
    DoubleSupplier prepare(TwoRowProgram program) {
        return switch (this) {
            case GLOP -> orTools("GLOP", "use_dual_simplex:true use_preprocessing:false", program);
            case HIGHS -> orTools("HIGHS_LP", "solver=ipm\nrun_crossover=off\npresolve=off", program);
            case CLP -> orTools("CLP", "", program);
            case OJALGO -> ojAlgo(program);
        };
    }

    private static DoubleSupplier orTools(String name, String settings, TwoRowProgram program) {
        Loader.loadNativeLibraries();
        MPSolver solver = MPSolver.createSolver(name);
        solver.setSolverSpecificParametersAsString(settings);
        List<MPConstraint> rows = IntStream.range(0, TwoRowProgram.ROWS)
                .mapToDouble(program::constant)
                .mapToObj(constant -> solver.makeConstraint(constant, constant))
                .toList();
        MPObjective objective = solver.objective();
        for (int column = 0; column < program.columns(); column++) {
            MPVariable variable = solver.makeNumVar(0, program.upper(column), "");
            objective.setCoefficient(variable, program.cost(column));
            for (int row = 0; row < rows.size(); row++) {
                rows.get(row).setCoefficient(variable, program.coefficient(row, column));
            }
        }
        MPSolverParameters parameters = new MPSolverParameters();
        parameters.setIntegerParam(IntegerParam.PRESOLVE, PresolveValues.PRESOLVE_OFF.swigValue());
        parameters.setIntegerParam(IntegerParam.LP_ALGORITHM, LpAlgorithmValues.DUAL.swigValue());
        return () -> solver.solve(parameters) == MPSolver.ResultStatus.OPTIMAL ? objective.value() : Double.NaN;
    }

    private static DoubleSupplier ojAlgo(TwoRowProgram program) {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        List<Expression> rows = IntStream.range(0, TwoRowProgram.ROWS)
                .mapToObj(row -> model.addExpression().level(program.constant(row)))
                .toList();
        for (int column = 0; column < program.columns(); column++) {
            Variable variable =
                    model.addVariable().lower(0).upper(program.upper(column)).weight(program.cost(column));
            for (int row = 0; row < rows.size(); row++) {
                rows.get(row).set(variable, program.coefficient(row, column));
            }
        }
        return () -> {
            Optimisation.Result result = model.minimise();
            return result.getState().isOptimal() ? result.getValue() : Double.NaN;
        };
    }
}
