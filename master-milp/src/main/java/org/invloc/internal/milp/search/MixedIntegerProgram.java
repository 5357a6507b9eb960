package org.invloc.internal.milp.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.api.program.EngineAnswer;
import org.invloc.api.program.SparseProgram;
import org.invloc.api.program.SparseRow;
import org.invloc.api.spi.TimedEngine;
import org.invloc.internal.milp.engine.ConstraintScaler;
import org.invloc.internal.milp.linear.RowCombination;
import org.invloc.internal.milp.linear.WeightBounds;
import org.invloc.internal.milp.peaks.PeakRows;
import org.invloc.internal.milp.peaks.Witness;

/**
 * The mixed-integer program of a {@link MasterInstance}. It is a relaxation, from which only the binaries and the bound
 * are read.
 *
 * <p>Each rise and fall is a column, as a share of its range, which the {@link CostStrategy} prices. Each level is a
 * column that no client's term exceeds. Each witness is a binary which, when set, holds the level down to what the
 * witness reaches.
 */
final class MixedIntegerProgram {
    /** A range or price beyond this many units counts as unlimited, or as this many. */
    private static final double FAR = 1e5;

    private final MasterInstance instance;
    private final Clients clients;
    private final BestWeights best;
    private final WeightBounds bounds;
    private final double weightUnit;
    private final double costUnit;
    private final SparseProgram program = new SparseProgram();
    private final List<Move> rises = new ArrayList<>();
    private final List<Move> falls = new ArrayList<>();
    private final Map<Witness, Integer> witnesses = new HashMap<>();
    private final CostStrategy.Pricing pricing;

    /** A weight's change in one direction: its column, the weight that one unit of that is, and its binary. */
    private record Move(int column, double unit, int binary) {
        static final Move NONE = new Move(SparseProgram.NO_COLUMN, 0, SparseProgram.NO_COLUMN);
    }

    /**
     * Builds the program.
     *
     * @param best what narrows the bounds and the witnesses
     * @param fixed the changes that are already known to be made, or not to be
     * @param weightUnit the size of all weights together
     * @param costUnit the size of the answer's cost
     */
    MixedIntegerProgram(
            MasterInstance instance, BestWeights best, ChangeDecisions fixed, double weightUnit, double costUnit) {
        this.instance = instance;
        this.best = best;
        this.weightUnit = weightUnit;
        this.costUnit = Math.scalb(1.0, Math.getExponent(costUnit));
        clients = instance.clients();
        bounds = fixed.narrow(clients, best.narrowedBounds());
        pricing = instance.cost().pricingIn(program);
        TimedEngine engine = instance.engine();
        for (int i = 0; i < clients.size(); i++) {
            engine.checkDeadline();
            rises.add(addMove(bounds.highest(i) - clients.weight(i), clients.costIncrease(i)));
            falls.add(addMove(clients.weight(i) - bounds.lowest(i), clients.costDecrease(i)));
        }
        fixed.paid().forEach(this::demand);
        for (SparseRow row : instance.rows()) {
            engine.checkDeadline();
            addLinear(row);
        }
        for (int level = 0; level < instance.peaks().levels(); level++) {
            addLevel(level, engine);
        }
    }

    SparseProgram program() {
        return program;
    }

    double lowerBound(EngineAnswer.Optimum optimum) {
        return optimum.bound() * costUnit;
    }

    /** Reads the binaries. */
    BinaryChoice choice(Values values) {
        return new BinaryChoice(
                instance.peaks().cover(witness -> values.get(binaryOf(witness))),
                instance.bounds()
                        .allowing(clients, i -> isAllowed(rises.get(i), values), i -> isAllowed(falls.get(i), values)));
    }

    /**
     * Rules out a choice, by demanding another witness or a change that the choice did not pay for. With a ray, such
     * changes must together make up its shortfall, which no tolerance can fake.
     *
     * @return false if there is no other choice
     */
    boolean exclude(BinaryChoice choice, Optional<RowCombination> proof) {
        SparseRow.Sum escapes = new SparseRow.Sum();
        choice.witnesses().forEach(witness -> escapes.plus(-1, binaryOf(witness)));
        proof.ifPresent(ray -> {
            double shortfall = ray.shortfall(choice.bounds());
            for (int i = 0; i < clients.size(); i++) {
                double coefficient = ray.coefficient(i);
                if (coefficient != 0 && choice.bounds().towards(i, coefficient) == clients.weight(i)) {
                    double gain = Math.abs(coefficient * (bounds.towards(i, coefficient) - clients.weight(i)));
                    // Rounding a small share up keeps the row valid, and out of reach of the tolerances.
                    double share = Math.max(1 / Math.sqrt(FAR), Math.min(1, gain / shortfall));
                    escapes.plus(share, (coefficient > 0 ? rises : falls).get(i).binary());
                }
            }
        });
        SparseRow row = escapes.atLeast(1 - choice.witnesses().size());
        if (row.size() > 0) {
            program.add(row);
        }
        return row.size() > 0;
    }

