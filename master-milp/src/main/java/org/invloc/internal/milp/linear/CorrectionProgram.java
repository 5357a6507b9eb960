package org.invloc.internal.milp.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.invloc.api.Values;
import org.invloc.api.program.EngineAnswer;
import org.invloc.api.program.SparseProgram;
import org.invloc.api.program.SparseRow;
import org.invloc.api.spi.TimedEngine;

/**
 * The linear program of what an {@link LpEstimate} still lacks. This is where rows, weights and costs are scaled.
 *
 * <p>While rows are violated, the unit of weight is the worst shortfall. Once they hold, the unit of price is the
 * largest reduced cost that has the wrong sign. Each column becomes a rise and a fall that start at zero, so whatever
 * the library leaves alone stays as it is, bit for bit.
 */
final class CorrectionProgram {
    /** Libraries misjudge numbers beyond this many units; if cutting one off matters, the next step sees it. */
    private static final double FAR = 1e6;

    /** A move this close to none or to all of its room, in units, is the library's rounding. */
    private static final double SNAP = 1e-12;

    /** A multiplier below this many units is the library's rounding. */
    private static final double DUAL_SNAP = 1e-14;

    private final LpEstimate from;
    private final List<SparseRow> rows;
    private final boolean repairing;
    private final double[] rowScales;
    private final double unit;
    private final double priceUnit;
    private final SparseProgram program = new SparseProgram();
    private final int[] rises;
    private final int[] falls;
    private final List<Integer> keptRows = new ArrayList<>();

    CorrectionProgram(LpEstimate from) {
        this.from = from;
        rows = from.program().constraints();
        repairing = from.violation() > 0;
        rowScales = rows.stream()
                .mapToDouble(row -> row.largestAmong(this::canMove))
                .toArray();
        rises = new int[from.program().columns().size()];
        falls = new int[rises.length];
        double[] units = repairing ? unitsForRepair() : unitsForDescent();
        unit = units[0];
        priceUnit = units[1];
    }

    /** Returns the corrected estimate, unless the library finds none. */
    Optional<LpEstimate> apply(TimedEngine engine) {
        if (!(unit > 0 && priceUnit > 0)) {
            return Optional.empty();
        }
        for (int j = 0; j < rises.length; j++) {
            SparseProgram.Column column = from.program().column(j);
            rises[j] = addMove(column.upper() - from.value(j), from.reducedCost(j));
            falls[j] = addMove(from.value(j) - column.lower(), -from.reducedCost(j));
        }
        for (int r = 0; r < rows.size(); r++) {
            engine.checkDeadline();
            if (rowScales[r] > 0) {
                addRow(r);
            }
        }
        return engine.solve(program) instanceof EngineAnswer.Optimum optimum
                ? Optional.of(new LpEstimate(from.program(), values(optimum.values()), duals(optimum.duals())))
                : Optional.empty();
    }

    private boolean canMove(int column) {
        return from.program().column(column).lower()
                < from.program().column(column).upper();
    }

    private double[] unitsForRepair() {
        double shortfall = 0;
        for (int r = 0; r < rows.size(); r++) {
            shortfall = rowScales[r] > 0 ? Math.max(shortfall, from.shortfall(r) / rowScales[r]) : shortfall;
        }
        double[] prices = IntStream.range(0, rises.length)
                .filter(j -> canMove(j) && from.reducedCost(j) != 0)
                .mapToDouble(j -> Math.abs(from.reducedCost(j)))
                .sorted()
                .toArray();
        return new double[] {shortfall, prices.length == 0 ? 1 : prices[prices.length / 2]};
    }

    private double[] unitsForDescent() {
        double worthwhile = IterativeRefinement.GAP * from.cost() / (rises.length + rows.size());
        double room = 0;
        double price = 0;
        double largestValue = 0;
        for (int j = 0; j < rises.length; j++) {
            largestValue = Math.max(largestValue, from.value(j));
            if (Math.abs(from.reducedCost(j)) * from.room(j) > worthwhile) {
                room = Math.max(room, from.room(j));
                price = Math.max(price, Math.abs(from.reducedCost(j)));
            }
        }
        for (int r = 0; r < rows.size(); r++) {
            if (rowScales[r] > 0 && Math.abs(from.dual(r)) * from.slack(r) > worthwhile) {
                room = Math.max(room, from.slack(r) / rowScales[r]);
                price = Math.max(price, Math.abs(from.dual(r)) * rowScales[r]);
            }
        }
        return new double[] {largestValue > 0 ? Math.min(room, largestValue) : room, price};
    }

    private int addMove(double room, double price) {
        if (room <= 0) {
            return SparseProgram.NO_COLUMN;
        }
        double cost = Math.min(FAR, Math.max(repairing ? 0 : -1, price / priceUnit));
        double upper = room / unit <= FAR ? room / unit : cost < 0 ? FAR : Double.POSITIVE_INFINITY;
        return program.addColumn(0, upper, cost);
    }

    private void addRow(int r) {
        SparseRow row = rows.get(r);
        SparseRow.Sum sum = new SparseRow.Sum();
        for (int k = 0; k < row.size(); k++) {
            double coefficient = row.coefficient(k) / rowScales[r];
            sum.plus(coefficient, rises[row.column(k)]).plus(-coefficient, falls[row.column(k)]);
        }
        double lower = (row.lower() - from.sum(r)) / rowScales[r] / unit;
        double upper = (row.upper() - from.sum(r)) / rowScales[r] / unit;
        double dual = from.dual(r) * rowScales[r];
        if (dual != 0 && row.lower() < row.upper()) {
            // The multiplier is already in the reduced costs, so the slack must carry its price.
            double side = Math.signum(dual);
            sum.plus(-side, addMove(Double.POSITIVE_INFINITY, Math.abs(dual)));
            sum.plus(side, addMove(from.slack(r) / rowScales[r], -Math.abs(dual)));
            lower = dual > 0 ? Math.max(0, lower) : Math.min(0, upper);
            upper = lower;
        }
        if (lower >= -FAR || upper <= FAR) {
            program.add(sum.between(lower, upper));
            keptRows.add(r);
        }
    }

    private double[] values(Values moves) {
        double[] values = from.values();
        for (int j = 0; j < values.length; j++) {
            SparseProgram.Column column = from.program().column(j);
            double move = (rises[j] == SparseProgram.NO_COLUMN ? 0 : moves.get(rises[j]))
                    - (falls[j] == SparseProgram.NO_COLUMN ? 0 : moves.get(falls[j]));
            double bound = move > 0 ? column.upper() : column.lower();
            double room = Math.abs(bound - values[j]) / unit;
            double length = Math.abs(move);
            if (length > 0 && room - length <= SNAP * Math.max(1, length)) {
                values[j] = bound;
            } else if (length > SNAP) {
                values[j] += move * unit;
            }
        }
        return values;
    }

    private double[] duals(Values changes) {
        double[] duals = from.duals();
        for (int k = 0; k < keptRows.size(); k++) {
            int r = keptRows.get(k);
            double dual = duals[r] + changes.get(k) * priceUnit / rowScales[r];
            boolean rounding = Math.abs(dual) <= DUAL_SNAP * priceUnit / rowScales[r];
            duals[r] = !rounding
                            && Double.isFinite(dual)
                            && Double.isFinite(rows.get(r).limitFor(dual))
                    ? dual
                    : 0;
        }
        return duals;
    }
}
