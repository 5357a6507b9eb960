package org.invloc.internal.document.data;

import java.util.List;
import org.invloc.api.Site;
import org.invloc.api.Verdict;
import org.invloc.document.AnswerContext;
import org.invloc.document.Appraisal;
import org.invloc.internal.document.network.Service;
import org.invloc.internal.document.stored.AnswerData;
import org.invloc.internal.document.stored.DataTable;
import org.invloc.internal.document.stored.Members;

/** A verdict on given weights. Its only feature is the site that beats the target, if one does. */
public record VerdictData(Verdict verdict, AnswerContext context) implements AnswerData {
    @Override
    public Members summary() {
        return new Members()
                .put("accepted", verdict.isAccepted())
                .put("cost", verdict.cost())
                .put("objections", objections())
                .putIfPresent("betterSite", verdict.betterSite().map(SiteFields::value))
                .putAll(NetworkFields.target(
                        List.of(), context.target().flatMap(Appraisal::score), verdict.provenance(), context))
                .putAll(CommonFields.within(verdict.provenance()))
                .putAll(CommonFields.settingsAndWarnings(verdict, context));
    }

    private List<String> objections() {
        return verdict.objections().stream().map(context::worded).toList();
    }

    @Override
    public AnswerData sites() {
        return SitesData.of(verdict.target(), Service.ofTarget(List.of(), context), this, context);
    }

    @Override
    public DataTable table() {
        DataTable table = new DataTable(1)
                .titled("Verdict")
                .column("accepted", row -> verdict.isAccepted())
                .column("cost", row -> verdict.cost())
                .column("objections", row -> String.join(" ", objections()));
        verdict.betterSite().ifPresent(site -> SiteFields.addColumns(table, "better_", site, context.clients()));
        return table;
    }

    @Override
    public DataTable features() {
        List<Site> better = verdict.betterSite().stream().toList();
        return new DataTable(better.size())
                .column("id", row -> "better site")
                .geometry(row -> SiteFields.vertices(better.get(row)));
    }
}
