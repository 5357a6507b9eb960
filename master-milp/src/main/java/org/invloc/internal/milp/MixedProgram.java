package org.invloc.internal.milp;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.Values;

/**
 * The mixed-integer program of an {@link Instance}. It is a relaxation, from which only the binaries and the bound are
 * read.
 *
 * <p>Each rise and fall is a column, as a share of its range. A Hamming cost gives it a binary that it cannot exceed,
 * and a Chebyshev cost a row below one column t. Each level is a column that no client's term exceeds, and each witness
 * a binary which, when set, holds the level down to what the witness reaches.
 */
final class MixedProgram {
    /** A range or price beyond this many units counts as unlimited, or as this many. */
    private static final double FAR = 1e5;

    private final Instance instance;
    private final Clients clients;
    private final Incumbent incumbent;
    private final Bounds bounds;
    private final double weightUnit;
    private final double costUnit;
    private final Program program = new Program();
    private final List<Move> rises = new ArrayList<>();
    private final List<Move> falls = new ArrayList<>();
    private final Map<Witness, Integer> witnesses = new HashMap<>();
    private final int peakCharge;

    /** A weight's change in one direction: its column, the weight that one unit of that is, and its binary. */
    private record Move(int column, double unit, int binary) {
        static final Move NONE = new Move(Program.NO_COLUMN, 0, Program.NO_COLUMN);
    }

    /**
     * Builds the program.
     *
     * @param incumbent what narrows the bounds and the witnesses
     * @param weightUnit the size of all weights together
     * @param costUnit the size of the answer's cost
     */
    MixedProgram(Instance instance, Incumbent incumbent, double weightUnit, double costUnit, TimedEngine engine) {
        this.instance = instance;
        this.incumbent = incumbent;
        bounds = incumbent.narrowedBounds();
        this.weightUnit = weightUnit;
        this.costUnit = Math.scalb(1.0, Math.getExponent(costUnit));
        clients = instance.clients();
        peakCharge = instance.cost() == ChangeCost.CHEBYSHEV
                ? program.addColumn(0, Double.POSITIVE_INFINITY, 1)
                : Program.NO_COLUMN;
        for (int i = 0; i < clients.size(); i++) {
            engine.checkDeadline();
            rises.add(addMove(bounds.highest(i) - clients.weight(i), clients.costIncrease(i)));
            falls.add(addMove(clients.weight(i) - bounds.lowest(i), clients.costDecrease(i)));
        }
        for (Constraint row : instance.rows()) {
            engine.checkDeadline();
            addLinear(row);
        }
        for (int level = 0; level < instance.peaks().levels(); level++) {
            addLevel(level, engine);
        }
    }

    Program program() {
        return program;
    }

    double lowerBound(Outcome.Optimum optimum) {
        return optimum.bound() * costUnit;
    }

    /** Reads the binaries. */
    Choice choice(Values values) {
        return new Choice(
                instance.peaks().cover(witness -> values.get(binaryOf(witness))),
                instance.bounds()
                        .allowing(clients, i -> isAllowed(rises.get(i), values), i -> isAllowed(falls.get(i), values)));
    }

    /**
     * Demands another witness, or a change that the choice did not pay for. With a ray, such changes must together
     * make up its deficit, which no tolerance can fake.
     *
     * @return false if there is no other choice
     */
    boolean exclude(Rejection rejection) {
        Choice choice = rejection.choice();
        Constraint.Sum escapes = new Constraint.Sum();
        choice.witnesses().forEach(witness -> escapes.plus(-1, binaryOf(witness)));
        rejection.ray().ifPresent(ray -> {
            double deficit = ray.deficit(choice.bounds());
            for (int i = 0; i < clients.size(); i++) {
                double pull = ray.pull(i);
                if (pull != 0 && choice.bounds().towards(i, pull) == clients.weight(i)) {
                    double gain = Math.abs(pull * (bounds.towards(i, pull) - clients.weight(i)));
                    // Rounding a small share up keeps the row valid, and out of reach of the tolerances.
                    double share = Math.max(1 / Math.sqrt(FAR), Math.min(1, gain / deficit));
                    escapes.plus(share, (pull > 0 ? rises : falls).get(i).binary());
                }
            }
        });
        Constraint row = escapes.atLeast(1 - choice.witnesses().size());
        if (row.size() > 0) {
            program.add(row);
        }
        return row.size() > 0;
    }