    private boolean isAllowed(Move move, Values values) {
        return instance.cost().isConvex()
                || (move.binary() == SparseProgram.NO_COLUMN ? move.unit() > 0 : values.get(move.binary()) > 0.5);
    }

    private Move addMove(double range, double price) {
        if (range <= 0) {
            return Move.NONE;
        }
        boolean unlimited = range > FAR * weightUnit;
        double unit = unlimited ? weightUnit : range;
        double cost = Math.min(FAR, instance.cost().charge(price, unit) / costUnit);
        CostStrategy.Columns columns = pricing.add(unlimited ? Double.POSITIVE_INFINITY : 1, cost);
        return new Move(columns.amount(), unit, columns.binary());
    }

    private void demand(int change) {
        int binary = (ChangeDecisions.isRise(change) ? rises : falls)
                .get(ChangeDecisions.clientOf(change))
                .binary();
        if (binary != SparseProgram.NO_COLUMN) {
            program.add(new SparseRow.Sum().plus(1, binary).atLeast(1));
        }
    }

    /** Adds a coefficient times the change of a client's weight. */
    private SparseRow.Sum plusChange(SparseRow.Sum sum, double coefficient, int client) {
        Move rise = rises.get(client);
        Move fall = falls.get(client);
        return sum.plus(coefficient * rise.unit(), rise.column()).plus(-coefficient * fall.unit(), fall.column());
    }

    private void addLinear(SparseRow row) {
        SparseRow.Sum sum = new SparseRow.Sum();
        for (int k = 0; k < row.size(); k++) {
            plusChange(sum, row.coefficient(k), row.column(k));
        }
        double[] today = clients.weights().toArray();
        double now = row.sum(today);
        ConstraintScaler.add(program, sum.between(row.lower() - now, row.upper() - now), row.magnitude(today));
    }

    private void addLevel(int level, TimedEngine engine) {
        PeakRows peaks = instance.peaks();
        Values left = peaks.left(level);
        double floor = peaks.level(level, bounds::lowest);
        double ceiling = Math.max(floor, peaks.ceiling(level, bounds));
        double usual = peaks.level(level, i -> weightUnit);
        boolean unlimited = ceiling - floor > FAR * usual;
        double unit = unlimited ? usual : ceiling - floor;
        int aboveFloor = program.addColumn(0, unlimited ? Double.POSITIVE_INFINITY : 1, 0);
        for (int i = 0; i < clients.size(); i++) {
            engine.checkDeadline();
            double now = left.get(i) * clients.weight(i);
            SparseRow.Sum term = plusChange(new SparseRow.Sum(), left.get(i), i);
            ConstraintScaler.add(program, term.plus(-unit, aboveFloor).atMost(floor - now), floor + now);
        }
        for (List<Witness> row : peaks.rows()) {
            if (row.get(0).level() != level) {
                continue;
            }
            SparseRow.Sum some = new SparseRow.Sum();
            for (Witness witness : row) {
                engine.checkDeadline();
                if (!witnesses.containsKey(witness)) {
                    addWitness(witness, new SparseRow.Sum().plus(unit, aboveFloor), floor, ceiling);
                }
                some.plus(1, binaryOf(witness));
            }
            program.add(some.atLeast(1));
        }
    }

    /** Adds level − reach ≤ M·(1 − binary), or forbids a witness that is too dear. */
    private void addWitness(Witness witness, SparseRow.Sum aboveFloor, double floor, double ceiling) {
        int client = witness.client();
        int binary = program.addBinary(0);
        witnesses.put(witness, binary);
        double bigM = ceiling - witness.reach(bounds.lowest(client));
        double now = witness.reach(clients.weight(client));
        if (!best.admits(witness)) {
            program.add(new SparseRow.Sum().plus(1, binary).atMost(0));
        } else if (bigM > 0) {
            plusChange(aboveFloor, -witness.factor(), client).plus(bigM, binary);
            ConstraintScaler.add(program, aboveFloor.atMost(bigM + now - floor), floor + now);
        }
    }

    private int binaryOf(Witness witness) {
        return Objects.requireNonNull(witnesses.get(witness));
    }
}
