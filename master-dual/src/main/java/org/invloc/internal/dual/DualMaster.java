package org.invloc.internal.dual;

import java.util.ArrayList;
import java.util.List;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.LimitKind;
import org.invloc.api.LimitReachedException;
import org.invloc.api.LinearRow;
import org.invloc.api.Row;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Master;
import org.invloc.api.spi.MasterAnswer;
import org.invloc.internal.api.proof.WeightsCheck;
import org.invloc.internal.dual.chebyshev.ChebyshevSolver;
import org.invloc.internal.dual.linear.LinearCost;
import org.invloc.internal.dual.program.GroupedProgram;
import org.invloc.internal.dual.program.ProgramAnswer;
import org.invloc.internal.dual.program.ProgramSolver;
import org.invloc.internal.dual.program.UnstableBasisException;
import org.invloc.internal.dual.quadratic.QuadraticSolver;
import org.jspecify.annotations.Nullable;

/** One solve's master, which translates between the provider interface and the solver for its cost. */
final class DualMaster implements Master {
    private final Clients clients;
    private final ChangeCost cost;
    private final LinearCost linear;
    private final Deadline deadline;
    private final List<LinearRow> rows = new ArrayList<>();

    /** Made at the first solve, when the groups are known, and again if more groups arrive. */
    private @Nullable Session session;

    private record Session(RowArrangement arrangement, ProgramSolver solver) {}

    DualMaster(Clients clients, ChangeCost cost, LinearCost linear, Deadline deadline) {
        this.clients = clients;
        this.cost = cost;
        this.linear = linear;
        this.deadline = deadline;
    }

    @Override
    public void add(Row row) {
        LinearRow added = (LinearRow) row;
        rows.add(added);
        if (added.isGroup()) {
            session = null;
        } else if (session != null) {
            session.arrangement().add(added);
        }
    }

    @Override
    public MasterAnswer solve() {
        deadline.check();
        if (session == null) {
            RowArrangement arrangement = new RowArrangement(clients, rows, deadline);
            session = new Session(arrangement, solverFor(arrangement.program()));
        }
        RowArrangement arrangement = session.arrangement();
        ProgramAnswer answer = solveOrStop(session.solver());
        Values multipliers = arrangement.multipliersAsGiven(answer.multipliers());
        return answer instanceof ProgramAnswer.Optimum optimum
                ? MasterAnswer.solved(
                        arrangement.weightsAsGiven(optimum.weights()),
                        optimum.bound().value(),
                        multipliers)
                : MasterAnswer.infeasible(multipliers);
    }

    /** A simplex that runs out of pivots stops as at a limit, so that the bound so far is not lost. */
    private static ProgramAnswer solveOrStop(ProgramSolver solver) {
        try {
            return solver.solve();
        } catch (UnstableBasisException unstable) {
            LimitReachedException limit = new LimitReachedException(LimitKind.ROUNDS);
            limit.initCause(unstable);
            throw limit;
        }
    }

    /** Returns what the multipliers so far prove, by the same check as for a finished solve. */
    @Override
    public double boundAtLimit() {
        if (session == null) {
            return 0;
        }
        Values multipliers =
                session.arrangement().multipliersAsGiven(session.solver().multipliersSoFar());
        return WeightsCheck.of(cost, clients, rows, clients.weights(), multipliers)
                .lowerBound();
    }

    private ProgramSolver solverFor(GroupedProgram program) {
        return switch (cost) {
            case LINEAR -> linear.solverFor(program);
            case CHEBYSHEV -> new ChebyshevSolver(program, linear);
            case QUADRATIC -> {
                QuadraticSolver.refuseFreeChanges(clients);
                yield new QuadraticSolver(program, linear);
            }
            case HAMMING -> throw new IllegalArgumentException("The master \"dual\" cannot minimise a hamming cost.");
        };
    }
}
