package org.invloc.internal.line;

import org.invloc.api.Line;
import org.invloc.api.spi.Objective;
import org.invloc.tck.ObjectiveContract;

class MedianLineContractTest extends ObjectiveContract<Line> {
    @Override
    protected Objective<Line> provider() {
        return new MedianLine();
    }
}
