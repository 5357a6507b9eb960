package org.invloc.internal.cli.text;

import java.util.List;
import org.invloc.api.Clients;
import org.invloc.api.Location;
import org.invloc.api.Numbers;
import org.invloc.api.Status;

/** The best site, for people. */
public final class LocationText {
    private LocationText() {}

    public static List<String> lines(Location best, Clients clients) {
        return List.of("The best site " + (best.status() == Status.OPTIMAL ? "is " : "found is ")
                + clients.nameOf(best.site()) + ", with a " + best.score().label() + " of "
                + Numbers.brief(best.score().value()) + ".");
    }
}
