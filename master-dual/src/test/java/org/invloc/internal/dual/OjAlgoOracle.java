package org.invloc.internal.dual;

import org.invloc.api.Clients;
import org.invloc.api.LinearRow;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** Solves a program as a plain LP with ojAlgo, sharing no code with the master. */
final class OjAlgoOracle {
    private OjAlgoOracle() {}

    /** Returns the least cost, which is infinite if the rows cannot hold. */
    static double cost(RandomProgram program) {
        Clients clients = program.clients();
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        for (int i = 0; i < clients.size(); i++) {
            addChange(model, clients.costIncrease(i), clients.maxIncrease(i));
            addChange(model, clients.costDecrease(i), clients.maxDecrease(i));
        }
        program.rows().forEach(row -> addRow(model, row, clients));
        Optimisation.Result result = model.minimise();
        if (result.getState() == Optimisation.State.INFEASIBLE) {
            return Double.POSITIVE_INFINITY;
        }
        if (!result.getState().isOptimal()) {
            throw new AssertionError("ojAlgo ended " + result.getState());
        }
        return result.getValue();
    }

    private static void addChange(ExpressionsBasedModel model, double cost, double limit) {
        Variable change = model.addVariable().lower(0).weight(cost);
        if (Double.isFinite(limit)) {
            change.upper(limit);
        }
    }

    private static void addRow(ExpressionsBasedModel model, LinearRow row, Clients clients) {
        Expression change = model.addExpression();
        double shortfall = row.constant();
        for (int i = 0; i < clients.size(); i++) {
            double coefficient = row.coefficients().get(i);
            change.set(2 * i, coefficient).set(2 * i + 1, -coefficient);
            shortfall -= coefficient * clients.weight(i);
        }
        if (row.relation() != LinearRow.Relation.AT_MOST) {
            change.lower(shortfall);
        }
        if (row.relation() != LinearRow.Relation.AT_LEAST) {
            change.upper(shortfall);
        }
    }
}
