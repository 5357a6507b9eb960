package org.invloc.internal.minimax.level;

import org.invloc.api.PeakRow;
import org.invloc.api.Point;
import org.invloc.api.Row;
import org.invloc.api.Values;

/**
 * The condition that a site elsewhere on the sphere does not beat a blocked target. The {@code level} master cannot
 * meet it, and refuses the target; {@code holders} branches on it.
 *
 * @param rival the site
 * @param secant its row
 */
public record FarRivalRow(Point rival, PeakRow secant) implements Row {
    @Override
    public double violation(Values weights) {
        return secant.violation(weights);
    }
}
