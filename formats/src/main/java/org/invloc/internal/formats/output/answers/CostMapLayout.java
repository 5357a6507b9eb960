package org.invloc.internal.formats.output.answers;

import java.io.IOException;
import java.util.List;
import org.invloc.api.CostMap;
import org.invloc.internal.formats.output.JsonWriter;
import org.invloc.internal.formats.output.OutputTable;

/** The sites of a cost map, cheapest first. */
public final class CostMapLayout implements AnswerLayout {
    private final LayoutContext context;
    private final CostMap map;
    private final List<CostMap.Entry> ranked;

    public CostMapLayout(LayoutContext context, CostMap map) {
        this.context = context;
        this.map = map;
        ranked = map.ranked();
    }

    @Override
    public void summary(JsonWriter json) throws IOException {
        if (map.gridSize().isPresent()) {
            json.key("gridSize").number(map.gridSize().getAsInt());
        }
        LayoutContext.within(json, map.provenance());
        context.settingsAndWarnings(json, map.provenance(), map.warnings());
    }

    @Override
    public void lists(JsonWriter json) throws IOException {
        json.key("sites").beginArray();
        int rank = 0;
        for (CostMap.Entry entry : ranked) {
            json.beginObject();
            json.key("id").text(entry.id());
            json.key("rank").number(++rank);
            SiteFields.value(json.key("location"), entry.site());
            json.key("status").text(entry.status().id());
            json.key("cost").number(entry.cost().orElse(Double.NaN));
            json.key("allWeightsZero").truth(entry.allWeightsZero());
            json.endObject();
        }
        json.endArray();
    }

    @Override
    public OutputTable table() {
        return new OutputTable(ranked.size())
                .text("id", i -> ranked.get(i).id())
                .number("rank", i -> i + 1)
                .coordinate(
                        SiteFields.xName(context.clients()),
                        i -> ranked.get(i).site().x())
                .coordinate(
                        SiteFields.yName(context.clients()),
                        i -> ranked.get(i).site().y())
                .text("status", i -> ranked.get(i).status().id())
                .number("cost", i -> ranked.get(i).cost().orElse(Double.NaN))
                .truth("all_weights_zero", i -> ranked.get(i).allWeightsZero())
                .geometry(i -> List.of(ranked.get(i).site()));
    }
}
