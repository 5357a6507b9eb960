package org.invloc.internal.document.data;

import java.util.List;
import org.invloc.api.Clients;
import org.invloc.api.Line;
import org.invloc.api.Point;
import org.invloc.api.Site;
import org.invloc.api.SiteSet;
import org.invloc.api.Standing;
import org.invloc.api.Values;
import org.invloc.internal.document.stored.DataTable;
import org.invloc.internal.document.stored.Members;

/** Stores a site of any kind: a set by its ids, and any other by its numbers. Only points and lines have a geometry. */
final class SiteFields {
    private SiteFields() {}

    static Object value(Site site) {
        return site instanceof SiteSet set ? set.ids() : site.coordinates();
    }

    static Members target(Site target) {
        return new Members().put(target instanceof SiteSet ? "targetSites" : "target", value(target));
    }

    /** Gives a set that competes with another by the sites in which they differ, which are few even if it is large. */
    static Object rival(Site rival, Site target) {
        return rival instanceof SiteSet other && target instanceof SiteSet own ? difference(own, other) : value(rival);
    }

    static Members difference(SiteSet before, SiteSet after) {
        return new Members().put("close", value(before.without(after))).put("open", value(after.without(before)));
    }

    static Members today(Standing today) {
        return new Members()
                .put("bestSite", value(today.best().site()))
                .put("gap", today.gap())
                .put("status", today.best().status().id())
                .put("bestValue", today.best().score().value())
                .put("targetValue", today.targetScore().value());
    }

    static List<Point> vertices(Site site) {
        if (site instanceof Line line) {
            return List.of(line.first(), line.second());
        }
        return site instanceof Point point ? List.of(point) : List.of();
    }

    /** Adds the columns of one site, whose names start with the prefix. */
    static void addColumns(DataTable table, String prefix, Site site, Clients clients) {
        if (site instanceof SiteSet set) {
            table.column(prefix + "sites", row -> String.join(",", set.ids()));
            return;
        }
        Values numbers = site.coordinates();
        for (int k = 0; k < numbers.size(); k++) {
            double number = numbers.get(k);
            table.coordinate(prefix + columnName(site, k, clients), row -> number);
        }
    }

    private static String columnName(Site site, int index, Clients clients) {
        String axis = index % 2 == 0 ? xName(clients) : yName(clients);
        if (site instanceof Line) {
            return axis + (index / 2 + 1);
        }
        return site instanceof Point ? axis : "coordinate" + (index + 1);
    }

    static String xName(Clients clients) {
        return clients.isGeographic() ? "lon" : "x";
    }

    static String yName(Clients clients) {
        return clients.isGeographic() ? "lat" : "y";
    }
}
