package org.invloc.internal.document.answers;

import java.util.ArrayList;
import java.util.List;
import org.invloc.api.LimitKind;
import org.invloc.api.Risk;
import org.invloc.api.Status;
import org.invloc.api.WorstCase;
import org.invloc.document.AnswerContext;
import org.invloc.internal.document.content.Document;
import org.invloc.internal.document.content.Drawing;
import org.invloc.internal.document.content.Figure;
import org.invloc.internal.document.content.Headline;
import org.invloc.internal.document.content.Room;
import org.invloc.internal.document.content.Table;
import org.invloc.internal.document.facts.Proof;
import org.invloc.internal.document.facts.Today;
import org.invloc.internal.document.facts.WeightShifts;
import org.invloc.internal.document.layers.ClientLayer;
import org.invloc.internal.document.layers.CurveLayer;
import org.invloc.internal.document.layers.SiteLayer;
import org.invloc.internal.document.words.Amounts;
import org.invloc.internal.document.words.RiskWords;
import org.invloc.internal.document.words.SiteNames;
import org.invloc.internal.document.words.SmallPrint;

/** A risk: the worst case, where demand rises and falls in it, and any curve. */
public final class RiskDocument implements Document {
    private final Risk risk;
    private final WorstCase worst;
    private final AnswerContext context;
    private final SiteNames names;
    private final RiskWords words;
    private final WeightShifts shifts;

    public RiskDocument(Risk risk, AnswerContext context) {
        this.risk = risk;
        this.context = context;
        worst = risk.worst();
        names = new SiteNames(context.clients());
        words = new RiskWords(risk, names);
        shifts = new WeightShifts(context.clients(), worst.weights());
    }

    @Override
    public Headline headline() {
        return switch (risk.status()) {
            case LIMIT -> Proof.stopped(LimitKind.TIME, words.finding());
            case INFEASIBLE -> Headline.of(Status.INFEASIBLE, words.finding() + ".");
            case OPTIMAL, APPROXIMATE -> Headline.of(risk.status(), words.finding() + Proof.ending(risk.status()));
        };
    }

    @Override
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        words.regret().ifPresent(remarks::add);
        if (risk.status() == Status.LIMIT) {
            remarks.add(Proof.remedy(LimitKind.TIME, context));
        } else if (risk.status() == Status.INFEASIBLE && Double.isFinite(worst.gap())) {
            remarks.add(context.worded("Give `within` a share above " + Amounts.shareToType(worst.gap())
                    + ", or give `drift` in its place."));
        } else if (risk.isCurve()) {
            remarks.add(context.worded("For the worst case of another drift, give `drift`."));
        }
        return remarks;
    }

    @Override
    public List<Figure> figures() {
        List<Figure> figures = new ArrayList<>(Today.of(risk.today()).figures(context.clients(), names));
        if (risk.status() != Status.INFEASIBLE) {
            figures.add(new Figure("Worst gap", gap(worst).text(), "at a drift of " + Amounts.share(worst.drift())));
        }
        return figures;
    }

    @Override
    public List<Table> tables(Room room) {
        if (risk.isCurve()) {
            return List.of(Table.of("Worst gaps", risk.cases())
                    .number("Drift", point -> Table.Cell.of(point.drift(), Amounts::share))
                    .number("Worst gap", RiskDocument::gap)
                    .text("Rival", point -> point.rival().map(names::brief).orElse(Table.Cell.NONE.text()))
                    .text("Status", point -> Headline.badgeOf(point.status()))
                    .showing("first", risk.cases().size(), "drift"));
        }
        return shifts.count() == 0 ? List.of() : List.of(shifts.table("Demand in the worst case", room, rows -> rows));
    }

    private static Table.Cell gap(WorstCase point) {
        if (Double.isInfinite(point.gap())) {
            return new Table.Cell("unlimited", Double.MAX_VALUE);
        }
        return new Table.Cell(
                point.status() == Status.OPTIMAL ? Amounts.share(point.gap()) : RiskWords.range(point), point.gap());
    }

    @Override
    public Drawing drawing() {
        Drawing drawing = new Drawing();
        if (risk.isCurve()) {
            drawCurve(drawing);
        }
        new ClientLayer(context.clients()).with(shifts).draw(drawing);
        new SiteLayer(context.clients(), names, drawing).drawRival(risk.target(), worst.rival(), risk.provenance());
        if (shifts.count() > 0 && context.clients().hasPlaces()) {
            drawing.note("The map shows where demand rises and falls in the worst case of a drift of "
                    + Amounts.share(worst.drift()) + ".");
        }
        return drawing;
    }

    private void drawCurve(Drawing drawing) {
        CurveLayer.draw(
                new Drawing.Curve(
                        "The worst gap as demand drifts",
                        "Each dot covers all forecasts within its drift. The line between dots only guides the eye."),
                new CurveLayer.Axis("How far each weight may be off", CurveLayer.Scale.SHARE, false, "today"),
                new CurveLayer.Axis("Worst gap", CurveLayer.Scale.SHARE, false, "0"),
                risk.cases().stream()
                        .filter(point -> Double.isFinite(point.gap()))
                        .map(point -> new CurveLayer.Dot(
                                "Drift " + Amounts.share(point.drift()), point.drift(), gap(point), point.status()))
                        .toList(),
                drawing);
    }

    @Override
    public String settings() {
        return SmallPrint.providers(risk.provenance());
    }
}
