package org.invloc.internal.move;

import java.util.List;
import org.invloc.api.spi.MoveSolver;
import org.invloc.tck.MoveContract;

class CentroidMoverContractTest extends MoveContract {
    @Override
    protected MoveSolver provider() {
        return new CentroidMover();
    }

    @Override
    protected List<String> norms() {
        return List.of("squared");
    }
}
