package org.invloc.internal.minimax;

import org.invloc.api.Point;
import org.invloc.api.spi.Objective;
import org.invloc.tck.ObjectiveContract;

class MinimaxContractTest extends ObjectiveContract<Point> {
    @Override
    protected Objective<Point> provider() {
        return new Minimax();
    }
}
