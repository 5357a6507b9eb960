package org.invloc.internal.document.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.invloc.api.Candidates;
import org.invloc.api.Location;
import org.invloc.api.Provenance;
import org.invloc.api.Score;
import org.invloc.api.SiteSet;
import org.invloc.document.AnswerContext;
import org.invloc.document.Appraisal;
import org.invloc.internal.document.content.Figure;
import org.invloc.internal.document.facts.Relocation;
import org.invloc.internal.document.facts.Scores;
import org.invloc.internal.document.words.Amounts;

/** Sets a best set beside the existing sites. */
public final class ExistingText {
    private static final int MOST_NAMED = 6;
    private static final String LABEL = "Today’s network";

    private final AnswerContext context;
    private final SiteSet existing;

    private ExistingText(AnswerContext context, SiteSet existing) {
        this.context = context;
        this.existing = existing;
    }

    /** Returns nothing if no site exists. */
    public static Optional<ExistingText> of(AnswerContext context) {
        return context.clients()
                .attachment(Candidates.class)
                .map(Candidates::existing)
                .filter(existing -> existing.size() > 0)
                .map(existing -> new ExistingText(context, existing));
    }

    public Optional<Service> service() {
        return context.existing()
                .flatMap(Appraisal::assignment)
                .map(assignment -> new Service(context.clients(), assignment));
    }

    /** Says what would change, and whether that is needed. */
    public List<String> remarks(Location best) {
        if (!(best.site() instanceof SiteSet set) || set.equals(existing)) {
            return List.of("That is today’s network.");
        }
        List<String> remarks = new ArrayList<>();
        remarks.add("From today’s network, "
                + Relocation.of(existing, set, context.clients().isGeographic()).inWords(MOST_NAMED) + ".");
        if (score().filter(score -> Scores.tie(score, best.score())).isPresent()) {
            remarks.add("Today’s network does just as well.");
        }
        return remarks;
    }

    /** Returns today's score, and how far a set's lies from it. A rule such as the count may make today's the better. */
    public Optional<Figure> figure(Location best) {
        String change = score().map(score -> difference(score, best.score())).orElse("");
        return figure(best.provenance())
                .filter(figure -> !existing.equals(best.site()))
                .map(figure -> new Figure(figure.label(), figure.value(), figure.remark() + change));
    }

    /** Returns today's score, if it was sought. */
    public Optional<Figure> figure(Provenance provenance) {
        return context.existing()
                .map(network -> network.score()
                        .map(score -> new Figure(
                                LABEL,
                                Amounts.full(score.value()) + Scores.unit(score, provenance, context.clients()),
                                score.label()))
                        .orElseGet(() -> new Figure(LABEL, "Falls short", "it cannot serve the clients as asked")));
    }

    private Optional<Score> score() {
        return context.existing().flatMap(Appraisal::score);
    }

    private static String difference(Score today, Score best) {
        double change = best.value() - today.value();
        if (Scores.tie(today, best)) {
            return "";
        }
        return ", which would " + (change < 0 ? "fall" : "rise") + " by " + Amounts.said(Math.abs(change))
                + (today.value() > 0 ? " (" + Amounts.share(Math.abs(change) / today.value()) + ")" : "");
    }
}
