package org.invloc.internal.report.pages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.invloc.api.Assignment;
import org.invloc.api.Clients;
import org.invloc.api.Detail;
import org.invloc.api.SiteSet;
import org.invloc.internal.api.Selection;
import org.invloc.internal.report.content.Details;
import org.invloc.internal.report.content.PageContext;
import org.invloc.internal.report.content.PageTable;
import org.invloc.internal.report.content.PageTable.Cell;
import org.invloc.internal.report.content.PageTable.Column;
import org.invloc.internal.report.content.Phrases;
import org.invloc.internal.report.content.WeightChanges;

/** The tables about a target that is a set: its sites, the sets that compete with it, and who is served from where. */
final class SiteSetTables {
    private static final int MOST_NAMED = 4;

    private final Clients clients;
    private final SiteSet target;
    private final List<Detail> details;
    private final Optional<SiteSet> bestToday;
    private final Optional<Assignment> assignment;

    SiteSetTables(PageContext context, SiteSet target, List<Detail> details) {
        clients = context.clients();
        this.target = target;
        this.details = details;
        bestToday = context.today()
                .map(today -> today.best().site())
                .filter(SiteSet.class::isInstance)
                .map(SiteSet.class::cast);
        assignment = Details.of(Assignment.class, details).findFirst();
    }

    /** Lists who is served from where only if no map can show it. */
    List<PageTable> tables(Optional<WeightChanges> changes) {
        List<PageTable> tables = new ArrayList<>(List.of(sites(changes)));
        Details.of(Detail.Rivals.class, details)
                .findFirst()
                .flatMap(this::rivals)
                .ifPresent(tables::add);
        if (!clients.hasPlaces() || target.candidates().places().isEmpty()) {
            assignment.map(this::service).ifPresent(tables::add);
        }
        return tables;
    }

    /** Lists the sites of the target and of today's best set, and first those in which they differ. */
    private PageTable sites(Optional<WeightChanges> changes) {
        SiteSet best = bestToday.orElse(target);
        int[] sites = Stream.of(target.without(best), best.without(target), target)
                .flatMapToInt(set -> Arrays.stream(set.indices()))
                .distinct()
                .toArray();
        Map<String, double[]> served = new LinkedHashMap<>();
        assignment.ifPresent(known -> {
            served.put("Clients", sumBySite(known, client -> 1));
            served.put("Weight", sumBySite(known, clients::weight));
            changes.ifPresent(changed -> served.put("New weight", sumBySite(known, changed::newWeight)));
        });
        List<Column> columns = new ArrayList<>(List.of(Column.text("Site"), Column.text("In")));
        served.keySet().forEach(heading -> columns.add(Column.number(heading)));
        List<List<Cell>> rows = new ArrayList<>();
        for (int site : Arrays.copyOf(sites, Math.min(sites.length, PageTable.MOST_ROWS))) {
            List<Cell> row = new ArrayList<>(List.of(Cell.of(nameOf(site)), Cell.of(membership(site, best))));
            served.values().forEach(sums -> row.add(Cell.of(target.contains(site) ? sums[site] : Double.NaN)));
            rows.add(row);
        }
        String caption = PageTable.caption(rows.size(), "first", sites.length, "site");
        return new PageTable(
                "Sites",
                served.isEmpty() ? caption : caption + " The numbers are what each serves in the target.",
                columns,
                rows);
    }

    private double[] sumBySite(Assignment known, IntToDoubleFunction amount) {
        double[] sums = new double[target.candidates().ids().size()];
        for (int client = 0; client < clients.size(); client++) {
            OptionalInt site = known.site(client);
            if (site.isPresent()) {
                sums[site.getAsInt()] += amount.applyAsDouble(client);
            }
        }
        return sums;
    }

    private String membership(int site, SiteSet best) {
        if (target.candidates().fixed().contains(site)) {
            return "every set";
        }
        if (!target.contains(site)) {
            return "today’s best";
        }
        return bestToday.isPresent() && best.contains(site) ? "both" : "target";
    }

    private Optional<PageTable> rivals(Detail.Rivals rivals) {
        List<List<Cell>> rows = rivals.sites().stream()
                .filter(SiteSet.class::isInstance)
                .map(SiteSet.class::cast)
                .limit(PageTable.MOST_ROWS)
                .map(rival -> List.of(names(target.without(rival)), names(rival.without(target))))
                .toList();
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new PageTable(
                "Competing sets",
                PageTable.caption(rows.size(), "first", rivals.sites().size(), "set")
                        + " Under the new weights, no set does better than these.",
                List.of(Column.text("Would close"), Column.text("Would open")),
                rows));
    }

    private Cell names(SiteSet sites) {
        List<String> names = sites.ids().stream().map(Phrases::name).toList();
        return Cell.of(String.join(", ", Phrases.firstFew(names, MOST_NAMED)));
    }

    private PageTable service(Assignment known) {
        // Selection leaves out keys of zero, and a client without weight is served too.
        List<List<Cell>> rows =
                Selection.largest(clients.size(), PageTable.MOST_ROWS, i -> Math.nextUp(clients.weight(i))).stream()
                        .map(client -> List.of(
                                Cell.of(Phrases.name(clients.id(client))),
                                Cell.of(known.site(client).stream()
                                        .mapToObj(this::nameOf)
                                        .findFirst()
                                        .orElse("–")),
                                Cell.of(clients.weight(client)),
                                Cell.of(known.distance(client))))
                        .toList();
        return new PageTable(
                "Who is served from where",
                PageTable.caption(rows.size(), "heaviest", clients.size(), "client"),
                List.of(Column.text("Client"), Column.text("Site"), Column.number("Weight"), Column.number("Distance")),
                rows);
    }

    private String nameOf(int site) {
        return Phrases.name(target.candidates().ids().get(site));
    }
}
