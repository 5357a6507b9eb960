package org.invloc.internal.ortools;

import java.util.Map;
import org.invloc.api.spi.MasterSolver;
import org.invloc.tck.MasterContract;

/** Runs on SCIP, since the search that the other back end uses is held to the contract in the ojAlgo module. */
class OrToolsContractTest extends MasterContract {
    @Override
    protected MasterSolver provider() {
        return new OrToolsSolver();
    }

    @Override
    protected Map<String, String> parameters() {
        return Map.of("ortools.backend", "scip");
    }
}
