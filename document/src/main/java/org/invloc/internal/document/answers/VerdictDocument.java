package org.invloc.internal.document.answers;

import java.util.List;
import java.util.stream.Stream;
import org.invloc.api.Nouns;
import org.invloc.api.Status;
import org.invloc.api.Verdict;
import org.invloc.document.AnswerContext;
import org.invloc.document.Appraisal;
import org.invloc.internal.document.content.Document;
import org.invloc.internal.document.content.Drawing;
import org.invloc.internal.document.content.Figure;
import org.invloc.internal.document.content.Headline;
import org.invloc.internal.document.facts.Today;
import org.invloc.internal.document.layers.ClientLayer;
import org.invloc.internal.document.layers.SiteLayer;
import org.invloc.internal.document.network.ServiceText;
import org.invloc.internal.document.words.CostMeasure;
import org.invloc.internal.document.words.Goal;
import org.invloc.internal.document.words.Names;
import org.invloc.internal.document.words.SiteNames;
import org.invloc.internal.document.words.SmallPrint;

/** A verdict on given weights. */
public final class VerdictDocument implements Document {
    private final Verdict verdict;
    private final AnswerContext context;
    private final SiteNames names;

    public VerdictDocument(Verdict verdict, AnswerContext context) {
        this.verdict = verdict;
        this.context = context;
        names = new SiteNames(context.clients());
    }

    @Override
    public Headline headline() {
        CostMeasure measure = CostMeasure.of(verdict.provenance(), context);
        String takes = measure.takes(measure.full(verdict.cost()));
        Goal goal = Goal.of(verdict.target(), verdict.provenance().within(), names);
        return verdict.isAccepted()
                ? new Headline(
                        Status.OPTIMAL,
                        "accepted",
                        "Accepted: the plan is allowed, " + takes + ", and " + goal.makes() + ".")
                : new Headline(Status.INFEASIBLE, "rejected", "Rejected: this plan, which " + takes + ", will not do.");
    }

    @Override
    public List<String> remarks() {
        if (verdict.isAccepted()) {
            return List.of();
        }
        String advice = Nouns.of(context.clients())
                .in("If the weights only miss by rounding, allow for that with `tolerance`.");
        return Stream.concat(verdict.objections().stream(), Stream.of(advice))
                .map(context::worded)
                .map(Names::message)
                .toList();
    }

    @Override
    public List<Figure> figures() {
        return ServiceText.ofTarget(List.of(), Today.in(context), verdict.provenance(), context)
                .map(text -> text.figures(context.target().flatMap(Appraisal::score)))
                .orElse(List.of());
    }

    @Override
    public Drawing drawing() {
        Drawing drawing = new Drawing();
        new ClientLayer(context.clients()).draw(drawing);
        new SiteLayer(context.clients(), names, drawing)
                .drawTarget(verdict.target(), Today.in(context), verdict.provenance());
        return drawing;
    }

    @Override
    public String settings() {
        return SmallPrint.settings(verdict.provenance());
    }
}
