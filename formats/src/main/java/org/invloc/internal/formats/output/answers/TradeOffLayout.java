package org.invloc.internal.formats.output.answers;

import java.io.IOException;
import java.util.List;
import org.invloc.api.TradeOff;
import org.invloc.internal.formats.output.JsonWriter;
import org.invloc.internal.formats.output.OutputTable;

/** The cost of each share, from today's gap down to zero. As features, all steps lie on the target. */
public final class TradeOffLayout implements AnswerLayout {
    private final LayoutContext context;
    private final TradeOff curve;

    public TradeOffLayout(LayoutContext context, TradeOff curve) {
        this.context = context;
        this.curve = curve;
    }

    @Override
    public void summary(JsonWriter json) throws IOException {
        SiteFields.target(json, curve.target());
        SiteFields.today(json, curve.today());
        context.settingsAndWarnings(json, curve.provenance(), curve.warnings());
    }

    @Override
    public void lists(JsonWriter json) throws IOException {
        json.key("points").beginArray();
        for (TradeOff.Step step : curve.steps()) {
            json.beginObject();
            json.key("within").number(step.within());
            json.key("status").text(step.status().id());
            json.key("cost").number(step.cost().orElse(Double.NaN));
            json.key("lowerBound").number(step.lowerBound());
            json.endObject();
        }
        json.endArray();
    }

    @Override
    public OutputTable table() {
        List<TradeOff.Step> steps = curve.steps();
        return new OutputTable(steps.size())
                .number("within", i -> steps.get(i).within())
                .text("status", i -> steps.get(i).status().id())
                .number("cost", i -> steps.get(i).cost().orElse(Double.NaN))
                .number("lower_bound", i -> steps.get(i).lowerBound())
                .geometry(i -> SiteFields.vertices(curve.target()));
    }
}
