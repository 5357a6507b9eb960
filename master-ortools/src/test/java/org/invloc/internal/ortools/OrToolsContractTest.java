package org.invloc.internal.ortools;

import org.invloc.api.spi.MasterSolver;
import org.invloc.tck.MasterContract;

class OrToolsContractTest extends MasterContract {
    @Override
    protected MasterSolver provider() {
        return new OrToolsSolver();
    }
}
