package org.invloc.internal.document.data;

import java.util.List;
import org.invloc.api.TradeOff;
import org.invloc.document.AnswerContext;

/** The cost of each share, from today's gap down to zero. As features, all steps lie on the target. */
public record TradeOffData(TradeOff curve, AnswerContext context) implements AnswerData {
    @Override
    public Members summary() {
        return SiteFields.target(curve.target())
                .put("today", SiteFields.today(curve.today()))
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
    public DataTable table() {
        List<TradeOff.Step> steps = curve.steps();
        return new DataTable(steps.size())
                .column("within", i -> steps.get(i).within())
                .column("status", i -> steps.get(i).status().id())
                .column("cost", i -> steps.get(i).cost().orElse(Double.NaN))
                .column("lower_bound", i -> steps.get(i).lowerBound())
                .geometry(i -> SiteFields.vertices(curve.target()));
    }
}
