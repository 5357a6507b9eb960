package org.invloc.internal.report.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.invloc.api.Clients;
import org.invloc.api.CostMap;
import org.invloc.api.Numbers;
import org.invloc.api.Status;
import org.invloc.internal.report.content.Drawing;
import org.invloc.internal.report.content.Page;
import org.invloc.internal.report.content.PageContext;
import org.invloc.internal.report.content.Phrases;
import org.invloc.internal.report.layers.ClientLayer;
import org.invloc.internal.report.layers.CostBands;
import org.invloc.internal.report.layers.CostOutcome;
import org.invloc.internal.report.layers.GridLayer;
import org.invloc.internal.report.layers.SiteLayer;

/** Lays out the page of a cost map. */
public final class CostMapPage {
    private CostMapPage() {}

    public static Page of(PageContext context, CostMap map) {
        Clients clients = context.clients();
        SiteRanking ranking = new SiteRanking(map, clients);
        CostBands bands = new CostBands(map.entries());
        Drawing drawing = new Drawing();
        drawing.put("bands", bands.legend());
        new ClientLayer(clients).draw(drawing);
        if (map.gridSize().isPresent()) {
            GridLayer.draw(map, clients, bands, drawing);
        }
        ranking.draw(bands, drawing);
        SiteLayer.drawToday(context, drawing);
        return new Page(
                headline(map, ranking),
                figures(context, map),
                drawing,
                ranking.table().stream().toList(),
                context.frame(map.warnings(), Phrases.settings(map.provenance())));
    }

    private static Page.Headline headline(CostMap map, SiteRanking ranking) {
        Status status = KeyFigures.weakest(
                map.entries().stream().map(CostMap.Entry::status).toList());
        String sites = Phrases.count(map.entries().size(), map.gridSize().isPresent() ? "grid site" : "candidate");
        boolean settled = status == Status.OPTIMAL || status == Status.INFEASIBLE;
        Optional<CostMap.Entry> cheapest = ranking.cheapest();
        Goal goal = new Goal(map.provenance().within());
        String sentence;
        if (cheapest.isPresent()) {
            CostMap.Entry entry = cheapest.get();
            sentence = "Of " + sites + ", the cheapest " + (settled ? "" : "found ") + "to " + goal.verb() + " "
                    + goal.state() + " is "
                    + (map.gridSize().isPresent() ? ranking.name(entry) : Phrases.quoted(entry.id()))
                    + ", at a cost of "
                    + CostOutcome.spell(entry) + ".";
        } else if (CostOutcome.ALL_ZERO.countIn(map) > 0) {
            sentence = "Of " + sites + ", none " + (settled ? "has" : "was found with") + " a cheaper way to become "
                    + goal.state() + " than dropping every weight to zero.";
        } else {
            sentence = "Of " + sites + ", none "
                    + (settled ? "can be " + goal.reached() + "." : "was solved within the limit.");
        }
        return new Page.Headline(status, sentence, "");
    }

    private static List<Page.Figure> figures(PageContext context, CostMap map) {
        List<Page.Figure> figures = new ArrayList<>(KeyFigures.today(context));
        String priced = "Can be " + new Goal(map.provenance().within()).reached();
        for (CostOutcome outcome : CostOutcome.values()) {
            long count = outcome.countIn(map);
            if (count > 0) {
                figures.add(new Page.Figure(
                        outcome == CostOutcome.PRICED ? priced : outcome.label(),
                        Phrases.count(count, "site"),
                        Numbers.percent((double) count / map.entries().size()) + " of all"));
            }
        }
        return figures;
    }
}
