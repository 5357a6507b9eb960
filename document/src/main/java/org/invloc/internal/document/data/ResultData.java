package org.invloc.internal.document.data;

import java.util.List;
import java.util.Optional;
import org.invloc.api.Assignment;
import org.invloc.api.Clients;
import org.invloc.api.Nouns;
import org.invloc.api.Result;
import org.invloc.api.Round;
import org.invloc.api.Standing;
import org.invloc.document.AnswerContext;
import org.invloc.internal.document.facts.Found;
import org.invloc.internal.document.facts.WeightChanges;
import org.invloc.internal.document.network.Service;
import org.invloc.internal.document.stored.AnswerData;
import org.invloc.internal.document.stored.DataTable;
import org.invloc.internal.document.stored.Members;

/**
 * The result of an inverse problem. Weights that were found before a limit have keys and a column of their own, since a
 * program may take {@code weights} or {@code new_weight} as the sign of a finished solve.
 */
public final class ResultData implements AnswerData {
    private final Result result;
    private final AnswerContext context;
    private final Clients clients;
    private final Optional<Result.Solved> found;
    private final Optional<Assignment> assignment;

    public ResultData(Result result, AnswerContext context) {
        this.result = result;
        this.context = context;
        clients = context.clients();
        found = Found.weights(result, clients);
        assignment = Found.assignment(result.details());
    }

    @Override
    public Members summary() {
        Members members = new Members().put("status", result.status().id()).putAll(SiteFields.target(result.target()));
        if (result instanceof Result.Solved solved) {
            members.put("cost", solved.cost())
                    .put("details", CommonFields.details(solved.details(), result.target(), clients));
        } else if (result instanceof Result.Infeasible infeasible) {
            members.put("explanation", context.worded(infeasible.explanation()))
                    .putIfPresent("nearestShare", infeasible.nearestShare());
        } else if (result instanceof Result.Limit limit) {
            members.put("limit", limit.kind().id()).putIfPresent("bestFoundCost", found.map(Result.Solved::cost));
        }
        return members.put("lowerBound", result.lowerBound())
                .putAll(context.showsProof() ? ProofFields.of(result.proof()) : new Members())
                .put("within", result.within())
                .putIfPresent("today", result.today().map(SiteFields::today))
                .putAll(NetworkFields.target(
                        result.details(), result.today().map(Standing::targetScore), result.provenance(), context))
                .put("iterations", result.trace().size())
                .putAll(CommonFields.settingsAndWarnings(result, context))
                .put("trace", result.trace().stream().map(ResultData::round).toList());
    }

    private static Members round(Round round) {
        return new Members()
                .put("rival", SiteFields.value(round.rival()))
                .put("cost", round.cost())
                .put("weightChange", round.weightChange())
                .put("siteChange", round.siteChange())
                .put("gap", round.gap());
    }

    @Override
    public Members lists() {
        Members members = found.isPresent() || assignment.isPresent() ? ClientFields.ids(clients) : new Members();
        members.putIfPresent(
                Nouns.of(clients).key(result instanceof Result.Solved ? "" : "bestFound"),
                found.map(Result.Solved::weights));
        assignment.ifPresent(known -> members.putAll(ClientFields.servedBy(known, clients)));
        return members;
    }

    @Override
    public AnswerData sites() {
        return SitesData.of(result.target(), Service.ofTarget(result.details(), context), this, context);
    }

    @Override
    public DataTable table() {
        DataTable table = ClientFields.table(context);
        if (result instanceof Result.Solved solved) {
            WeightChanges changes = new WeightChanges(clients, solved);
            table.column(Nouns.of(clients).column("new_"), changes::newWeight)
                    .column("change", changes::of)
                    .column("cost", changes::charge);
        } else {
            List.of(Nouns.of(clients).column("new_"), "change", "cost")
                    .forEach(name -> table.column(name, i -> Double.NaN));
            found.ifPresent(best -> table.column(Nouns.of(clients).column("best_found_"), best.weights()::get));
        }
        return assignment.map(known -> ClientFields.withServedBy(table, known)).orElse(table);
    }
}
