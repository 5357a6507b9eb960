package org.invloc.internal.document.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.invloc.api.Assignment;
import org.invloc.api.Clients;
import org.invloc.api.Detail;
import org.invloc.api.SiteSet;
import org.invloc.api.Values;
import org.invloc.internal.api.Selection;
import org.invloc.internal.document.content.Listing;
import org.invloc.internal.document.content.Room;
import org.invloc.internal.document.content.Table;
import org.invloc.internal.document.facts.Found;
import org.invloc.internal.document.facts.Today;
import org.invloc.internal.document.facts.WeightChanges;
import org.invloc.internal.document.words.Amounts;
import org.invloc.internal.document.words.Names;

/** The tables about a set: its sites, the sets that compete with it, and who is served from where. */
public final class SiteSetTables {
    private static final int MOST_NAMED = 4;

    private final Clients clients;
    private final SiteSet set;
    private final List<Detail> details;
    private final Room room;
    private final Optional<Service> service;

    public SiteSetTables(Clients clients, SiteSet set, Optional<Service> service, List<Detail> details, Room room) {
        this.clients = clients;
        this.set = set;
        this.details = details;
        this.room = room;
        this.service = service;
    }

    /** Returns the tables of a best set, whose busiest sites come first. */
    public List<Table> ofBest() {

        List<Integer> sites = Arrays.stream(set.indices())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        site -> -service.map(known -> known.at(site).weight()).orElse(0.0)))
                .limit(room.rows())
                .toList();
        Table.Builder<Integer> table = Table.of("Sites", sites).text("Site", this::nameOf);
        SiteSet existing = set.candidates().existing();
        if (existing.size() > 0) {
            table.text("Is", site -> existing.contains(site) ? "kept" : "new");
        }
        service.ifPresent(known -> {
            addLoads(table, known);
            known.capacities()
                    .ifPresent(limits -> table.amount("Capacity", limits::get)
                            .minor()
                            .number(
                                    "Used",
                                    site -> Table.Cell.of(known.at(site).weight() / limits.get(site), Amounts::share)));
            known.openingCosts()
                    .ifPresent(costs ->
                            table.amount("Opening cost", costs.costs()::get).minor());
            table.number("Mean", site -> Table.Cell.of(known.at(site).meanDistance(), Amounts::distance))
                    .number("Farthest", site -> Table.Cell.of(known.at(site).longestDistance(), Amounts::distance));
        });
        return withOthers(table.showing("busiest", set.size(), "site"), true);
    }

    /** Returns the tables of a target. It is set beside today's best set, and the sites that differ come first. */
    public List<Table> ofTarget(Optional<Today> today, Optional<WeightChanges> changes) {
        Optional<SiteSet> best = today.map(known -> known.best().site())
                .filter(SiteSet.class::isInstance)
                .map(SiteSet.class::cast);
        List<Integer> sites = Stream.of(
                        set.without(best.orElse(set)), best.orElse(set).without(set), set)
                .flatMap(some -> Arrays.stream(some.indices()).boxed())
                .distinct()
                .toList();
        Table.Builder<Integer> table = Table.of(
                        "Sites", sites.stream().limit(room.rows()).toList())
                .text("Site", this::nameOf)
                .text("In", site -> membership(site, best));
        if (service.isEmpty()) {
            return withOthers(table.showing("first", sites.size(), "site"), !hasMap());
        }
        addLoads(table, service.get());
        changes.map(changed -> new Service(
                        clients.toBuilder()
                                .weights(Values.generate(clients.size(), changed::newWeight))
                                .build(),
                        service.get().assignment()))
                .ifPresent(changed ->
                        addColumn(table, "New weight", site -> changed.at(site).weight()));
        return withOthers(
                table.showing("first", sites.size(), "site").noting("The numbers are what each serves in the target."),
                !hasMap());
    }

    private boolean hasMap() {
        return clients.hasPlaces() && !set.candidates().places().isEmpty();
    }

    private List<Table> withOthers(Table sites, boolean listsServers) {
        List<Table> tables = new ArrayList<>(List.of(sites));
        Found.details(Detail.Rivals.class, details)
                .map(this::rivals)
                .filter(table -> table.size() > 0)
                .forEach(tables::add);
        if (room == Room.FULL) {
            service.filter(known -> !known.unserved().isEmpty())
                    .map(this::unserved)
                    .ifPresent(tables::add);
        }
        if (room == Room.FULL && listsServers) {
            service.map(Service::assignment).map(this::servers).ifPresent(tables::add);
        }
        return tables;
    }

    private void addLoads(Table.Builder<Integer> table, Service known) {
        addColumn(table, "Clients", site -> known.at(site).clients());
        addColumn(table, "Weight", site -> known.at(site).weight());
    }

    private void addColumn(Table.Builder<Integer> table, String heading, IntToDoubleFunction bySite) {
        table.amount(heading, site -> set.contains(site) ? bySite.applyAsDouble(site) : Double.NaN);
    }

    private String membership(int site, Optional<SiteSet> best) {
        if (set.candidates().fixed().contains(site)) {
            return "every set";
        }
        if (!set.contains(site)) {
            return "today’s best";
        }
        return best.filter(sites -> sites.contains(site)).isPresent() ? "both" : "target";
    }

    private Table rivals(Detail.Rivals rivals) {
        List<SiteSet> sets = rivals.sites().stream()
                .filter(SiteSet.class::isInstance)
                .map(SiteSet.class::cast)
                .toList();
        return Table.of(rivals.label(), sets.stream().limit(room.rows()).toList())
                .text("Without", rival -> named(set.without(rival)))
                .text("With", rival -> named(rival.without(set)))
                .showing("first", sets.size(), "set")
                .noting("Each is the target with these swaps. Under the new weights, not today’s, no set does better.");
    }

    private static String named(SiteSet some) {
        return some.size() == 0 ? Table.Cell.NONE.text() : Names.list(some.ids(), MOST_NAMED);
    }

    private Table unserved(Service known) {
        List<Integer> heaviest = known.unserved().stream()
                .sorted(Comparator.comparingDouble(i -> -clients.weight(i)))
                .limit(room.rows())
                .toList();
        return Table.of("Not covered", heaviest)
                .text("Client", i -> Names.of(clients.id(i)))
                .amount("Weight", clients::weight)
                .number(
                        "To the nearest site",
                        i -> Table.Cell.of(known.assignment().distance(i), Amounts::distance))
                .showing("heaviest", known.unserved().size(), "client");
    }

    private Table servers(Assignment assignment) {
        int rows = (hasMap() ? Room.BRIEF : room).rows();
        List<Integer> heaviest = Selection.largest(clients.size(), rows, Listing.byWeight(clients));
        return Table.ofClients("Who is served from where", clients, heaviest, Listing.byWeight(clients))
                .text("Site", i -> Found.server(assignment, i).map(Names::of).orElse(Table.Cell.NONE.text()))
                .amount("Weight", clients::weight)
                .amount("Distance", assignment::distance)
                .showing("heaviest", clients.size(), "client");
    }

    private String nameOf(int site) {
        return Names.of(set.candidates().ids().get(site));
    }
}
