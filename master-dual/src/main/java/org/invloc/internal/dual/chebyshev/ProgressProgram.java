package org.invloc.internal.dual.chebyshev;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.internal.api.passes.Chunks;
import org.invloc.internal.dual.linear.LinearCost;
import org.invloc.internal.dual.program.GroupedProgram;
import org.invloc.internal.dual.program.MasterProgram;
import org.invloc.internal.dual.program.ProgramRow;
import org.invloc.internal.dual.program.ProgramSolver;
import org.invloc.internal.numerics.CostBox;

/**
 * The linear program that asks how much of the rows' shortfall the weights in one box can make up. With sᵣ what row r
 * lacks today, it maximises θ ≤ 2 such that Σ aᵣᵢ·dᵢ ≥ θ·sᵣ (or =, or ≤) for changes d within the box.
 *
 * <p>All changes are free, and an artificial last client with a price stands for 2 − θ. The multipliers give the combined
 * row that limits θ the most. If no true bound is reached, θ is proportional to the box, so they are the final ones
 * whatever its size.
 */
final class ProgressProgram {
    private final GroupedProgram whole;
    private final double cost;
    private final GroupedProgram program;
    private final ProgramSolver solver;

    /** The artificial client's weight for each unit of θ. It makes the others' rewards about as large as its price. */
    private final double scale;

    /** Gives the sᵣ, which are those of all clients even if some are fixed and left out here. */
    private final IntToDoubleFunction shortfalls;

    /** Shares its rows with the programs for other boxes, which must all have the same scale. */
    private ProgressProgram(
            GroupedProgram whole,
            IntToDoubleFunction shortfalls,
            double cost,
            Function<GroupedProgram, ProgramSolver> solvers,
            List<ProgramRow> rows,
            double scale) {
        this.shortfalls = shortfalls;
        this.whole = whole;
        this.cost = cost;
        this.scale = scale;
        CostBox box = new CostBox(whole.clients(), cost);
        double[] free = new double[whole.size() + 1];
        free[whole.size()] = 1;
        Values prices = Values.owning(free);
        Clients clients = Clients.builder(whole.size() + 1)
                .weights(extended(whole.clients()::weight, 0))
                .costIncrease(prices)
                .costDecrease(prices)
                .maxIncrease(extended(box::rise, Double.POSITIVE_INFINITY))
                .maxDecrease(extended(box::fall, 0))
                .build();
        program = new GroupedProgram(new MasterProgram(clients, rows, whole.deadline()), whole.groups());
        addNewRows();
        solver = solvers.apply(program);
    }

    static ProgressProgram of(GroupedProgram whole, IntToDoubleFunction shortfalls, double cost, LinearCost linear) {
        double room = new CostBox(whole.clients(), cost).totalFall();
        return new ProgressProgram(whole, shortfalls, cost, linear::solverFor, new ArrayList<>(), room > 0 ? room : 1);
    }

    /** Returns the same program for the box of another cost. This one is then of no further use. */
    ProgressProgram at(double otherCost, LinearCost linear) {
        Function<GroupedProgram, ProgramSolver> solvers =
                rebounded -> solver.continuedFor(rebounded.ungrouped()).orElseGet(() -> linear.solverFor(rebounded));
        return new ProgressProgram(whole, shortfalls, otherCost, solvers, program.rows(), scale);
    }

    private Values extended(IntToDoubleFunction ofClient, double last) {
        double[] column = new double[whole.size() + 1];
        Chunks.run(whole.size(), (from, to) -> {
            for (int i = from; i < to; i++) {
                column[i] = ofClient.applyAsDouble(i);
            }
        });
        column[whole.size()] = last;
        return Values.owning(column);
    }

    /** Returns the cost whose box it is for. */
    double cost() {
        return cost;
    }

    /** Returns the multipliers under all rows so far. They are a ray if the box cannot give the groups their totals. */
    Values multipliers() {
        addNewRows();
        return solver.solve().multipliers();
    }

    private void addNewRows() {
        List<ProgramRow> rows = program.rows();
        for (ProgramRow row : whole.rows().subList(rows.size(), whole.rows().size())) {
            whole.deadline().check();
            double shortfall = shortfalls.applyAsDouble(rows.size());
            rows.add(new ProgramRow(
                    extended(row::coefficient, shortfall / scale),
                    row.sign(),
                    row.constant() + shortfall,
                    row.constantSize() + Math.abs(shortfall)));
        }
    }
}
