package org.invloc.internal.formats.output.answers;

import java.io.IOException;
import java.util.List;
import org.invloc.api.Site;
import org.invloc.api.Verdict;
import org.invloc.internal.formats.output.JsonWriter;
import org.invloc.internal.formats.output.OutputTable;

/** A verdict on given weights. Its only feature is the site that beats the target, if one does. */
public final class VerdictLayout implements AnswerLayout {
    private final LayoutContext context;
    private final Verdict verdict;
    private final List<String> objections;

    public VerdictLayout(LayoutContext context, Verdict verdict) {
        this.context = context;
        this.verdict = verdict;
        objections = verdict.objections().stream().map(context::worded).toList();
    }

    @Override
    public void summary(JsonWriter json) throws IOException {
        json.key("accepted").truth(verdict.isAccepted());
        json.key("cost").number(verdict.cost());
        json.key("objections").texts(objections);
        if (verdict.betterSite().isPresent()) {
            SiteFields.value(json.key("betterSite"), verdict.betterSite().get());
        }
        LayoutContext.within(json, verdict.provenance());
        context.settingsAndWarnings(json, verdict.provenance(), verdict.warnings());
    }

    @Override
    public OutputTable table() {
        OutputTable table = new OutputTable(1)
                .truth("accepted", row -> verdict.isAccepted())
                .number("cost", row -> verdict.cost())
                .text("objections", row -> String.join(" ", objections));
        verdict.betterSite().ifPresent(site -> SiteFields.addColumns(table, "better_", site, context.clients()));
        return table;
    }

    @Override
    public OutputTable features() {
        List<Site> better = verdict.betterSite().stream().toList();
        return new OutputTable(better.size())
                .text("id", row -> "better site")
                .geometry(row -> SiteFields.vertices(better.get(row)));
    }
}
