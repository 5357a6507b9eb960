package org.invloc.internal.document.answers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.invloc.api.Clients;
import org.invloc.api.CountCurve;
import org.invloc.api.LimitKind;
import org.invloc.api.OpeningCosts;
import org.invloc.api.Score;
import org.invloc.api.Status;
import org.invloc.document.AnswerContext;
import org.invloc.internal.document.content.Document;
import org.invloc.internal.document.content.Drawing;
import org.invloc.internal.document.content.Figure;
import org.invloc.internal.document.content.Headline;
import org.invloc.internal.document.content.Room;
import org.invloc.internal.document.content.Table;
import org.invloc.internal.document.facts.Proof;
import org.invloc.internal.document.facts.Scores;
import org.invloc.internal.document.layers.CurveLayer;
import org.invloc.internal.document.network.ExistingText;
import org.invloc.internal.document.network.Service;
import org.invloc.internal.document.words.Amounts;
import org.invloc.internal.document.words.Names;
import org.invloc.internal.document.words.SiteNames;
import org.invloc.internal.document.words.SmallPrint;

/** The best set of each size. With opening costs the cheapest of them is described in full. */
public final class CountCurveDocument implements Document {
    private static final int MOST_NAMED = 6;

    /** A count, with the service of its set. */
    private record CountRow(CountCurve.Entry entry, Optional<Service> service) {}

    private final CountCurve curve;
    private final AnswerContext context;
    private final Clients clients;
    private final List<CountCurve.Entry> found;
    private final Optional<CountCurve.Entry> cheapest;

    public CountCurveDocument(CountCurve curve, AnswerContext context) {
        this.curve = curve;
        this.context = context;
        clients = context.clients();
        found = curve.points().stream()
                .filter(entry -> entry.location().isPresent())
                .toList();
        cheapest = found.stream()
                .filter(entry -> clients.attachment(OpeningCosts.class).isPresent())
                .min(Comparator.comparingDouble(entry -> scoreOf(entry).value()));
    }

    private static Score scoreOf(CountCurve.Entry entry) {
        return entry.location().orElseThrow().score();
    }

    @Override
    public Headline headline() {
        return Headline.of(
                curve.status(), cheapest.map(this::cheapestOfAll).orElseGet(this::span) + Proof.ending(curve.status()));
    }

    private String cheapestOfAll(CountCurve.Entry entry) {
        List<CountCurve.Entry> all = curve.points();
        return "Of " + all.get(0).count() + " to "
                + Amounts.count(all.get(all.size() - 1).count(), "site")
                + ", the cheapest set has " + entry.count() + ": "
                + new SiteNames(clients).full(entry.location().orElseThrow().site()) + ", with "
                + Scores.phrase(scoreOf(entry), curve.provenance(), clients);
    }

    private String span() {
        CountCurve.Entry last = found.get(found.size() - 1);
        return "The best " + scoreOf(last).label() + " is "
                + Stream.of(found.get(0), last)
                        .distinct()
                        .map(entry -> Amounts.full(scoreOf(entry).value())
                                + Scores.unit(scoreOf(entry), curve.provenance(), clients) + " with "
                                + Amounts.count(entry.count(), "site"))
                        .collect(Collectors.joining(", and "));
    }

