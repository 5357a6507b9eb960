package org.invloc.internal.dual;

import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.LinearRow;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/** Solves a program as a plain linear or quadratic program with ojAlgo, sharing no code with the master. */
final class OjAlgoOracle {
    private OjAlgoOracle() {}

    static double cost(RandomProgram program) {
        return cost(ChangeCost.LINEAR, program);
    }

    /** Returns the least cost, which is infinite if the rows cannot hold, and NaN if the convex solver gives up. */
    static double cost(ChangeCost kind, RandomProgram program) {
        if (kind != ChangeCost.LINEAR && Double.isInfinite(cost(program))) {
            return Double.POSITIVE_INFINITY;
        }
        Clients clients = program.clients();
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        boolean split = kind != ChangeCost.QUADRATIC;
        if (split) {
            addRisesAndFalls(model, kind, clients);
        } else {
            addSquaredChanges(model, clients);
        }
        program.rows().forEach(row -> addRow(model, row, clients, split));
        Optimisation.Result result = model.minimise();
        if (result.getState() == Optimisation.State.INFEASIBLE) {
            return Double.POSITIVE_INFINITY;
        }
        if (!split && !result.getState().isOptimal()) {
            return Double.NaN;
        }
        if (!result.getState().isOptimal()) {
            throw new AssertionError("ojAlgo ended " + result.getState());
        }
        return result.getValue();
    }

    private static void addRisesAndFalls(ExpressionsBasedModel model, ChangeCost kind, Clients clients) {
        for (int i = 0; i < clients.size(); i++) {
            addChange(model, 0, clients.maxIncrease(i));
            addChange(model, 0, clients.maxDecrease(i));
        }
        Variable peak =
                kind == ChangeCost.CHEBYSHEV ? model.addVariable().lower(0).weight(1) : null;
        for (int j = 0; j < 2 * clients.size(); j++) {
            double price = j % 2 == 0 ? clients.costIncrease(j / 2) : clients.costDecrease(j / 2);
            if (peak == null) {
                model.getVariable(j).weight(price);
            } else {
                model.addExpression().set(j, price).set(peak, -1).upper(0);
            }
        }
    }

    /** Both ways must have the same price. With a variable for each, the convex solver stalls at degenerate vertices. */
    private static void addSquaredChanges(ExpressionsBasedModel model, Clients clients) {
        Expression cost = model.addExpression().weight(1);
        for (int i = 0; i < clients.size(); i++) {
            addChange(model, -clients.maxDecrease(i), clients.maxIncrease(i));
            cost.set(i, i, clients.costIncrease(i));
        }
    }

    private static void addChange(ExpressionsBasedModel model, double least, double limit) {
        Variable change = model.addVariable().lower(least);
        if (Double.isFinite(limit)) {
            change.upper(limit);
        }
    }

    private static void addRow(ExpressionsBasedModel model, LinearRow row, Clients clients, boolean split) {
        Expression change = model.addExpression();
        double shortfall = row.constant();
        for (int i = 0; i < clients.size(); i++) {
            double coefficient = row.coefficients().get(i);
            if (split) {
                change.set(2 * i, coefficient).set(2 * i + 1, -coefficient);
            } else {
                change.set(i, coefficient);
            }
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
