package org.invloc.internal.document.data;

import java.util.List;
import java.util.Optional;
import org.invloc.api.TradeOff;
import org.invloc.document.AnswerContext;
import org.invloc.internal.document.network.Service;
import org.invloc.internal.document.stored.AnswerData;
import org.invloc.internal.document.stored.DataTable;
import org.invloc.internal.document.stored.Members;

/** The cost of each share, from today's gap down to zero. As features, all steps lie on the target. */
public record TradeOffData(TradeOff curve, AnswerContext context) implements AnswerData {
    @Override
    public Members summary() {
        return SiteFields.target(curve.target())
                .put("today", SiteFields.today(curve.today()))
                .putAll(NetworkFields.target(
                        List.of(), Optional.of(curve.today().targetScore()), curve.provenance(), context))
                .putAll(CommonFields.settingsAndWarnings(curve, context));
    }

    @Override
    public Members lists() {
        return new Members()
                .put("points", curve.steps().stream().map(TradeOffData::point).toList());
    }

    private static Members point(TradeOff.Step step) {
        return new Members()
                .put("within", step.within())
                .put("status", step.status().id())
                .put("cost", step.cost().orElse(Double.NaN))
                .put("lowerBound", step.lowerBound());
    }

    @Override
    public AnswerData sites() {
        return SitesData.of(curve.target(), Service.ofTarget(List.of(), context), this, context);
    }

    @Override
    public DataTable table() {
        List<TradeOff.Step> steps = curve.steps();
        return new DataTable(steps.size())
                .titled("Steps")
                .column("within", i -> steps.get(i).within())
                .column("status", i -> steps.get(i).status().id())
                .column("cost", i -> steps.get(i).cost().orElse(Double.NaN))
                .column("lower_bound", i -> steps.get(i).lowerBound())
                .geometry(i -> SiteFields.vertices(curve.target()));
    }
}
