package org.invloc.internal.distances;

import java.util.List;
import org.invloc.api.spi.Distance;
import org.invloc.tck.DistanceContract;

class LpContractTest extends DistanceContract {
    @Override
    protected Distance provider() {
        return new LpDistance();
    }

    @Override
    protected List<String> names() {
        return List.of("l1", "l1.5", "l2", "l3", "l8", "linf");
    }
}
