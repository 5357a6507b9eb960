package org.invloc.internal.document.answers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.invloc.api.Clients;
import org.invloc.api.Method;
import org.invloc.api.Nouns;
import org.invloc.api.Result;
import org.invloc.api.Round;
import org.invloc.api.SiteSet;
import org.invloc.api.Warning;
import org.invloc.document.AnswerContext;
import org.invloc.internal.document.content.Document;
import org.invloc.internal.document.content.Drawing;
import org.invloc.internal.document.content.Figure;
import org.invloc.internal.document.content.Headline;
import org.invloc.internal.document.content.Room;
import org.invloc.internal.document.content.Table;
import org.invloc.internal.document.facts.Found;
import org.invloc.internal.document.facts.ObjectiveDetails;
import org.invloc.internal.document.facts.Proof;
import org.invloc.internal.document.facts.ProofRows;
import org.invloc.internal.document.facts.Today;
import org.invloc.internal.document.facts.WeightChanges;
import org.invloc.internal.document.layers.ClientLayer;
import org.invloc.internal.document.layers.RoundLayer;
import org.invloc.internal.document.layers.SiteLayer;
import org.invloc.internal.document.network.Service;
import org.invloc.internal.document.network.ServiceText;
import org.invloc.internal.document.network.SiteSetTables;
import org.invloc.internal.document.words.Amounts;
import org.invloc.internal.document.words.CostMeasure;
import org.invloc.internal.document.words.Goal;
import org.invloc.internal.document.words.Names;
import org.invloc.internal.document.words.RiskWords;
import org.invloc.internal.document.words.SiteNames;
import org.invloc.internal.document.words.SmallPrint;

/** One solve. At a limit, it shows the best weights that were found. */
public final class ResultDocument implements Document {
    private final Result result;
    private final AnswerContext context;
    private final Clients clients;
    private final Nouns nouns;
    private final SiteNames names;
    private final Goal goal;
    private final CostMeasure measure;
    private final Optional<Today> today;
    private final Optional<WeightChanges> changes;
    private final Optional<ProofRows> proof;

    public ResultDocument(Result result, AnswerContext context) {
        this.result = result;
        this.context = context;
        clients = context.clients();
        nouns = Nouns.of(clients);
        names = new SiteNames(clients);
        goal = Goal.of(result.target(), result.within(), names);
        measure = CostMeasure.of(result.provenance(), context);
        today = result.today().map(Today::of).or(() -> Today.in(context));
        changes = Found.weights(result, clients).map(solved -> new WeightChanges(clients, solved));
        proof = context.showsProof() ? Optional.of(new ProofRows(result, names)) : Optional.empty();
    }

    @Override
    public Headline headline() {
        if (result instanceof Result.Limit limit) {
            return budget().map(budget -> Proof.stopped(
                            limit.kind(), "how near " + budget + " brings " + goal.target() + " is still open"))
                    .orElseGet(() -> Proof.stopped(
                            limit.kind(), goal, measure, limit.lowerBound(), changes.map(WeightChanges::cost)));
        }
        return Headline.of(
                result.status(),
                changes.map(found -> solved(found) + Proof.ending(result.status()))
                        .orElse(nouns.in("No allowed change of weights ") + goal.makes() + "."));
    }

    private String solved(WeightChanges found) {
        Optional<String> budget = budget().filter(given -> result.within() > 0);
        if (found.count() == 0) {
            return allTie(found)
                    ? "Every weight is zero already, so " + goal.target() + " ties with all other sites"
                    : budget.map(given ->
                                    given + " buys no change that helps: " + goal.target() + " stays " + goal.state())
                            .orElse(nouns.in("No weight needs to change: ") + goal.target() + " is " + goal.state()
                                    + " already");
        }
        String task = goal.making() + " " + Proof.takes(measure, found.cost(), result.status());
        if (allTie(found)) {
            return task + " and drops every weight to zero, which only makes all sites tie";
        }
        String counted = "changes " + Amounts.part(found.count(), clients.size(), nouns.weight());
        String share = Amounts.shareAsLimit(found.largestShare());
        if (budget.isPresent()) {
            return budget.get() + " " + goal.makes() + ", and "
                    + (isSpread(found) ? nouns.in("changes no weight by more than ") + share : counted);
        }
        return isSpread(found)
                ? nouns.in("No weight need change by more than ") + share + " for " + goal.target() + " to be "
                        + goal.state()
                : task + " and " + counted;
    }

