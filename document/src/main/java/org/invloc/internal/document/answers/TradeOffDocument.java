package org.invloc.internal.document.answers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.invloc.api.Nouns;
import org.invloc.api.Status;
import org.invloc.api.TradeOff;
import org.invloc.document.AnswerContext;
import org.invloc.internal.api.Selection;
import org.invloc.internal.document.content.Document;
import org.invloc.internal.document.content.Drawing;
import org.invloc.internal.document.content.Figure;
import org.invloc.internal.document.content.Headline;
import org.invloc.internal.document.content.Room;
import org.invloc.internal.document.content.Table;
import org.invloc.internal.document.facts.Proof;
import org.invloc.internal.document.facts.Today;
import org.invloc.internal.document.layers.ClientLayer;
import org.invloc.internal.document.layers.CurveLayer;
import org.invloc.internal.document.layers.SiteLayer;
import org.invloc.internal.document.network.ServiceText;
import org.invloc.internal.document.words.Amounts;
import org.invloc.internal.document.words.CostMeasure;
import org.invloc.internal.document.words.Goal;
import org.invloc.internal.document.words.SiteNames;
import org.invloc.internal.document.words.SmallPrint;

/** A trade-off: the cost of each share, and how things stand today. */
public final class TradeOffDocument implements Document {
    private static final int MOST_STEPS = 500;

    private final TradeOff curve;
    private final AnswerContext context;
    private final SiteNames names;
    private final Goal goal;
    private final CostMeasure measure;
    private final Today today;
    private final List<TradeOff.Step> shown;

    public TradeOffDocument(TradeOff curve, AnswerContext context) {
        this.curve = curve;
        this.context = context;
        names = new SiteNames(context.clients());
        goal = Goal.of(curve.target(), 0, names);
        measure = CostMeasure.of(curve.provenance(), context);
        today = Today.of(curve.today());
        shown = Selection.evenly(curve.steps().size(), MOST_STEPS).stream()
                .map(curve.steps()::get)
                .toList();
    }

    @Override
    public Headline headline() {
        return Headline.of(
                Proof.weakest(curve.steps().stream().map(TradeOff.Step::status).toList()),
                curve.steps().stream()
                        .filter(step -> step.cost().isPresent())
                        .reduce((wider, nearer) -> nearer)
                        .map(nearest -> sentence(nearest) + Proof.ending(nearest.status()))
                        .orElse("No step of the trade-off for " + goal.target() + " has a cost."));
    }

    private String sentence(TradeOff.Step nearest) {
        Goal reached = goal.at(nearest.within());
        if (isToday(nearest)) {
            return Nouns.of(context.clients()).in("With today’s weights, ") + goal.target() + " is " + reached.state();
        }
        return reached.making() + " " + Proof.takes(measure, nearest.cost().orElseThrow(), nearest.status())
                + halfway(nearest);
    }

    private boolean isToday(TradeOff.Step step) {
        return curve.steps().indexOf(step) == 0;
    }

    /** Sets the middle of the way beside its end, since the first half is often much the cheaper. */
    private String halfway(TradeOff.Step end) {
        TradeOff.Step middle = curve.steps().get(curve.steps().indexOf(end) / 2);
        return middle.status() == Status.OPTIMAL && !isToday(middle)
                ? ", and coming within " + Amounts.shareAsLimit(middle.within()) + " " + measure.verb() + " "
                        + measure.said(middle.cost().orElseThrow())
                : "";
    }

    @Override
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        curve.steps().stream()
                .filter(step -> step.status() == Status.INFEASIBLE)
                .findFirst()
                .ifPresent(step -> remarks.add(Nouns.of(context.clients()).in("No allowed change of weights ")
                        + goal.at(step.within()).makes() + "."));
        today.swapFrom(curve.target(), context.clients()).ifPresent(remarks::add);
        service().ifPresent(text -> remarks.addAll(text.remarks()));
        remarks.add(context.worded(
                Nouns.of(context.clients()).in("For the weights of a step, solve with `within` and its share.")));
        return remarks;
    }

    @Override
    public List<Figure> figures() {
        List<Figure> figures = new ArrayList<>(today.figures(context.clients(), names));
        service().ifPresent(text -> figures.addAll(text.figures(today.target())));
        return figures;
    }

    private Optional<ServiceText> service() {
        return ServiceText.ofTarget(List.of(), Optional.of(today), curve.provenance(), context);
    }

    @Override
    public List<Table> tables(Room room) {
        return List.of(Table.of("Steps", shown)
                .number("Within", step -> Table.Cell.of(step.within(), Amounts::share))
                .number(measure.label(), this::cost)
                .text("Status", step -> Headline.badgeOf(step.status()))
                .showing("evenly spaced", curve.steps().size(), "step"));
    }

    private Table.Cell cost(TradeOff.Step step) {
        return step.status() == Status.LIMIT
                ? Table.Cell.of(step.lowerBound(), bound -> "at least " + measure.full(bound))
                : Table.Cell.of(step.cost().orElse(Double.NaN), measure::full);
    }

    @Override
    public Drawing drawing() {
        Drawing drawing = new Drawing();
        CurveLayer.draw(
                new Drawing.Curve(
                        "The cost of coming nearer",
                        "Each dot is solved for its own share. The line between dots only guides the eye."),
                new CurveLayer.Axis(
                        "How far the target may trail the best " + goal.noun(),
                        CurveLayer.Scale.SHARE,
                        true,
                        "optimal"),
                new CurveLayer.Axis(
                        measure.label(),
                        measure.isShare() ? CurveLayer.Scale.SHARE : CurveLayer.Scale.AMOUNT,
                        false,
                        "0"),
                shown.stream().map(this::dot).toList(),
                drawing);
        new ClientLayer(context.clients()).draw(drawing);
        new SiteLayer(context.clients(), names, drawing)
                .drawTarget(curve.target(), Optional.of(today), curve.provenance());
        return drawing;
    }

    private CurveLayer.Dot dot(TradeOff.Step step) {
        return new CurveLayer.Dot("Within " + Amounts.share(step.within()), step.within(), cost(step), step.status());
    }

    @Override
    public String settings() {
        return SmallPrint.settings(curve.provenance());
    }
}
