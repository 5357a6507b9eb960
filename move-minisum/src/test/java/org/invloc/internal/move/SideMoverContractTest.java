package org.invloc.internal.move;

import java.util.List;
import org.invloc.api.spi.MoveSolver;
import org.invloc.tck.MoveContract;

class SideMoverContractTest extends MoveContract {
    @Override
    protected MoveSolver provider() {
        return new SideMover();
    }

    @Override
    protected List<String> norms() {
        return List.of("l1", "linf");
    }
}
