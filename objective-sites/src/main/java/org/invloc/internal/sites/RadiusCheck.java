package org.invloc.internal.sites;

import java.util.DoubleSummaryStatistics;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Numbers;

/** Refuses a radius under which distance decides nothing, as after a wrong unit. Any other shows after a few pairs. */
final class RadiusCheck {
    private RadiusCheck() {}

    /** Takes the radius as given, and how far it reaches with rounding. */
    static void require(SiteDistances distances, double radius, double reach) {
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        boolean coversSome = false;
        boolean missesSome = false;
        for (int site = 0; site < distances.candidates().ids().size(); site++) {
            int covered = 0;
            for (int client = 0; client < distances.clients().size(); client++) {
                double distance = distances.between(client, site);
                // A client at whose place the site stands is covered under any radius, so it tells nothing.
                coversSome |= distance <= reach && (++covered > 1 || distance > 0);
                missesSome |= distance > reach;
                if (coversSome && missesSome) {
                    return;
                }
                if (distance > 0 && Double.isFinite(distance)) {
                    range.accept(distance);
                }
            }
        }
        if (range.getCount() > 0) {
            throw new InvalidInputException("Within the `radius` of " + Numbers.brief(radius) + ", "
                    + (missesSome ? "no site covers a client at another place" : "every site covers every client")
                    + ": the distances run from " + Numbers.brief(range.getMin()) + " to "
                    + Numbers.brief(range.getMax()) + ". Give a radius between the two, in their unit.");
        }
    }
}
