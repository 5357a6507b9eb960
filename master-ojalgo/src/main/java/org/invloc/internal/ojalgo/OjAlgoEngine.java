package org.invloc.internal.ojalgo;

import java.util.IdentityHashMap;
import org.invloc.api.Values;
import org.invloc.api.program.EngineAnswer;
import org.invloc.api.program.SparseProgram;
import org.invloc.api.program.SparseRow;
import org.invloc.api.spi.Cancellation;
import org.invloc.api.spi.Engine;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;
import org.ojalgo.type.context.NumberContext;

/** Hands a linear program to ojAlgo, as a new model each time. */
final class OjAlgoEngine implements Engine {
    /** Even for a dozen clients, with or without its cuts, its integer solver can call a dearer answer optimal. */
    @Override
    public boolean takesIntegers() {
        return false;
    }

    @Override
    public EngineAnswer solve(SparseProgram program, Cancellation cancellation) {
        Optimisation.Options options = options(program);
        // An environment of our own has no presolvers, which would lose the duals, and none of the host's settings.
        ExpressionsBasedModel model = Optimisation.newEnvironment().newModel(options);
        for (SparseProgram.Column column : program.columns()) {
            Variable variable = model.addVariable().lower(column.lower()).weight(column.cost());
            if (Double.isFinite(column.upper())) {
                variable.upper(column.upper());
            }
        }
        IdentityHashMap<Object, Integer> rows = new IdentityHashMap<>();
        for (SparseRow constraint : program.constraints()) {
            if (cancellation.isRequested()) {
                return new EngineAnswer.Failure("cancelled");
            }
            rows.put(add(constraint, model), rows.size());
        }
        Optimisation.Result result = cancellation.during(model::minimise, () -> options.iterations_abort = 0);
        if (!result.getState().isOptimal()) {
            return new EngineAnswer.Failure(result.getState().name());
        }
        Values values = Values.generate(program.columns().size(), result::doubleValue);
        return new EngineAnswer.Optimum(values, duals(result, rows), result.getValue());
    }

    private static Optimisation.Options options(SparseProgram program) {
        Optimisation.Options options = new Optimisation.Options();
        options.solution = NumberContext.ofPrecision(17);
        options.time_abort = Long.MAX_VALUE;
        options.time_suffice = Long.MAX_VALUE;
        options.iterations_abort = program.mostPivots();
        return options;
    }

    private static Expression add(SparseRow constraint, ExpressionsBasedModel model) {
        Expression expression = model.addExpression();
        for (int k = 0; k < constraint.size(); k++) {
            expression.set(constraint.column(k), constraint.coefficient(k));
        }
        if (Double.isFinite(constraint.lower())) {
            expression.lower(constraint.lower());
        }
        if (Double.isFinite(constraint.upper())) {
            expression.upper(constraint.upper());
        }
        return expression;
    }

    /** The library reports each multiplier for the row put as "at most", except on a lower limit. */
    private static Values duals(Optimisation.Result result, IdentityHashMap<Object, Integer> rows) {
        double[] duals = new double[rows.size()];
        for (var dual : result.getDualValues()) {
            Integer row = rows.get(dual.getKey().getKey());
            if (row != null) {
                duals[row] += dual.getKey().getValue() == Optimisation.ConstraintType.LOWER
                        ? dual.doubleValue()
                        : -dual.doubleValue();
            }
        }
        return Values.owning(duals);
    }
}
