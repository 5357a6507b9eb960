package org.invloc.examples.plugin;

import org.invloc.api.Point;
import org.invloc.api.spi.Objective;
import org.invloc.tck.ObjectiveContract;

class ExcessTest extends ObjectiveContract<Point> {
    @Override
    protected Objective<Point> provider() {
        return new Excess();
    }
}
