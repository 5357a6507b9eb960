package org.invloc.internal.ojalgo;

import org.invloc.api.spi.MasterSolver;
import org.invloc.tck.MasterContract;

class OjAlgoContractTest extends MasterContract {
    @Override
    protected MasterSolver provider() {
        return new OjAlgoSolver();
    }
}