    @Override
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        curve.points().stream()
                .flatMap(entry -> entry.reason().stream()
                        .map(reason -> "With " + Amounts.count(entry.count(), "site") + ": " + context.worded(reason)))
                .reduce((fewer, more) -> more)
                .map(Names::message)
                .ifPresent(remarks::add);
        CountCurve.Entry last = found.get(found.size() - 1);
        found.stream()
                .filter(entry ->
                        cheapest.isEmpty() && entry.count() < last.count() && Scores.tie(scoreOf(entry), scoreOf(last)))
                .findFirst()
                .ifPresent(entry -> remarks.add(
                        "Fewer would do: " + last.count() + " sites score no better than " + entry.count() + "."));
        if (curve.status() == Status.LIMIT) {
            remarks.add(Proof.stopped(LimitKind.TIME, "some counts are still open")
                            .sentence() + " " + Proof.remedy(LimitKind.TIME, context));
        }
        cheapest.map(this::documentOf).ifPresent(best -> remarks.addAll(best.networkRemarks()));
        return remarks;
    }

    private LocationDocument documentOf(CountCurve.Entry entry) {
        return new LocationDocument(entry.location().orElseThrow(), context);
    }

    @Override
    public List<Figure> figures() {
        return cheapest.map(entry -> documentOf(entry).figures())
                .orElseGet(() -> ExistingText.of(context).flatMap(today -> today.figure(curve.provenance())).stream()
                        .toList());
    }

    @Override
    public List<Table> tables(Room room) {
        List<CountRow> rows = curve.points().stream()
                .limit(Room.FULL.rows())
                .map(entry ->
                        new CountRow(entry, entry.location().flatMap(best -> Service.in(best.details(), clients))))
                .toList();
        Table.Builder<CountRow> table = Table.of("Counts", rows)
                .amount("Count", row -> row.entry().count())
                .number(scoreName(), row -> score(row.entry()));
        if (rows.stream()
                .flatMap(row -> row.service().stream())
                .anyMatch(known -> !known.unserved().isEmpty())) {
            table.number("Covered", row -> cell(row, Service::coveredShare, Amounts::share));
        }
        table.number("Mean", row -> cell(row, known -> known.total().meanDistance(), Amounts::distance))
                .number("Farthest", row -> cell(row, known -> known.total().longestDistance(), Amounts::distance));
        if (rows.stream().anyMatch(row -> row.entry().status() != Status.OPTIMAL)) {
            table.text("Status", row -> Headline.badgeOf(row.entry().status()));
        }
        table.text(
                "Sites",
                row -> row.service()
                        .map(known -> Names.list(known.sites().ids(), MOST_NAMED))
                        .orElse(Table.Cell.NONE.text()));
        List<Table> tables =
                new ArrayList<>(List.of(table.showing("first", curve.points().size(), "count")));
        cheapest.filter(entry -> room == Room.FULL)
                .ifPresent(entry -> tables.addAll(documentOf(entry).tables(room)));
        return tables;
    }

    private static Table.Cell cell(CountRow row, ToDoubleFunction<Service> amount, DoubleFunction<String> spelling) {
        return row.service()
                .map(known -> Table.Cell.of(amount.applyAsDouble(known), spelling))
                .orElse(Table.Cell.NONE);
    }

    private static Table.Cell score(CountCurve.Entry entry) {
        return entry.location()
                .map(best -> Table.Cell.of(best.score().value(), Amounts::full))
                .orElse(Table.Cell.NONE);
    }

    private String scoreName() {
        return Names.capitalised(scoreOf(found.get(0)).label());
    }

    @Override
    public Drawing drawing() {
        CountCurve.Entry shown = cheapest.orElse(found.get(found.size() - 1));
        Drawing drawing = documentOf(shown).drawing();
        drawing.note("The map shows the best set of " + Amounts.count(shown.count(), "site") + ".");
        CurveLayer.draw(
                new Drawing.Curve(
                        "What each further site brings",
                        "Each dot is the best set of its size, which need not contain the one before."),
                new CurveLayer.Axis("Sites", CurveLayer.Scale.COUNT, false, "0"),
                new CurveLayer.Axis(scoreName(), CurveLayer.Scale.AMOUNT, false, "0"),
                curve.points().stream()
                        .filter(entry -> entry.location().isPresent() || entry.status() == Status.INFEASIBLE)
                        .map(CountCurveDocument::dot)
                        .toList(),
                drawing);
        return drawing;
    }

    /** A set that was found before the limit has a score of its own, and is not drawn as a bound. */
    private static CurveLayer.Dot dot(CountCurve.Entry entry) {
        Status status = entry.status() == Status.LIMIT ? Status.APPROXIMATE : entry.status();
        return new CurveLayer.Dot(Amounts.count(entry.count(), "site"), entry.count(), score(entry), status);
    }

    @Override
    public String settings() {
        return SmallPrint.providers(curve.provenance());
    }
}
