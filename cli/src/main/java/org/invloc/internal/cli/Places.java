package org.invloc.internal.cli;

import org.invloc.api.Clients;
import org.invloc.api.Numbers;
import org.invloc.api.Point;
import org.invloc.api.Site;

/** Names sites in sentences. */
final class Places {
    private Places() {}

    static String name(Site site, Clients clients) {
        return clients.isGeographic() && site instanceof Point point
                ? "latitude " + Numbers.brief(point.y(), 8) + ", longitude " + Numbers.brief(point.x(), 8)
                : site.toString();
    }
}