    /** Sites still differ without weights if their score has a constant, and then the solver does not warn. */
    private boolean allTie(WeightChanges found) {
        return found.leaveNoWeight()
                && result.warnings().stream().anyMatch(warning -> warning.code().equals(Warning.ALL_WEIGHTS_ZERO));
    }

    private Optional<String> budget() {
        return result.provenance().budget().stream()
                .mapToObj(budget -> "a budget of " + measure.said(budget))
                .findFirst();
    }

    /** A cost that spreads the change touches nearly all weights, so their largest share tells more than their number. */
    private boolean isSpread(WeightChanges found) {
        return switch (result.provenance().cost()) {
            case QUADRATIC, CHEBYSHEV -> found.largestShare() < 1;
            case LINEAR, HAMMING -> false;
        };
    }

    @Override
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        if (result instanceof Result.Infeasible infeasible) {
            remarks.add(Names.message(context.worded(infeasible.explanation())));
            infeasible.nearestShare().stream()
                    .filter(Double::isFinite)
                    .forEach(share ->
                            remarks.add("At best it can come " + goal.at(share).state() + ". "
                                    + context.worded("For the cost of that, give `within " + Amounts.shareToType(share)
                                            + "`.")));
        } else if (result instanceof Result.Limit limit) {
            changes.ifPresent(found -> remarks.add("The best answer so far, shown below, " + goal.makes() + "."));
            remarks.add(Proof.remedy(limit.kind(), context));
        } else if (changes.filter(found -> found.count() == 0 && !found.leaveNoWeight())
                .isPresent()) {
            RiskWords.pointer(result.provenance(), clients).ifPresent(remarks::add);
        }
        String share = Amounts.shareToType(result.within());
        if (budget().isPresent() && result instanceof Result.Solved && !share.equals(Amounts.share(result.within()))) {
            remarks.add(context.worded("To verify that, give `within " + share + "`."));
        }
        remarks.addAll(ObjectiveDetails.remarks(result.details(), clients, names));
        today.flatMap(known -> known.swapFrom(result.target(), clients)).ifPresent(remarks::add);
        service().ifPresent(text -> remarks.addAll(text.remarks()));
        proof.map(ProofRows::remark).ifPresent(remarks::add);
        return remarks;
    }

    @Override
    public List<Figure> figures() {
        List<Figure> figures = new ArrayList<>();
        today.ifPresent(known -> figures.addAll(known.figures(clients, names)));
        changes.ifPresent(found -> {
            figures.add(Proof.figure(measure, found.cost(), result.status(), result.lowerBound()));
            figures.addAll(found.figures());
            figures.addAll(ObjectiveDetails.figures(result.details(), nouns.in("under the new weights")));
        });
        service().ifPresent(text -> figures.addAll(text.figures(today.flatMap(Today::target))));
        return figures;
    }

    private Optional<ServiceText> service() {
        return ServiceText.ofTarget(result.details(), today, result.provenance(), context);
    }

    @Override
    public List<Table> tables(Room room) {
        List<Table> tables = new ArrayList<>();
        changes.filter(found -> found.count() > 0).ifPresent(found -> tables.add(found.table(room, measure)));
        if (result.target() instanceof SiteSet target) {
            tables.addAll(new SiteSetTables(
                            context.served(),
                            target,
                            Service.ofTarget(result.details(), context),
                            result.details(),
                            room)
                    .ofTarget(today, changes.filter(found -> nouns.equals(Nouns.USUAL))));
        }
        if (result.provenance().method() == Method.PAPER) {
            tables.add(rounds());
        }
        proof.flatMap(rows -> rows.table(room)).ifPresent(tables::add);
        return tables;
    }

    /** Returns the table in which the paper follows its method. */
    private Table rounds() {
        return Table.of("Rounds", RoundLayer.shown(result.trace()))
                .amount("Round", Round::number)
                .text("Rival", round -> names.full(round.rival()))
                .amount("Cost", Round::cost)
                .amount("Δw", Round::weightChange)
                .amount("Δx", Round::siteChange)
                .showing("evenly spaced", result.trace().size(), "round");
    }

    @Override
    public Drawing drawing() {
        Drawing drawing = new Drawing();
        ClientLayer layer = new ClientLayer(clients).with(result.details(), result.provenance());
        changes.ifPresent(found -> layer.with(found, measure));
        layer.draw(drawing);
        new SiteLayer(clients, names, drawing).drawTarget(result.target(), today, result.provenance());
        RoundLayer.draw(result.trace(), drawing);
        return drawing;
    }

    @Override
    public String settings() {
        return SmallPrint.settings(result.provenance());
    }
}
