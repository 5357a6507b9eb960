package org.invloc.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.invloc.api.Clients;
import org.invloc.api.Detail;
import org.invloc.api.Result;

/** Lays out the page of one solve. */
public final class ResultPage {
    private ResultPage() {}

    public static Page of(Subject subject, Result result) {
        Clients clients = subject.clients();
        Optional<Changes> changes =
                result instanceof Result.Solved solved ? Optional.of(new Changes(clients, solved)) : Optional.empty();
        Drawing drawing = new Drawing();
        ClientLayer.draw(clients, changes, drawing);
        SiteLayer.drawTarget(result.target(), clients, drawing);
        SiteLayer.drawToday(subject, drawing);
        SiteLayer.drawRadius(result.provenance(), drawing);
        RoundLayer.draw(result.trace(), drawing);
        return new Page(
                Words.message(subject.title()),
                ResultAnswer.of(result, clients, changes),
                facts(subject, result, changes),
                Words.warnings(subject, result.warnings()),
                drawing,
                changes.flatMap(Changes::table),
                Words.settings(result.provenance()));
    }

    private static List<Page.Fact> facts(Subject subject, Result result, Optional<Changes> changes) {
        List<Page.Fact> facts = new ArrayList<>();
        subject.today().ifPresent(today -> {
            facts.add(Facts.bestToday(today.best(), subject.clients()));
            today.target().ifPresent(target -> facts.add(Facts.targetToday(target, today.best())));
        });
        if (result instanceof Result.Limit limit) {
            facts.add(Facts.lowerBound(limit));
        }
        if (result instanceof Result.Solved solved) {
            facts.add(Facts.cost(solved));
            facts.add(changes.orElseThrow().fact());
            changes.orElseThrow()
                    .details(Detail.Quantity.class)
                    .map(Facts::quantity)
                    .forEach(facts::add);
        }
        return facts;
    }
}
