package org.invloc.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.invloc.api.Clients;
import org.invloc.api.CostMap;
import org.invloc.api.Numbers;
import org.invloc.api.Status;

/** Lays out the page of a cost map. */
public final class CostMapPage {
    private CostMapPage() {}

    public static Page of(Subject subject, CostMap map) {
        Clients clients = subject.clients();
        Ranking ranking = new Ranking(map, clients);
        CostBands bands = new CostBands(map.entries());
        Drawing drawing = new Drawing();
        drawing.put("bands", bands.legend());
        ClientLayer.draw(clients, Optional.empty(), drawing);
        if (map.gridSize().isPresent()) {
            GridLayer.draw(map, clients, bands, drawing);
        }
        ranking.draw(bands, drawing);
        SiteLayer.drawToday(subject, drawing);
        return new Page(
                Words.message(subject.title()),
                answer(map, ranking),
                facts(subject, map),
                Words.warnings(subject, map.warnings()),
                drawing,
                ranking.table(),
                Words.settings(map.provenance()));
    }

    private static Page.Answer answer(CostMap map, Ranking ranking) {
        Status status = weakestClaim(map);
        String sites = Words.count(map.entries().size(), map.gridSize().isPresent() ? "grid site" : "candidate");
        boolean settled = status == Status.OPTIMAL || status == Status.INFEASIBLE;
        Optional<CostMap.Entry> cheapest = ranking.cheapest();
        String sentence;
        if (cheapest.isPresent()) {
            CostMap.Entry entry = cheapest.get();
            sentence = "Of " + sites + ", the cheapest " + (settled ? "" : "found ") + "to make optimal is "
                    + (map.gridSize().isPresent() ? ranking.name(entry) : Words.quoted(entry.id())) + ", at a cost of "
                    + Outcome.spell(entry) + ".";
        } else if (Outcome.ALL_ZERO.countIn(map) > 0) {
            sentence = "Of " + sites + ", none " + (settled ? "has" : "was found with")
                    + " a cheaper way to become optimal than dropping every weight to zero.";
        } else {
            sentence = "Of " + sites + ", none " + (settled ? "can be made optimal." : "was solved within the limit.");
        }
        return new Page.Answer(status, sentence, "");
    }

    /** A ranking is only as sure as its least sure site. */
    private static Status weakestClaim(CostMap map) {
        return Stream.of(Status.LIMIT, Status.APPROXIMATE, Status.OPTIMAL)
                .filter(status -> map.entries().stream().anyMatch(entry -> entry.status() == status))
                .findFirst()
                .orElse(Status.INFEASIBLE);
    }

    private static List<Page.Fact> facts(Subject subject, CostMap map) {
        List<Page.Fact> facts = new ArrayList<>();
        subject.today().ifPresent(today -> facts.add(Facts.bestToday(today.best(), subject.clients())));
        for (Outcome outcome : Outcome.values()) {
            long count = outcome.countIn(map);
            if (count > 0) {
                facts.add(new Page.Fact(
                        outcome.label(),
                        Words.count(count, "site"),
                        Numbers.brief(100.0 * count / map.entries().size(), 3) + "% of all"));
            }
        }
        return facts;
    }
}
