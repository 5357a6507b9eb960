package org.invloc.internal.document.answers;

import java.util.ArrayList;
import java.util.List;
import org.invloc.api.Clients;
import org.invloc.api.LimitKind;
import org.invloc.api.Location;
import org.invloc.api.Score;
import org.invloc.api.SiteSet;
import org.invloc.api.Status;
import org.invloc.document.AnswerContext;
import org.invloc.internal.document.content.Document;
import org.invloc.internal.document.content.Drawing;
import org.invloc.internal.document.content.Figure;
import org.invloc.internal.document.content.Headline;
import org.invloc.internal.document.content.Room;
import org.invloc.internal.document.content.Table;
import org.invloc.internal.document.facts.ObjectiveDetails;
import org.invloc.internal.document.facts.Proof;
import org.invloc.internal.document.facts.Scores;
import org.invloc.internal.document.facts.SiteSetTables;
import org.invloc.internal.document.layers.ClientLayer;
import org.invloc.internal.document.layers.SiteLayer;
import org.invloc.internal.document.words.Amounts;
import org.invloc.internal.document.words.SiteNames;
import org.invloc.internal.document.words.SmallPrint;

/** The best site or set of sites. */
public final class LocationDocument implements Document {
    private final Location best;
    private final AnswerContext context;
    private final Clients clients;
    private final SiteNames names;

    public LocationDocument(Location best, AnswerContext context) {
        this.best = best;
        this.context = context;
        clients = context.clients();
        names = new SiteNames(clients);
    }

    /** Gives the score in full, since it is the answer, and is compared with others. */
    @Override
    public Headline headline() {
        return Headline.of(
                best.status(),
                "The best " + SiteNames.noun(best.site()) + (best.status() == Status.OPTIMAL ? " is " : " found is ")
                        + names.toType(best.site())
                        + names.neighbourhood(best.site())
                                .map(near -> " (" + near + ")")
                                .orElse("")
                        + ", with a " + best.score().label() + " of " + spell(best.score()) + ".");
    }

    private String spell(Score score) {
        return Amounts.full(score.value()) + Scores.unit(score, best.provenance());
    }

    @Override
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        Scores.average(best.score(), best.provenance(), clients)
                .ifPresent(mean -> remarks.add("That is " + mean + "."));
        best.bound().ifPresent(bound -> {
            String known = "no " + SiteNames.noun(best.site()) + " does better than " + spell(bound);
            remarks.add(Proof.stopped(LimitKind.TIME, known).sentence() + " " + Proof.remedy(LimitKind.TIME, context));
        });
        remarks.addAll(ObjectiveDetails.remarks(best.details(), clients, names));
        return remarks;
    }

    @Override
    public List<Figure> figures() {
        return ObjectiveDetails.figures(best.details(), "");
    }

    @Override
    public List<Table> tables(Room room) {
        return best.site() instanceof SiteSet set
                ? new SiteSetTables(clients, set, best.details(), room).ofBest()
                : List.of();
    }

    @Override
    public Drawing drawing() {
        Drawing drawing = new Drawing();
        new ClientLayer(clients).with(best.details(), best.provenance()).draw(drawing);
        new SiteLayer(clients, names, drawing).drawBest(best);
        return drawing;
    }

    @Override
    public String settings() {
        return SmallPrint.providers(best.provenance());
    }
}
