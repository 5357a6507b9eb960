package org.invloc.internal.document.data;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.invloc.api.Assignment;
import org.invloc.api.Candidates;
import org.invloc.api.Point;
import org.invloc.api.Site;
import org.invloc.api.Values;
import org.invloc.document.AnswerContext;
import org.invloc.internal.document.network.Load;
import org.invloc.internal.document.network.Service;
import org.invloc.internal.document.stored.AnswerData;
import org.invloc.internal.document.stored.DataTable;
import org.invloc.internal.document.stored.Members;

/** The sites of one set or of one for each count, with their loads. On a map, a line goes from each to its clients. */
final class SitesData implements AnswerData {
    static final String TITLE = "Sites";

    /** A site of a set, or the line to a part of a client that it serves. */
    private record Entry(Service service, int site, int client, Optional<Assignment.Part> part) {
        Entry(Service service, int site) {
            this(service, site, -1, Optional.empty());
        }

        Candidates candidates() {
            return service.sites().candidates();
        }

        Optional<Point> place() {
            return NetworkFields.placeOf(site, candidates());
        }

        Optional<Load> load() {
            return part.isPresent() ? Optional.empty() : Optional.of(service.at(site));
        }

        double weight() {
            return part.map(own -> own.share() * service.clients().weight(client))
                    .orElseGet(() -> service.at(site).weight());
        }

        List<Point> vertices() {
            return place().map(own ->
                            part.isPresent() ? List.of(own, service.clients().point(client)) : List.of(own))
                    .orElse(List.of());
        }
    }

    private final List<Service> sets;
    private final boolean byCount;
    private final AnswerData answer;
    private final AnswerContext context;

    private SitesData(List<Service> sets, boolean byCount, AnswerData answer, AnswerContext context) {
        this.sets = sets;
        this.byCount = byCount;
        this.answer = answer;
        this.context = context;
    }

    /** Returns the data of a site of any kind. */
    static AnswerData of(Site site, Optional<Service> service, AnswerData answer, AnswerContext context) {
        return service.isPresent()
                ? new SitesData(List.of(service.get()), false, answer, context)
                : new PlaceData(site, answer, context.served());
    }

    static AnswerData ofCounts(List<Service> sets, AnswerData answer, AnswerContext context) {
        return new SitesData(sets, true, answer, context);
    }

    @Override
    public Members summary() {
        return answer.summary();
    }

    @Override
    public Members lists() {
        List<Members> facilities = sets.stream()
                .flatMap(set -> NetworkFields.facilities(set).stream()
                        .map(facility ->
                                facility.putIf(byCount, "count", set.sites().size())))
                .toList();
        return new Members().put("facilities", facilities);
    }

    @Override
    public AnswerData sites() {
        return this;
    }

    @Override
    public DataTable table() {
        return tableOf(sets.stream().flatMap(SitesData::sitesOf).toList());
    }

    @Override
    public DataTable features() {
        List<Entry> rows = sets.stream()
                .flatMap(set -> Stream.concat(sitesOf(set), linesOf(set)))
                .toList();
        return tableOf(rows)
                .column("kind", i -> rows.get(i).part().isPresent() ? "line" : "site")
                .column(
                        "client",
                        i -> rows.get(i)
                                .part()
                                .map(part -> context.served().id(rows.get(i).client())))
                .column("distance", i -> rows.get(i).part().map(Assignment.Part::distance))
                .geometry(i -> rows.get(i).vertices());
    }

    private static Stream<Entry> sitesOf(Service set) {
        return Arrays.stream(set.sites().indices()).mapToObj(site -> new Entry(set, site));
    }

    private static Stream<Entry> linesOf(Service set) {
        boolean drawable =
                set.clients().hasPlaces() && !set.sites().candidates().places().isEmpty();
        return IntStream.range(0, drawable ? set.clients().size() : 0)
                .boxed()
                .flatMap(client -> set.assignment().parts(client).stream()
                        .map(part -> new Entry(set, part.site(), client, Optional.of(part))));
    }

    private DataTable tableOf(List<Entry> rows) {
        Service any = sets.get(0);
        Candidates candidates = any.sites().candidates();
        DataTable table = new DataTable(rows.size())
                .titled(TITLE)
                .keeping(context.siteColumns().select(i -> rows.get(i).site()))
                .column("id", i -> candidates.ids().get(rows.get(i).site()));
        if (byCount) {
            table.column("count", i -> rows.get(i).service().sites().size());
        }
        if (!candidates.places().isEmpty()) {
            table.coordinate(
                            SiteFields.xName(any.clients()),
                            i -> rows.get(i).place().map(Point::x))
                    .coordinate(
                            SiteFields.yName(any.clients()),
                            i -> rows.get(i).place().map(Point::y));
        }
        table.column("clients", i -> rows.get(i).load().map(Load::clients))
                .column("weight", i -> rows.get(i).weight())
                .column("mean_distance", i -> rows.get(i).load().map(Load::meanDistance))
                .column("longest_distance", i -> rows.get(i).load().map(Load::longestDistance));
        any.capacities().ifPresent(limits -> table.column("capacity", i -> ofSite(rows.get(i), limits)));
        any.openingCosts().ifPresent(costs -> table.column("opening_cost", i -> ofSite(rows.get(i), costs.costs())));
        if (candidates.existing().size() > 0) {
            table.column(
                    "existing", i -> candidates.existing().contains(rows.get(i).site()));
        }
        return table;
    }

    /** A line has none, so that a sum over a layer counts each site once. */
    private static Optional<Double> ofSite(Entry entry, Values amounts) {
        return entry.load().map(load -> amounts.get(entry.site()));
    }
}
