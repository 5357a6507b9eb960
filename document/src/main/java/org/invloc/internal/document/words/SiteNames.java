package org.invloc.internal.document.words;

import java.util.Optional;
import java.util.stream.IntStream;
import org.invloc.api.Box;
import org.invloc.api.Clients;
import org.invloc.api.Line;
import org.invloc.api.Numbers;
import org.invloc.api.Point;
import org.invloc.api.Site;
import org.invloc.api.SiteSet;
import org.invloc.internal.api.Selection;

/** Names points, lines and sets among some clients. */
public final class SiteNames {
    private static final int TYPED_DIGITS = 10;
    private static final int SPREAD_DIGITS = 4;
    private static final int MOST_LISTED = 12;
    private static final int MOST_IN_BRIEF = 5;
    private static final double EARTH_RADIUS_KM = 6371;
    private static final double SAME_PLACE_KM = 0.05;

    private final Clients clients;
    private final int briefDigits;

    public SiteNames(Clients clients) {
        this.clients = clients;
        Box box = clients.box();
        double offsetDigits = box.extent() > 0 ? Math.log10(box.magnitude() / box.extent()) : SPREAD_DIGITS;
        briefDigits = SPREAD_DIGITS + (int) Math.ceil(Math.max(0, offsetDigits));
    }

    /** Returns "set" or "site". */
    public static String noun(Site site) {
        return site instanceof SiteSet ? "set" : "site";
    }

    /** Names a target. A place on which just one client stands goes by that client's name, if it has one. */
    public String target(Site site) {
        return clientAt(site).map(Names::quoted).orElseGet(() -> full(site));
    }

    /** Returns the name of the only client at a place. */
    public Optional<String> clientAt(Site site) {
        if (site instanceof Point point && clients.hasPlaces()) {
            int[] there = IntStream.range(0, clients.size())
                    .filter(i -> clients.x(i) == point.x() && clients.y(i) == point.y())
                    .limit(2)
                    .toArray();
            if (there.length == 1 && Names.isName(clients.id(there[0]))) {
                return Optional.of(Names.of(clients.id(there[0])));
            }
        }
        return Optional.empty();
    }

    /** Spells a site with all the digits that a user types. */
    public String full(Site site) {
        return spell(site, TYPED_DIGITS);
    }

    /** Spells a site so that it can be given back as a target, which takes signed degrees. */
    public String toType(Site site) {
        return site instanceof SiteSet ? full(site) : Names.message(clients.nameOf(site));
    }

    /** Spells a place to a ten-thousandth or so of the clients' spread, and only counts the sites of a large set. */
    public String brief(Site site) {
        return site instanceof SiteSet set && set.size() > MOST_IN_BRIEF
                ? Amounts.count(set.size(), "site")
                : spell(site, briefDigits);
    }

    /** Says which client a place on the globe is near, if that client has a name: 12 km from “Rolla”. */
    public Optional<String> neighbourhood(Site site) {
        if (!clients.isGeographic() || !(site instanceof Point point)) {
            return Optional.empty();
        }
        int nearest = Selection.largest(clients.size(), 1, i -> 1 / kilometres(point, clients.point(i)))
                .get(0);
        double distance = kilometres(point, clients.point(nearest));
        String relation = distance < SAME_PLACE_KM ? "at " : Amounts.full(distance, 2) + " km from ";
        return Optional.of(clients.id(nearest)).filter(Names::isName).map(id -> relation + Names.quoted(id));
    }

    private String spell(Site site, int digits) {
        if (site instanceof Line line) {
            return "the line through " + spell(line.first(), digits) + " and " + spell(line.second(), digits);
        }
        if (site instanceof SiteSet set) {
            return "{" + Names.list(set.ids(), MOST_LISTED) + "}";
        }
        if (!(site instanceof Point point)) {
            return Names.message(site.toString());
        }
        if (clients.isGeographic()) {
            return degrees(point.y(), digits, "N", "S") + ", "
                    + degrees(Math.IEEEremainder(point.x(), 360), digits, "E", "W");
        }
        return "(" + Numbers.brief(point.x(), digits) + ", " + Numbers.brief(point.y(), digits) + ")";
    }

    private static String degrees(double angle, int digits, String positive, String negative) {
        return Numbers.brief(Math.abs(angle), digits) + "°" + (angle < 0 ? negative : positive);
    }

    /** Returns the distance of two places on the globe. */
    public static double kilometres(Point from, Point to) {
        double north = Math.sin(Math.toRadians(to.y() - from.y()) / 2);
        double east = Math.sin(Math.toRadians(to.x() - from.x()) / 2);
        double narrowing = Math.cos(Math.toRadians(to.y())) * Math.cos(Math.toRadians(from.y()));
        return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(north * north + narrowing * east * east)));
    }
}
