package org.invloc.internal.document.data;

import java.util.List;
import org.invloc.api.CostMap;
import org.invloc.document.AnswerContext;
import org.invloc.internal.document.stored.AnswerData;
import org.invloc.internal.document.stored.DataTable;
import org.invloc.internal.document.stored.Members;

/** The sites of a cost map, cheapest first. */
public record CostMapData(CostMap map, AnswerContext context) implements AnswerData {
    @Override
    public Members summary() {
        Members members = new Members();
        map.gridSize().ifPresent(size -> members.put("gridSize", size));
        return members.put("tiedAtNoCost", map.tiedAtNoCost())
                .putAll(CommonFields.within(map.provenance()))
                .putAll(CommonFields.settingsAndWarnings(map, context));
    }

    @Override
    public Members lists() {
        List<CostMap.Entry> ranked = map.ranked();
        return new Members().put("sites", Members.each(ranked.size(), i -> site(ranked.get(i), i + 1)));
    }

    private static Members site(CostMap.Entry entry, int rank) {
        return new Members()
                .put("id", entry.id())
                .put("rank", rank)
                .put("location", SiteFields.value(entry.site()))
                .put("status", entry.status().id())
                .put("cost", entry.cost().orElse(Double.NaN))
                .put("allWeightsZero", entry.allWeightsZero());
    }

    @Override
    public AnswerData sites() {
        return this;
    }

    @Override
    public DataTable table() {
        List<CostMap.Entry> ranked = map.ranked();
        return new DataTable(ranked.size())
                .titled(SitesData.TITLE)
                .column("id", i -> ranked.get(i).id())
                .column("rank", i -> i + 1)
                .coordinate(
                        SiteFields.xName(context.clients()),
                        i -> ranked.get(i).site().x())
                .coordinate(
                        SiteFields.yName(context.clients()),
                        i -> ranked.get(i).site().y())
                .column("status", i -> ranked.get(i).status().id())
                .column("cost", i -> ranked.get(i).cost().orElse(Double.NaN))
                .column("all_weights_zero", i -> ranked.get(i).allWeightsZero())
                .geometry(i -> List.of(ranked.get(i).site()));
    }
}
