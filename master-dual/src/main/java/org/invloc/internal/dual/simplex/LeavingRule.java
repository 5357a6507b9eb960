package org.invloc.internal.dual.simplex;

import java.util.Arrays;
import java.util.Optional;
import org.invloc.api.spi.Ties;
import org.invloc.internal.dual.algebra.RefinedEquations;
import org.invloc.internal.dual.program.MasterProgram;
import org.invloc.internal.dual.program.ProgramRow;
import org.invloc.internal.dual.program.SuspectRows;
import org.jspecify.annotations.Nullable;

/**
 * Computes the basic weights, and chooses what leaves the basis: a client that has run off its stretch, by steepest
 * edge, or else the slack of the most violated row.
 *
 * <p>The final basic weights are computed afresh from the non-basic ones, so errors do not pile up, and they are exactly zero
 * where all non-basic weights are.
 */
final class LeavingRule {
    /**
     * An excess below this share waits until larger ones are removed, which usually removes it too. Removing it first takes
     * huge multipliers, at which rounding mixes up the breakpoints.
     */
    static final double FAINT = 1e-7;

    /** The largest share of its size by which a row is eased; see {@link #ease}. */
    private static final double MOST_EASING = 2e-11;

    /** A row with this share of an edge's size is not eased. That would not help, and would keep its weights from zero. */
    private static final double NOT_WORTH_EASING = 1e-9;

    /** A tight row that misses by this share of its size shows that the basis is too ill-conditioned to trust. */
    private static final double TIGHT = 5e-11;

    /**
     * The variable to leave the basis.
     *
     * @param position its place in the basis
     * @param sign 1 if its value is too high, -1 if too low
     * @param excess by how much
     */
    record Leaving(int position, int sign, double excess) {}

    /**
     * A variable that is out of its range.
     *
     * @param place a client's position in the basis, or {@code ~row} for a slack
     * @param offset how far it is above its range, or below if negative
     */
    private record Candidate(int place, double offset, double steepness) {}

    private final MasterProgram program;
    private final Basis basis;
    private final Vertex vertex;
    private final CarriedBalances balances;
    private final SuspectRows suspects = new SuspectRows();
    private double[] easings = new double[0];
    private double[] sizes = new double[0];

    /** The largest size that each row has had. Steepness is relative to it, so that a row's unit does not matter. */
    private double[] scales = new double[0];

    private boolean tightRowsHold;

    LeavingRule(MasterProgram program, Basis basis, Vertex vertex) {
        this.program = program;
        this.basis = basis;
        this.vertex = vertex;
        balances = new CarriedBalances(vertex, basis, program.size());
    }

    /** Returns what leaves, having put it in the basis if it is a slack, or nothing if the vertex is feasible. */
    Optional<Leaving> choose() {
        int rows = program.rows().size();
        if (sizes.length < rows) {
            sizes = Arrays.copyOf(sizes, 2 * rows);
            scales = Arrays.copyOf(scales, 2 * rows);
            easings = Arrays.copyOf(easings, 2 * rows);
        }
        Candidate best = steepest();
        if ((best == null || best.steepness() < FAINT) && !balances.areFresh()) {
            balances.forget();
            best = steepest();
        }
        if (best == null) {
            return Optional.empty();
        }
        int position = best.place() >= 0 ? best.place() : basis.addSlack(~best.place());
        return Optional.of(new Leaving(position, best.offset() > 0 ? 1 : -1, Math.abs(best.offset())));
    }

    private @Nullable Candidate steepest() {
        do {
            computeBasicWeights();
        } while (dropStaleEasings());
        Candidate best = steepestClient();
        return best == null || best.steepness() < FAINT ? steeper(best, mostViolatedRow()) : best;
    }

    private void computeBasicWeights() {
        int count = basis.size();
        for (int j = 0; j < count; j++) {
            vertex.setWeight(basis.variable(j), 0);
        }
        double[] shortfalls = new double[count];
        double[] fixedSizes = new double[count];
        ProgramRow.Balance[] fixed = balances.ofTightRows();
        for (int i = 0; i < count; i++) {
            shortfalls[i] = fixed[i].shortfall() - easings[basis.rowIndex(i)];
            fixedSizes[i] = fixed[i].size();
        }
        RefinedEquations equations = basis.matrix().equations(false);
        double[] weights = equations.solve(shortfalls);
        weights = equations.snap(weights, nearestStops(weights), shortfalls, fixedSizes);
        tightRowsHold = true;
        for (int i = 0; i < count; i++) {
            vertex.setWeight(basis.variable(i), weights[i]);
            ProgramRow.Balance balance = fixed[i].plus(basicBalance(basis.row(i), weights));
            sizes[basis.rowIndex(i)] = balance.size();
            tightRowsHold &= Math.abs(balance.shortfall()) <= TIGHT * balance.size() && Double.isFinite(balance.size());
        }
    }

