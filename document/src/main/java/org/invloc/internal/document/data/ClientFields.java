package org.invloc.internal.document.data;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.invloc.api.Assignment;
import org.invloc.api.Clients;
import org.invloc.api.Nouns;
import org.invloc.api.spi.Recasting;
import org.invloc.document.AnswerContext;
import org.invloc.document.Appraisal;
import org.invloc.internal.document.facts.Found;
import org.invloc.internal.document.stored.DataTable;
import org.invloc.internal.document.stored.Members;
import org.invloc.internal.document.words.Amounts;
import org.invloc.internal.document.words.Names;

/** What answers of several kinds store of each client: its id, its place, and the site that serves it. */
final class ClientFields {
    private ClientFields() {}

    /** Starts a table with each client's id, its place if it has one, and its weight today. */
    static DataTable table(AnswerContext context) {
        Clients clients = context.clients();
        return clients.attachment(Recasting.class).isPresent()
                ? table(clients)
                        .titled(Names.capitalised(Nouns.of(clients).weight()) + "s")
                        .keeping(context.siteColumns())
                : table(clients).keeping(context.clientColumns());
    }

    /** Returns the table of those who are served, with their sites in the target if these are known. */
    static DataTable served(AnswerContext context) {
        DataTable table = table(context.served()).keeping(context.clientColumns());
        return context.target()
                .flatMap(Appraisal::assignment)
                .map(known -> withServedBy(table, known))
                .orElse(table);
    }

    private static DataTable table(Clients clients) {
        DataTable table = new DataTable(clients.size()).titled("Clients").column("id", clients::id);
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

    /** Returns each client's site and, if any client is split, the parts of those that are. */
    static Members servedBy(Assignment assignment, Clients clients) {
        Members members =
                new Members().put(assignment.key(), Members.each(clients.size(), i -> Found.server(assignment, i)));
        return assignment.hasSplits() ? members.put("splits", splits(assignment, clients)) : members;
    }

    private static List<Members> splits(Assignment assignment, Clients clients) {
        List<String> sites = assignment.sites().candidates().ids();
        return IntStream.range(0, clients.size())
                .filter(i -> assignment.parts(i).size() > 1)
                .boxed()
                .flatMap(i -> assignment.parts(i).stream()
                        .map(part -> new Members()
                                .put("client", clients.id(i))
                                .put("site", sites.get(part.site()))
                                .put("share", part.share())
                                .put("distance", part.distance())))
                .toList();
    }

    /** A client keeps its one row if it is split: it names the site of its largest part, and then lists all. */
    static DataTable withServedBy(DataTable table, Assignment assignment) {
        table.column("served_by", i -> Found.server(assignment, i)).column("distance", assignment::distance);
        return assignment.hasSplits() ? table.column("split", i -> split(assignment, i)) : table;
    }

    private static Optional<String> split(Assignment assignment, int client) {
        List<String> sites = assignment.sites().candidates().ids();
        return Optional.of(assignment.parts(client))
                .filter(parts -> parts.size() > 1)
                .map(parts -> parts.stream()
                        .map(part -> sites.get(part.site()) + " " + Amounts.share(part.share()))
                        .collect(Collectors.joining(", ")));
    }
}
