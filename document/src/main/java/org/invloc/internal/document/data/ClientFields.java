package org.invloc.internal.document.data;

import java.util.List;
import java.util.stream.IntStream;
import org.invloc.api.Assignment;
import org.invloc.api.Clients;
import org.invloc.api.Nouns;
import org.invloc.internal.document.facts.Found;

/** What answers of several kinds store of each client: its id, its place, and the site that serves it. */
final class ClientFields {
    private ClientFields() {}

    /** Starts a table with each client's id, its place if it has one, and its weight today. */
    static DataTable table(Clients clients) {
        DataTable table = new DataTable(clients.size()).column("id", clients::id);
        if (clients.hasPlaces()) {
            table.coordinate(SiteFields.xName(clients), clients::x)
                    .coordinate(SiteFields.yName(clients), clients::y)
                    .geometry(i -> List.of(clients.point(i)));
        }
        return table.column(Nouns.of(clients).column(""), clients::weight);
    }

    /** Returns the ids, unless they only count from 1. */
    static Members ids(Clients clients) {
        boolean own =
                IntStream.range(0, clients.size()).anyMatch(i -> !clients.id(i).equals(Integer.toString(i + 1)));
        return new Members().putIf(own, "ids", Members.each(clients.size(), clients::id));
    }

    static Members servedBy(Assignment assignment, Clients clients) {
        return new Members().put(assignment.key(), Members.each(clients.size(), i -> Found.server(assignment, i)));
    }

    static DataTable withServedBy(DataTable table, Assignment assignment) {
        return table.column("served_by", i -> Found.server(assignment, i)).column("distance", assignment::distance);
    }
}