    private double[] nearestStops(double[] weights) {
        double[] stops = new double[weights.length];
        for (int j = 0; j < stops.length; j++) {
            double start = vertex.start(basis.variable(j));
            double end = vertex.end(basis.variable(j));
            stops[j] = weights[j] - start <= end - weights[j] ? start : end;
        }
        return stops;
    }

    private ProgramRow.Balance basicBalance(ProgramRow row, double[] weights) {
        double sum = 0;
        double size = 0;
        for (int j = 0; j < weights.length; j++) {
            double term = row.coefficient(basis.variable(j)) * weights[j];
            sum += term;
            size += Math.abs(term);
        }
        return new ProgramRow.Balance(-sum, size);
    }

    private @Nullable Candidate steepestClient() {
        Candidate best = null;
        for (int j = 0; j < basis.size(); j++) {
            int client = basis.variable(j);
            double above = vertex.weight(client) - vertex.end(client);
            double below = vertex.start(client) - vertex.weight(client);
            if (above > 0 || below > 0) {
                double offset = above > 0 ? above : -below;
                best = steeper(best, new Candidate(j, offset, Math.abs(offset) / edgeLength(j)));
            }
        }
        return best;
    }

    private double edgeLength(int position) {
        double squares = 0;
        for (int i = 0; i < basis.size(); i++) {
            double change = basis.matrix().inverse(position, i) * scales[basis.rowIndex(i)];
            squares += change * change;
        }
        return Math.sqrt(squares);
    }

    private @Nullable Candidate mostViolatedRow() {
        boolean[] tight = new boolean[program.rows().size()];
        for (int i = 0; i < basis.size(); i++) {
            tight[basis.rowIndex(i)] = true;
        }
        int row = suspects.worst(tight.length, other -> tight[other] ? 0 : steepness(other));
        if (row < 0) {
            return null;
        }
        double shortfall = shortfall(row);
        return new Candidate(~row, -shortfall, Math.abs(shortfall) / scales[row]);
    }

    private double steepness(int row) {
        double shortfall = shortfall(row);
        return program.row(row).breach(shortfall) > MasterProgram.HOLDS * sizes[row]
                ? Math.abs(shortfall) / scales[row]
                : 0;
    }

    private static @Nullable Candidate steeper(@Nullable Candidate one, @Nullable Candidate other) {
        return one == null || (other != null && other.steepness() > one.steepness()) ? other : one;
    }

    private double shortfall(int row) {
        program.deadline().check();
        ProgramRow.Balance balance = vertex.balance(program.row(row));
        sizes[row] = balance.size();
        scales[row] = Math.max(scales[row], balance.size());
        dropIfStale(row);
        return balance.shortfall() - easings[row];
    }

    /** Tells whether the tight rows really hold with equality, and so whether the weights can be trusted. */
    boolean tightRowsHold() {
        return tightRowsHold;
    }

    /** Returns the size of the row that an edge combines the basis's rows into. */
    double sizeAlong(double[] edge) {
        double size = 0;
        for (int i = 0; i < edge.length; i++) {
            size += Math.abs(edge[i]) * sizes[basis.rowIndex(i)];
        }
        return size;
    }

    /**
     * Moves the constants of an edge's rows just enough to remove an excess that no weight can, and tells whether so
     * little was enough. Rows that hold exactly in the decimals typed often miss by a rounding error in binary.
     */
    boolean ease(double[] edge, double excess) {
        double size = sizeAlong(edge);
        double share = excess / size + Ties.rounding(1);
        if (!(share <= 2 * MOST_EASING)) {
            return false;
        }
        double[] eased = easings.clone();
        for (int i = 0; i < edge.length; i++) {
            int row = basis.rowIndex(i);
            if (Math.abs(edge[i]) * sizes[row] <= NOT_WORTH_EASING * size) {
                continue;
            }
            eased[row] += Math.signum(edge[i]) * share * sizes[row];
            if (!(Math.abs(eased[row]) <= MOST_EASING * sizes[row])) {
                return false;
            }
        }
        easings = eased;
        return true;
    }

    private boolean dropStaleEasings() {
        boolean dropped = false;
        for (int i = 0; i < basis.size(); i++) {
            dropped |= dropIfStale(basis.rowIndex(i));
        }
        return dropped;
    }

    /** Takes an easing back once the weights have shrunk so far that it is no longer negligible. */
    private boolean dropIfStale(int row) {
        boolean stale = Math.abs(easings[row]) > 2 * MOST_EASING * sizes[row];
        if (stale) {
            easings[row] = 0;
        }
        return stale;
    }
}
