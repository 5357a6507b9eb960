package org.invloc.internal.minimax.level;

import org.invloc.api.Row;
import org.invloc.api.Values;
import org.invloc.internal.minimax.geometry.TargetSurroundings;

/**
 * The condition that the level is zero, or the clients at the level block every direction.
 *
 * @param surroundings the clients as seen from the target
 */
public record LevelRow(TargetSurroundings surroundings) implements Row {
    @Override
    public double violation(Values weights) {
        return surroundings.hold(weights).shortfall();
    }
}
