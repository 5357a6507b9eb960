package org.invloc.internal.minimax.holders;

import java.util.List;
import java.util.Random;
import org.invloc.api.Clients;
import org.invloc.api.Row;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.MasterSolver;
import org.invloc.internal.minimax.Fixtures;
import org.invloc.internal.minimax.HolderSolver;
import org.invloc.internal.minimax.PluginNorm;
import org.invloc.internal.minimax.level.LevelRows;
import org.invloc.tck.MasterContract;

class HolderContractTest extends MasterContract {
    @Override
    protected MasterSolver provider() {
        return new HolderSolver();
    }

    @Override
    protected List<Row> ownRows(Clients clients, Random random) {
        return new LevelRows(
                        Fixtures.problem(PluginNorm.HEXAGON, clients, Deadline.none()),
                        clients.box().centre())
                .firstRows();
    }
}
