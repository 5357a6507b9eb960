package org.invloc.examples.plugin;

import org.invloc.api.spi.Distance;
import org.invloc.tck.DistanceContract;

class HexagonalTest extends DistanceContract {
    @Override
    protected Distance provider() {
        return new Hexagonal();
    }
}
