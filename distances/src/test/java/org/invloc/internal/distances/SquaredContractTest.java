package org.invloc.internal.distances;

import org.invloc.api.spi.Distance;
import org.invloc.tck.DistanceContract;

class SquaredContractTest extends DistanceContract {
    @Override
    protected Distance provider() {
        return new SquaredDistance();
    }
}
