package org.invloc.internal.dual.simplex;

import java.util.BitSet;
import java.util.Optional;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.api.spi.Ties;
import org.invloc.internal.dual.program.MasterProgram;

/**
 * The dual simplex method with long steps. With dᵢ = ŵᵢ − wᵢ the change of a weight, and sᵣ what row r lacks under today's
 * weights, it solves
 *
 * <pre>
 * primal  minimise  Σ cᵢ⁺·max(0, dᵢ) + cᵢ⁻·max(0, −dᵢ)
 *         such that Σ aᵣᵢ·dᵢ ≥ sᵣ (or =, or ≤) for each row,  and  −uᵢ⁻ ≤ dᵢ ≤ uᵢ⁺
 * dual    maximise  Σ λᵣ·sᵣ − Σ uᵢ⁺·max(0, pᵢ − cᵢ⁺) − Σ uᵢ⁻·max(0, −pᵢ − cᵢ⁻),  with the rewards pᵢ = Σ λᵣ·aᵣᵢ
 *         such that λᵣ ≥ 0 (or free, or ≤ 0)
 * </pre>
 *
 * <p>It keeps every weight at its best for the current multipliers, and pivots until the rows hold. Today's weights are
 * best for zero multipliers, so there is no first phase, and a new row only needs further pivots. The long step is that
 * of Maros, "A generalized dual phase-2 simplex algorithm", European Journal of Operational Research 149 (2003). With n
 * clients and k tight rows a pivot takes O(kn + k²), and two rows take about ten pivots.
 *
 * <p>Degenerate cases: where the dual is unbounded, the edge along which it grows is a Farkas ray. Rows that can hold
 * only to within rounding are eased by {@link LeavingRule}. Equal prices without upper bounds make every step short,
 * which a {@link TrustRegion} cures. Ties that stall the pivots are left to {@link RestartingSimplex}.
 */
final class DualSimplex {
    /** A step that passes no more breakpoints than this is short. */
    private static final int SHORT_STEP = 3;

    /** Every solve ends with a few short steps. More than this many for each tight row call for a trust region. */
    private static final int SHORT_STEPS_PER_ROW = 3;

    /** Beyond so many tight rows the usual number grows with their square. */
    private static final int FEW_ROWS = 4;

    private static final int SMALL_STAGES = 6;
    private static final int MOST_STAGES = 30;

    /** How a run of pivots ends. */
    enum End {
        OPTIMAL,
        /** The ray proves it. This instance is of no further use. */
        INFEASIBLE,
        /** Out of pivots, or the basis became singular. This instance is of no further use. */
        STUCK,
        /** Too many steps were short. Only a stage ends so, never a run. */
        CRAWLING
    }

    private final MasterProgram program;
    private final Clients costs;
    private final Vertex vertex;
    private final Basis basis;
    private final LeavingRule leavingRule;
    private final RatioTest ratioTest;
    private Values ray = Values.of();
    private Values latest = Values.of();
    private int shortSteps;

    /** Takes the costs from {@code costs}, which are the program's clients but for a {@link CostPerturbation}. */
    DualSimplex(MasterProgram program, Clients costs) {
        this(program, costs, new Vertex(costs), new Basis(program));
    }

    private DualSimplex(MasterProgram program, Clients costs, Vertex vertex, Basis basis) {
        this.program = program;
        this.costs = costs;
        this.vertex = vertex;
        this.basis = basis;
        leavingRule = new LeavingRule(program, basis, vertex);
        ratioTest = new RatioTest(costs, basis, vertex, program.deadline());
    }

    /** Hands the basis on to the program under other bounds, which leave every client at the right stop. */
    DualSimplex movedTo(MasterProgram rebounded, Clients sameCosts) {
        return new DualSimplex(rebounded, sameCosts, vertex.movedTo(sameCosts), basis.movedTo(rebounded));
    }

    /** Pivots to the end, within a trust region if one is allowed and needed. Each size of the region gets {@code mostPivots}. */
    End run(int mostPivots, boolean mayConfine) {
        shortSteps = 0;
        End end = pivotUpTo(mostPivots, mayConfine);
        return end == End.CRAWLING ? runConfined(mostPivots) : end;
    }

