package org.invloc.internal.cli.text;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.invloc.api.Clients;
import org.invloc.api.Location;
import org.invloc.api.Numbers;
import org.invloc.api.Point;
import org.invloc.api.Site;
import org.invloc.api.SiteSet;
import org.invloc.api.Standing;
import org.invloc.api.Status;

/** Sites in words: what a rival is called, how it differs from the target, and how the target stands against it. */
final class SiteText {
    /** A gap below this is rounding in the forward solver. */
    private static final double NEGLIGIBLE_GAP = 1e-9;

    private static final int IDS_SHOWN = 12;
    private static final double EARTH_RADIUS_KM = 6371;

    private SiteText() {}

    /** Returns "set" or "site". */
    static String noun(Site site) {
        return site instanceof SiteSet ? "set" : "site";
    }

    /** Names a target. A place on which one named client stands goes by that name, and a long set is cut short. */
    static String name(Site site, Clients clients) {
        if (site instanceof SiteSet set) {
            return "{" + list(set) + "}";
        }
        String found = "";
        for (int i = 0; site instanceof Point point && i < clients.size(); i++) {
            if (clients.x(i) == point.x() && clients.y(i) == point.y()) {
                if (!found.isEmpty() || !isName(clients.id(i))) {
                    return clients.nameOf(site);
                }
                found = clients.id(i);
            }
        }
        if (found.isEmpty()) {
            return clients.nameOf(site);
        }
        return clients.isGeographic() ? found : found + " at " + clients.nameOf(site);
    }

    /** Names a site. A place on the globe also gets the nearest client, if the clients have names. */
    static String located(Site site, Clients clients) {
        String name = site instanceof SiteSet ? name(site, clients) : clients.nameOf(site);
        if (!clients.isGeographic() || !(site instanceof Point point)) {
            return name;
        }
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < clients.size(); i++) {
            double distance = kilometres(point, clients.x(i), clients.y(i));
            if (distance < least) {
                nearest = i;
                least = distance;
            }
        }
        String id = clients.id(nearest);
        if (!isName(id)) {
            return name;
        }
        return name + (least < 0.05 ? " (at " : " (" + Numbers.brief(least, 2) + " km from ") + id + ")";
    }

    /** Returns a site for a table's cell: its bare coordinates, or the ids of a set. */
    static String cell(Site site) {
        return site instanceof SiteSet set
                ? list(set)
                : Arrays.stream(site.coordinates().toArray())
                        .mapToObj(Numbers::brief)
                        .collect(Collectors.joining(", "));
    }

    /** Returns a client's id as it reads in a sentence: "Memphis", but "client 7". */
    static String client(String id) {
        return isName(id) ? id : "client " + id;
    }

    /** Says how a rival differs from the target: "close A and open B" for a set, and its name otherwise. */
    static String difference(Site target, Site rival, Clients clients) {
        if (target instanceof SiteSet own && rival instanceof SiteSet other) {
            return "close " + list(own.without(other)) + " and open " + list(other.without(own));
        }
        return clients.nameOf(rival);
    }

    /**
     * Says how the target stands under today's weights.
     *
     * @param subject the target's name, or "the target"
     */
    static List<String> standing(Standing today, Site target, String subject, Clients clients) {
        Location best = today.best();
        boolean proved = best.status() == Status.OPTIMAL;
        String theBest = "the best " + noun(target) + (proved ? "" : " found");
        String score = today.targetScore().label() + " is "
                + NumberText.amount(today.targetScore().value());
        if (today.gap() < NEGLIGIBLE_GAP) {
            return List.of("Today " + subject + " is as good as " + theBest + ": its " + score + ".");
        }
        String gap = Double.isFinite(today.gap()) ? " by " + NumberText.percent(today.gap()) : "";
        return List.of(
                "Today " + subject + " trails " + theBest + gap + ": its " + score + " against "
                        + NumberText.amount(best.score().value()) + ".",
                target instanceof SiteSet
                        ? "That set would " + difference(target, best.site(), clients) + "."
                        : "That site is " + located(best.site(), clients) + ".");
    }

    private static String list(SiteSet set) {
        List<String> ids = set.ids();
        return ids.size() <= IDS_SHOWN
                ? String.join(", ", ids)
                : String.join(", ", ids.subList(0, IDS_SHOWN)) + " and " + (ids.size() - IDS_SHOWN) + " more";
    }

    private static boolean isName(String id) {
        for (int k = 0; k < id.length(); k++) {
            if (Character.isLetter(id.charAt(k))) {
                return true;
            }
        }
        return false;
    }

    private static double kilometres(Point from, double longitude, double latitude) {
        double north = Math.sin(Math.toRadians(latitude - from.y()) / 2);
        double east = Math.sin(Math.toRadians(longitude - from.x()) / 2);
        double narrowing = Math.cos(Math.toRadians(latitude)) * Math.cos(Math.toRadians(from.y()));
        return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(north * north + narrowing * east * east)));
    }
}
