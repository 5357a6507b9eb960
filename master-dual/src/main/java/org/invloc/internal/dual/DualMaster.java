package org.invloc.internal.dual;

import java.util.ArrayList;
import org.invloc.api.Clients;
import org.invloc.api.LinearRow;
import org.invloc.api.Row;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Master;
import org.invloc.api.spi.MasterAnswer;

/** One solve's master, which translates between the provider interface and a {@link Program}. */
final class DualMaster implements Master {
    private final Program program;
    private final Sampling solver;

    /** Samples any program, or part of it, with at least {@code worthSampling} clients. */
    DualMaster(Clients clients, int worthSampling, Deadline deadline) {
        program = new Program(clients, new ArrayList<>(), deadline);
        solver = new Sampling(program, worthSampling);
    }

    @Override
    public void add(Row row) {
        program.rows().add(Constraint.of((LinearRow) row));
    }

    @Override
    public MasterAnswer solve() {
        program.deadline().check();
        Outcome outcome = solver.solve();
        return outcome instanceof Outcome.Optimum optimum
                ? MasterAnswer.solved(optimum.weights(), optimum.bound().value())
                : MasterAnswer.infeasible(((Outcome.Ray) outcome).multipliers());
    }
}
