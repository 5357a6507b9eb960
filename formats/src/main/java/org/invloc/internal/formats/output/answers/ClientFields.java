package org.invloc.internal.formats.output.answers;

import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import org.invloc.api.Assignment;
import org.invloc.api.Clients;
import org.invloc.api.Detail;
import org.invloc.internal.formats.output.JsonWriter;
import org.invloc.internal.formats.output.OutputTable;
import org.jspecify.annotations.Nullable;

/** Writes what answers of several kinds say of each client: its id, its place, and the site that serves it. */
final class ClientFields {
    private ClientFields() {}

    /** Starts a table with each client's id, its place if it has one, and its weight today. */
    static OutputTable table(Clients clients) {
        OutputTable table = new OutputTable(clients.size()).text("id", clients::id);
        if (clients.hasPlaces()) {
            table.coordinate(SiteFields.xName(clients), clients::x)
                    .coordinate(SiteFields.yName(clients), clients::y)
                    .geometry(i -> List.of(clients.point(i)));
        }
        return table.number("weight", clients::weight);
    }

    /** Writes the ids, unless they only count from 1. */
    static void ids(JsonWriter json, Clients clients) throws IOException {
        if (hasOwnIds(clients)) {
            json.key("ids").beginArray();
            for (int i = 0; i < clients.size(); i++) {
                json.text(clients.id(i));
            }
            json.endArray();
        }
    }

    private static boolean hasOwnIds(Clients clients) {
        for (int i = 0; i < clients.size(); i++) {
            if (!clients.id(i).equals(Integer.toString(i + 1))) {
                return true;
            }
        }
        return false;
    }

    static @Nullable Assignment assignmentIn(List<Detail> details) {
        for (Detail detail : details) {
            if (detail instanceof Assignment assignment) {
                return assignment;
            }
        }
        return null;
    }

    static void servedBy(JsonWriter json, Assignment assignment, Clients clients) throws IOException {
        json.key(assignment.key()).beginArray();
        for (int i = 0; i < clients.size(); i++) {
            json.text(siteOf(i, assignment));
        }
        json.endArray();
    }

    static OutputTable withServedBy(OutputTable table, Assignment assignment) {
        return table.text("served_by", i -> siteOf(i, assignment)).number("distance", assignment::distance);
    }

    private static @Nullable String siteOf(int client, Assignment assignment) {
        OptionalInt site = assignment.site(client);
        return site.isPresent() ? assignment.sites().candidates().ids().get(site.getAsInt()) : null;
    }
}
