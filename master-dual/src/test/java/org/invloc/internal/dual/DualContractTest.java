package org.invloc.internal.dual;

import org.invloc.api.spi.MasterSolver;
import org.invloc.tck.MasterContract;

class DualContractTest extends MasterContract {
    @Override
    protected MasterSolver provider() {
        return new DualSolver();
    }
}
