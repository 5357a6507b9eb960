package org.invloc.internal.dual;

import java.util.ArrayList;
import org.invloc.api.Clients;
import org.invloc.api.LinearRow;
import org.invloc.api.Row;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Master;
import org.invloc.api.spi.MasterAnswer;
import org.jspecify.annotations.Nullable;

/** One solve's master: it samples for as long as that works, and from then on solves for all clients at once. */
final class DualMaster implements Master {
    private final Program program;
    private final RestartingSimplex whole;
    private @Nullable Sampling sampling;

    DualMaster(Clients clients, boolean sample, Deadline deadline) {
        program = new Program(clients, new ArrayList<>(), deadline);
        whole = new RestartingSimplex(program);
        sampling = sample ? new Sampling(program) : null;
    }

    @Override
    public void add(Row row) {
        program.rows().add(Constraint.of((LinearRow) row));
    }

    @Override
    public MasterAnswer solve() {
        program.deadline().check();
        Outcome outcome = sampling == null ? null : sampling.solve().orElse(null);
        if (outcome == null) {
            sampling = null;
            outcome = whole.solve();
        }
        return outcome instanceof Outcome.Optimum optimum
                ? MasterAnswer.solved(optimum.weights(), optimum.lowerBound())
                : MasterAnswer.infeasible(((Outcome.Ray) outcome).multipliers());
    }
}
