package org.invloc.internal.formats.output.answers;

import java.io.IOException;
import java.util.List;
import org.invloc.api.Clients;
import org.invloc.api.Line;
import org.invloc.api.Point;
import org.invloc.api.Site;
import org.invloc.api.SiteSet;
import org.invloc.api.Standing;
import org.invloc.api.Values;
import org.invloc.internal.formats.output.JsonWriter;
import org.invloc.internal.formats.output.OutputTable;

/** Writes a site of any kind: a set by its ids, and any other by its numbers. Only points and lines have a geometry. */
final class SiteFields {
    private SiteFields() {}

    static void value(JsonWriter json, Site site) throws IOException {
        if (site instanceof SiteSet set) {
            json.texts(set.ids());
        } else {
            json.numbers(site.coordinates());
        }
    }

    static void target(JsonWriter json, Site target) throws IOException {
        value(json.key(target instanceof SiteSet ? "targetSites" : "target"), target);
    }

    /** Writes a set that competes with another by the sites in which they differ, which are few even if it is large. */
    static void rival(JsonWriter json, Site rival, Site target) throws IOException {
        if (rival instanceof SiteSet rivalSet && target instanceof SiteSet targetSet) {
            json.beginObject();
            value(json.key("close"), targetSet.without(rivalSet));
            value(json.key("open"), rivalSet.without(targetSet));
            json.endObject();
        } else {
            value(json, rival);
        }
    }

    static void today(JsonWriter json, Standing today) throws IOException {
        json.key("today").beginObject();
        value(json.key("bestSite"), today.best().site());
        json.key("gap").number(today.gap());
        json.key("status").text(today.best().status().id());
        json.key("bestValue").number(today.best().score().value());
        json.key("targetValue").number(today.targetScore().value());
        json.endObject();
    }

    static List<Point> vertices(Site site) {
        if (site instanceof Line line) {
            return List.of(line.first(), line.second());
        }
        return site instanceof Point point ? List.of(point) : List.of();
    }

    /** Adds the columns of one site, whose names start with the prefix. */
    static void addColumns(OutputTable table, String prefix, Site site, Clients clients) {
        if (site instanceof SiteSet set) {
            table.text(prefix + "sites", row -> String.join(",", set.ids()));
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