    private boolean isAllowed(Move move, Values values) {
        return instance.cost() != ChangeCost.HAMMING
                || (move.binary() == Program.NO_COLUMN ? move.unit() > 0 : values.get(move.binary()) > 0.5);
    }

    private Move addMove(double range, double price) {
        if (range <= 0) {
            return Move.NONE;
        }
        boolean unlimited = range > FAR * weightUnit;
        double unit = unlimited ? weightUnit : range;
        double cost = Math.min(FAR, (instance.cost() == ChangeCost.HAMMING ? price : price * unit) / costUnit);
        int column = program.addColumn(
                0, unlimited ? Double.POSITIVE_INFINITY : 1, instance.cost() == ChangeCost.LINEAR ? cost : 0);
        int binary = instance.cost() == ChangeCost.HAMMING && price > 0 ? program.addBinary(cost) : Program.NO_COLUMN;
        if (binary != Program.NO_COLUMN && !unlimited) {
            program.add(new Constraint.Sum().plus(1, column).plus(-1, binary).atMost(0));
        }
        if (peakCharge != Program.NO_COLUMN && price > 0) {
            Relaxer.add(
                    program,
                    new Constraint.Sum().plus(cost, column).plus(-1, peakCharge).atMost(0),
                    0);
        }
        return new Move(column, unit, binary);
    }

    /** Adds a coefficient times the change of a client's weight. */
    private Constraint.Sum plusChange(Constraint.Sum sum, double coefficient, int client) {
        Move rise = rises.get(client);
        Move fall = falls.get(client);
        return sum.plus(coefficient * rise.unit(), rise.column()).plus(-coefficient * fall.unit(), fall.column());
    }

    private void addLinear(Constraint row) {
        Constraint.Sum sum = new Constraint.Sum();
        for (int k = 0; k < row.size(); k++) {
            plusChange(sum, row.coefficient(k), row.column(k));
        }
        double[] today = clients.weights().toArray();
        double now = row.sum(today);
        Relaxer.add(program, sum.between(row.lower() - now, row.upper() - now), row.magnitude(today));
    }

    private void addLevel(int level, TimedEngine engine) {
        Peaks peaks = instance.peaks();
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
            Constraint.Sum term = plusChange(new Constraint.Sum(), left.get(i), i);
            Relaxer.add(program, term.plus(-unit, aboveFloor).atMost(floor - now), floor + now);
        }
        for (List<Witness> row : peaks.rows()) {
            if (row.get(0).level() != level) {
                continue;
            }
            Constraint.Sum some = new Constraint.Sum();
            for (Witness witness : row) {
                engine.checkDeadline();
                if (!witnesses.containsKey(witness)) {
                    addWitness(witness, new Constraint.Sum().plus(unit, aboveFloor), floor, ceiling);
                }
                some.plus(1, binaryOf(witness));
            }
            program.add(some.atLeast(1));
        }
    }

    /** Adds level − reach ≤ M·(1 − binary), or forbids a witness that is too dear. */
    private void addWitness(Witness witness, Constraint.Sum aboveFloor, double floor, double ceiling) {
        int client = witness.client();
        int binary = program.addBinary(0);
        witnesses.put(witness, binary);
        double bigM = ceiling - witness.reach(bounds.lowest(client));
        double now = witness.reach(clients.weight(client));
        if (!incumbent.admits(witness)) {
            program.add(new Constraint.Sum().plus(1, binary).atMost(0));
        } else if (bigM > 0) {
            plusChange(aboveFloor, -witness.factor(), client).plus(bigM, binary);
            Relaxer.add(program, aboveFloor.atMost(bigM + now - floor), floor + now);
        }
    }

    private int binaryOf(Witness witness) {
        return Objects.requireNonNull(witnesses.get(witness));
    }
}
