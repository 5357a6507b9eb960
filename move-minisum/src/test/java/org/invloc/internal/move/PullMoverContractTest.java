package org.invloc.internal.move;

import java.util.List;
import org.invloc.api.spi.MoveSolver;
import org.invloc.tck.MoveContract;

class PullMoverContractTest extends MoveContract {
    @Override
    protected MoveSolver provider() {
        return new PullMover();
    }

    @Override
    protected List<String> norms() {
        return List.of("l2", "l3");
    }
}
