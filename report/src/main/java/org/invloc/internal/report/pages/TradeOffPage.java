package org.invloc.internal.report.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.invloc.api.Numbers;
import org.invloc.api.Status;
import org.invloc.api.TradeOff;
import org.invloc.internal.api.Selection;
import org.invloc.internal.report.content.Drawing;
import org.invloc.internal.report.content.Page;
import org.invloc.internal.report.content.PageContext;
import org.invloc.internal.report.content.PageTable;
import org.invloc.internal.report.content.PageTable.Cell;
import org.invloc.internal.report.content.PageTable.Column;
import org.invloc.internal.report.content.Phrases;
import org.invloc.internal.report.layers.ClientLayer;
import org.invloc.internal.report.layers.SiteLayer;

/** Lays out the page of a trade-off: the curve with its steps, and a map of how things stand today. */
public final class TradeOffPage {
    private static final int MOST_STEPS = 500;

    private TradeOffPage() {}

    public static Page of(PageContext given, TradeOff curve) {
        PageContext context = given.with(curve.today());
        List<TradeOff.Step> steps = Selection.evenly(curve.steps().size(), MOST_STEPS).stream()
                .map(curve.steps()::get)
                .toList();
        Drawing drawing = new Drawing();
        drawing.put("steps", steps.stream().map(TradeOffPage::describe).toList());
        new ClientLayer(context.clients()).draw(drawing);
        SiteLayer.draw(context, curve.target(), curve.provenance(), drawing);
        Optional<TradeOff.Step> nearest =
                curve.steps().stream().filter(step -> step.cost().isPresent()).reduce((wider, next) -> next);
        List<Page.Figure> figures = new ArrayList<>(KeyFigures.today(context));
        nearest.ifPresent(step -> figures.add(new Page.Figure(
                "Cost to be " + Goal.of(step).state(),
                Numbers.brief(step.cost().orElseThrow()),
                KeyFigures.proof(step.status(), step.lowerBound()))));
        return new Page(
                headline(curve, nearest, Phrases.target(curve.target(), context.clients())),
                figures,
                drawing,
                List.of(table(steps, curve.steps().size())),
                context.frame(curve.warnings(), Phrases.settings(curve.provenance())));
    }

    private static Page.Headline headline(TradeOff curve, Optional<TradeOff.Step> nearest, String target) {
        return new Page.Headline(
                KeyFigures.weakest(
                        curve.steps().stream().map(TradeOff.Step::status).toList()),
                nearest.map(step -> sentence(curve, step, target))
                        .orElse("No step of the trade-off for " + target + " has a cost."),
                curve.steps().stream()
                        .filter(step -> step.status() == Status.INFEASIBLE)
                        .findFirst()
                        .map(step ->
                                "No allowed change of weights " + Goal.of(step).makes("it") + ".")
                        .orElse(""));
    }

    private static String sentence(TradeOff curve, TradeOff.Step nearest, String target) {
        Goal goal = Goal.of(nearest);
        boolean proved = nearest.status() == Status.OPTIMAL;
        if (nearest.within() >= curve.today().gap()) {
            return "With today’s weights, " + target + (proved ? " is " : " may be ") + goal.state() + ".";
        }
        return "To " + goal.make(target) + (proved ? " costs " : " may cost ")
                + Numbers.brief(nearest.cost().orElseThrow()) + halfway(curve, nearest) + ".";
    }

    /** Sets the middle of the way beside its end, since the first half is often much the cheaper. */
    private static String halfway(TradeOff curve, TradeOff.Step end) {
        TradeOff.Step middle = curve.steps().get(curve.steps().indexOf(end) / 2);
        if (middle.status() != Status.OPTIMAL
                || middle.within() >= curve.today().gap()) {
            return "";
        }
        return "; to come within " + Numbers.percent(middle.within()) + " costs "
                + Numbers.brief(middle.cost().orElseThrow());
    }

    private static Map<String, Object> describe(TradeOff.Step step) {
        return Map.of(
                "within", step.within(),
                "label", Numbers.percent(step.within()),
                "status", step.status().id(),
                "cost", Numbers.brief(step.cost().orElse(step.lowerBound())));
    }

    private static PageTable table(List<TradeOff.Step> steps, int all) {
        return new PageTable(
                "Steps",
                PageTable.caption(steps.size(), "evenly spaced", all, "step"),
                List.of(Column.number("Within"), Column.text("Status"), Column.number("Cost")),
                steps.stream().map(TradeOffPage::row).toList());
    }

    private static List<Cell> row(TradeOff.Step step) {
        return List.of(
                new Cell(Numbers.percent(step.within()), step.within()),
                Cell.of(step.status().id()),
                step.status() == Status.LIMIT
                        ? new Cell("at least " + Numbers.brief(step.lowerBound()), step.lowerBound())
                        : Cell.of(step.cost().orElse(Double.NaN)));
    }
}
