package org.invloc.internal.dual;

import java.util.ArrayList;
import org.invloc.api.Clients;
import org.invloc.api.LinearRow;
import org.invloc.api.Row;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Master;
import org.invloc.api.spi.MasterAnswer;
import org.invloc.internal.dual.program.MasterProgram;
import org.invloc.internal.dual.program.ProgramAnswer;
import org.invloc.internal.dual.program.ProgramRow;
import org.invloc.internal.dual.sampling.SamplingSolver;

/** One solve's master, which translates between the provider interface and a {@link MasterProgram}. */
final class DualMaster implements Master {
    private final MasterProgram program;
    private final SamplingSolver solver;

    /** Samples any program, or part of it, with at least {@code worthSampling} clients. */
    DualMaster(Clients clients, int worthSampling, Deadline deadline) {
        program = new MasterProgram(clients, new ArrayList<>(), deadline);
        solver = new SamplingSolver(program, worthSampling);
    }

    @Override
    public void add(Row row) {
        program.rows().add(ProgramRow.of((LinearRow) row));
    }

    @Override
    public MasterAnswer solve() {
        program.deadline().check();
        ProgramAnswer outcome = solver.solve();
        return outcome instanceof ProgramAnswer.Optimum optimum
                ? MasterAnswer.solved(optimum.weights(), optimum.bound().value())
                : MasterAnswer.infeasible(((ProgramAnswer.Ray) outcome).multipliers());
    }
}
