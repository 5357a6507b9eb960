package org.invloc.internal.core.checks;

import java.util.List;
import org.invloc.api.Row;
import org.invloc.api.Site;
import org.invloc.api.spi.Rival;

/**
 * How the target fared against a rival under some weights.
 *
 * @param rival the subproblem's answer
 * @param violatedRows its rows that are worth adding
 * @param gap the worst violation among its rows
 * @param lead by how much it scores better than the target; infinite if it leads and the amount does not matter
 * @param separation how far it is from the target
 * @param wins whether it is another site, and leads by more than the share and rounding allow
 */
public record Challenge(
        Rival<Site> rival, List<Row> violatedRows, double gap, double lead, double separation, boolean wins) {}
