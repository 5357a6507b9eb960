package org.invloc.internal.report.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.invloc.api.Assignment;
import org.invloc.api.Detail;
import org.invloc.api.Numbers;
import org.invloc.api.Result;
import org.invloc.api.SiteSet;
import org.invloc.internal.report.content.Details;
import org.invloc.internal.report.content.Drawing;
import org.invloc.internal.report.content.Page;
import org.invloc.internal.report.content.PageContext;
import org.invloc.internal.report.content.PageTable;
import org.invloc.internal.report.content.Phrases;
import org.invloc.internal.report.content.WeightChanges;
import org.invloc.internal.report.layers.ClientLayer;
import org.invloc.internal.report.layers.RoundLayer;
import org.invloc.internal.report.layers.SiteLayer;

/** Lays out the page of one solve. At a limit, it shows the best weights that were found. */
public final class ResultPage {
    private final PageContext context;
    private final Result result;
    private final Optional<WeightChanges> changes;

    private ResultPage(PageContext context, Result result) {
        this.context = result.today().map(context::with).orElse(context);
        this.result = result;
        changes = weighted(result).map(solved -> new WeightChanges(context.clients(), solved));
    }

    private static Optional<? extends Result.Solved> weighted(Result result) {
        if (result instanceof Result.Limit limit) {
            return limit.bestFound();
        }
        return result instanceof Result.Solved solved ? Optional.of(solved) : Optional.empty();
    }

    public static Page of(PageContext context, Result result) {
        ResultPage page = new ResultPage(context, result);
        return new Page(
                ResultHeadline.of(context, result, page.changes),
                page.figures(),
                page.drawing(),
                page.tables(),
                context.frame(result.warnings(), Phrases.settings(result.provenance())));
    }

    private List<Page.Figure> figures() {
        List<Page.Figure> figures = new ArrayList<>(KeyFigures.today(context));
        if (changes.isPresent()) {
            figures.add(KeyFigures.cost(changes.get().result().cost(), result.status(), result.lowerBound()));
            figures.add(changes.get().figure());
            Details.of(Detail.Quantity.class, result.details())
                    .map(number ->
                            new Page.Figure(number.label(), Numbers.brief(number.value()), "under the new weights"))
                    .forEach(figures::add);
        } else if (result instanceof Result.Infeasible infeasible) {
            infeasible
                    .nearestShare()
                    .ifPresent(share -> figures.add(new Page.Figure(
                            "Nearest it can get", "within " + Phrases.atMost(share), "with any allowed weights")));
        } else {
            figures.add(KeyFigures.lowerBound(
                    result.lowerBound(), "after " + Phrases.count(result.trace().size(), "round")));
        }
        return figures;
    }

    private Drawing drawing() {
        Drawing drawing = new Drawing();
        ClientLayer clients = new ClientLayer(context.clients());
        changes.ifPresent(clients::with);
        Details.of(Assignment.class, result.details())
                .findFirst()
                .ifPresent(assignment -> clients.with(assignment, Phrases.distanceUnit(result.provenance())));
        clients.draw(drawing);
        SiteLayer.draw(context, result.target(), result.provenance(), drawing);
        RoundLayer.draw(result.trace(), drawing);
        return drawing;
    }

    private List<PageTable> tables() {
        List<PageTable> tables = new ArrayList<>();
        changes.flatMap(WeightChanges::table).ifPresent(tables::add);
        if (result.target() instanceof SiteSet target) {
            tables.addAll(new SiteSetTables(context, target, result.details()).tables(changes));
        }
        return tables;
    }
}
