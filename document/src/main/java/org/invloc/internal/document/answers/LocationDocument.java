package org.invloc.internal.document.answers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
import org.invloc.internal.document.layers.ClientLayer;
import org.invloc.internal.document.layers.SiteLayer;
import org.invloc.internal.document.network.ExistingText;
import org.invloc.internal.document.network.MarginTable;
import org.invloc.internal.document.network.Service;
import org.invloc.internal.document.network.ServiceText;
import org.invloc.internal.document.network.SiteSetTables;
import org.invloc.internal.document.words.Amounts;
import org.invloc.internal.document.words.Names;
import org.invloc.internal.document.words.SiteNames;
import org.invloc.internal.document.words.SmallPrint;

/** The best site or set of sites. */
public final class LocationDocument implements Document {
    private static final int MOST_NAMED = 6;

    private final Location best;
    private final AnswerContext context;
    private final Clients clients;
    private final SiteNames names;
    private final Optional<Service> service;
    private final Optional<ExistingText> existing;

    public LocationDocument(Location best, AnswerContext context) {
        this.best = best;
        this.context = context;
        clients = context.clients();
        names = new SiteNames(clients);
        service = Service.in(best.details(), clients);
        existing = ExistingText.of(context);
    }

    @Override
    public Headline headline() {
        return Headline.of(
                best.status(),
                "The best " + SiteNames.noun(best.site()) + (best.status() == Status.OPTIMAL ? " is " : " found is ")
                        + names.toType(best.site())
                        + names.neighbourhood(best.site())
                                .map(near -> " (" + near + ")")
                                .orElse("")
                        + ", with " + Scores.phrase(best.score(), best.provenance(), clients) + ".");
    }

    private String spell(Score score) {
        return Amounts.full(score.value()) + Scores.unit(score, best.provenance(), clients);
    }

    @Override
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        Scores.average(best.score(), best.provenance(), clients)
                .filter(mean -> service.isEmpty())
                .ifPresent(mean -> remarks.add("That is " + mean + "."));
        best.bound().ifPresent(bound -> {
            String known = "no " + SiteNames.noun(best.site()) + " does better than " + spell(bound);
            remarks.add(best.stoppedBy()
                    .map(limit -> Proof.stopped(limit, known).sentence()
                            + (limit == LimitKind.TIME ? " " + Proof.remedy(limit, context) : ""))
                    .orElseGet(() -> context.worded("That is within the `gap`: ") + known + "."));
        });
        remarks.addAll(networkRemarks());
        remarks.addAll(ObjectiveDetails.remarks(best.details(), clients, names));
        return remarks;
    }

    /** Says what would change from today, whether fewer sites would do, and who is not served from one site. */
    List<String> networkRemarks() {
        List<String> remarks = new ArrayList<>();
        existing.ifPresent(today -> remarks.addAll(today.remarks(best)));
        spareSites().ifPresent(remarks::add);
        serviceText().ifPresent(text -> remarks.addAll(text.remarks()));
        return remarks;
    }

    private Optional<String> spareSites() {
        return ObjectiveDetails.sitesThatSuffice(best.details())
                .map(count -> "Fewer would do: " + Amounts.count(count, "site") + " can score as well.")
                .or(() -> service.map(known -> known.idle().ids())
                        .filter(idle -> !idle.isEmpty())
                        .map(idle -> "Fewer would do: nobody is served from " + Names.joined(idle, MOST_NAMED) + "."));
    }

    private Optional<ServiceText> serviceText() {
        Optional<Service> today = existing.flatMap(ExistingText::service)
                .filter(known -> !known.sites().equals(best.site()));
        return service.map(known -> new ServiceText(known, best.provenance(), today, "today"));
    }

    @Override
    public List<Figure> figures() {
        List<Figure> figures = new ArrayList<>();
        existing.flatMap(today -> today.figure(best)).ifPresent(figures::add);
        serviceText().ifPresent(text -> figures.addAll(text.figures(Optional.of(best.score()))));
        figures.addAll(ObjectiveDetails.figures(best.details(), ""));
        return figures;
    }

    @Override
    public List<Table> tables(Room room) {
        if (!(best.site() instanceof SiteSet set)) {
            return List.of();
        }
        List<Table> tables = new ArrayList<>(new SiteSetTables(clients, set, service, best.details(), room).ofBest());
        best.margins().ifPresent(margins -> tables.add(1, new MarginTable(margins, set, clients).table(room)));
        return tables;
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