    private End runConfined(int mostPivots) {
        TrustRegion region = new TrustRegion(program.size(), vertex, basis);
        for (int stage = 0; stage < MOST_STAGES; stage++) {
            End end = pivotUpTo(mostPivots, false);
            if (end == End.STUCK || (end == End.INFEASIBLE && program.isRefutedBy(ray))) {
                return end;
            }
            // While the region is small, it may itself be why the rows cannot hold.
            if ((end == End.OPTIMAL || stage >= SMALL_STAGES) && !region.holdsAnyBack()) {
                region.lift();
                return pivotUpTo(mostPivots, false);
            }
            region.widen();
        }
        return End.STUCK;
    }

    private End pivotUpTo(int mostPivots, boolean stopIfCrawling) {
        for (int pivots = 0; pivots < mostPivots; pivots++) {
            Optional<LeavingRule.Leaving> leaving = leavingRule.choose();
            if (leaving.isEmpty()) {
                latest = multipliers(costs);
                return leavingRule.tightRowsHold() ? End.OPTIMAL : End.STUCK;
            }
            if (stopIfCrawling && shortSteps > usualShortSteps()) {
                basis.dropIfSlack(leaving.get().position());
                return End.CRAWLING;
            }
            Optional<End> end = pivot(leaving.get());
            if (end.isPresent()) {
                return end.get();
            }
        }
        return End.STUCK;
    }

    private int usualShortSteps() {
        return SHORT_STEPS_PER_ROW * (1 + basis.size()) * Math.max(1, basis.size() / FEW_ROWS);
    }

    private Optional<End> pivot(LeavingRule.Leaving leaving) {
        int position = leaving.position();
        double[] multipliers = basis.multipliers(vertex, costs);
        latest = basis.forAllRows(multipliers);
        double[] edge = basis.edge(position, leaving.sign());
        moveIfLeavingUpwards(leaving, 1);

        double size = leavingRule.sizeAlong(edge);
        double enough = (1 - LeavingRule.FAINT) * leaving.excess() - Ties.rounding(size);
        int chosen = ratioTest.select(multipliers, edge, leaving, enough, size);
        if (chosen < 0 || !ratioTest.canRemove(leaving.excess() - MasterProgram.BEYOND_DOUBT * size)) {
            ray = basis.forAllRows(edge);
            // Against huge basic weights any excess looks like rounding, so ease only if the ray proves nothing.
            boolean eased = chosen < 0 && !program.isRefutedBy(ray) && leavingRule.ease(edge, leaving.excess());
            moveIfLeavingUpwards(leaving, -1);
            basis.dropIfSlack(position);
            return eased ? Optional.empty() : Optional.of(End.INFEASIBLE);
        }

        int entering = ratioTest.variable(chosen);
        double rate = ratioTest.rate(chosen, edge);
        if (ratioTest.passAllBefore(chosen) <= SHORT_STEP) {
            shortSteps++;
        }
        if (entering >= 0 && rate < 0) {
            vertex.move(entering, -1);
        }
        if (!basis.exchange(position, entering, leaving.sign() * rate)) {
            return Optional.of(End.STUCK);
        }
        basis.dropIfSlack(position);
        return Optional.empty();
    }

    /** Puts a leaving client on the end of its stretch that it ran off, or with -1 takes that back. */
    private void moveIfLeavingUpwards(LeavingRule.Leaving leaving, int steps) {
        int variable = basis.variable(leaving.position());
        if (variable >= 0) {
            vertex.move(variable, leaving.sign() > 0 ? steps : 0);
        }
    }

    /** Moves clients that rounding has left at the wrong stop to the best finite one. A further run is then needed. */
    void correctStops(BitSet misplaced) {
        double[] rewards = new double[program.size()];
        program.computeRewards(multipliers(costs), 0, rewards);
        misplaced.stream()
                .filter(client -> !basis.contains(client))
                .forEach(client -> vertex.respondTo(client, rewards[client]));
    }

    /** Returns the weights, after a run that ended optimal. */
    Values weights() {
        return vertex.snapshot();
    }

    /** Returns the basis's multipliers under the given clients' costs. */
    Values multipliers(Clients costsOf) {
        return basis.forAllRows(basis.multipliers(vertex, costsOf));
    }

    /** Returns the multipliers of the last vertex that was reached, even if a pivot was stopped halfway. */
    Values multipliersSoFar() {
        return latest;
    }

    /** Returns the proof, after a run that ended infeasible. */
    Values ray() {
        return ray;
    }
}
