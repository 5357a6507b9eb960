package org.invloc.internal.minimax;

import org.invloc.api.Row;
import org.invloc.api.Values;

/**
 * The condition that the level is zero, or the clients at the level block every direction.
 *
 * @param surroundings the clients as seen from the target
 */
record LevelRow(Surroundings surroundings) implements Row {
    @Override
    public double violation(Values weights) {
        return surroundings.hold(weights).shortfall();
    }
}
