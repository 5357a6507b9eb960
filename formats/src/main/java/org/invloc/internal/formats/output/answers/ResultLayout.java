package org.invloc.internal.formats.output.answers;

import java.io.IOException;
import java.util.List;
import org.invloc.api.Assignment;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Result;
import org.invloc.api.Round;
import org.invloc.api.Values;
import org.invloc.internal.formats.output.JsonWriter;
import org.invloc.internal.formats.output.OutputTable;
import org.jspecify.annotations.Nullable;

/**
 * The result of an inverse problem. Weights that were found before a limit have keys and a column of their own, since a
 * released program may take {@code weights} or {@code new_weight} as the sign of a finished solve.
 */
public final class ResultLayout implements AnswerLayout {
    private final LayoutContext context;
    private final Clients clients;
    private final Result result;
    private final Result.@Nullable Solved bestFound;
    private final @Nullable Assignment assignment;

    /** Refuses a result whose weights are not one for each client. */
    public ResultLayout(LayoutContext context, Result result) {
        this.context = context;
        this.result = result;
        clients = context.clients();
        bestFound = result instanceof Result.Limit limit ? limit.bestFound().orElse(null) : null;
        assignment = ClientFields.assignmentIn(result.details());
        Result.Solved weighted = result instanceof Result.Solved solved ? solved : bestFound;
        if (weighted != null && weighted.weights().size() != clients.size()) {
            throw new InvalidInputException(
                    "The result has " + weighted.weights().size() + " weights, but there are " + clients.size()
                            + " clients. Give the writer the clients that were solved.");
        }
    }

    @Override
    public void summary(JsonWriter json) throws IOException {
        json.key("status").text(result.status().id());
        SiteFields.target(json, result.target());
        if (result instanceof Result.Solved solved) {
            json.key("cost").number(solved.cost());
            context.details(json, solved.details(), result.target());
        } else if (result instanceof Result.Infeasible infeasible) {
            json.key("explanation").text(context.worded(infeasible.explanation()));
            if (infeasible.nearestShare().isPresent()) {
                json.key("nearestShare").number(infeasible.nearestShare().getAsDouble());
            }
        } else if (result instanceof Result.Limit limit) {
            json.key("limit").text(limit.kind().id());
            if (bestFound != null) {
                json.key("bestFoundCost").number(bestFound.cost());
            }
        }
        json.key("lowerBound").number(result.lowerBound());
        json.key("within").number(result.within());
        if (result.today().isPresent()) {
            SiteFields.today(json, result.today().get());
        }
        json.key("iterations").number(result.trace().size());
        context.settingsAndWarnings(json, result.provenance(), result.warnings());
        trace(json);
    }

    private void trace(JsonWriter json) throws IOException {
        json.key("trace").beginArray();
        for (Round round : result.trace()) {
            json.beginObject();
            SiteFields.value(json.key("rival"), round.rival());
            json.key("cost").number(round.cost());
            json.key("weightChange").number(round.weightChange());
            json.key("siteChange").number(round.siteChange());
            json.key("gap").number(round.gap());
            json.endObject();
        }
        json.endArray();
    }

    @Override
    public void lists(JsonWriter json) throws IOException {
        if (result instanceof Result.Solved || bestFound != null || assignment != null) {
            ClientFields.ids(json, clients);
        }
        if (result instanceof Result.Solved solved) {
            json.key("weights").numbers(solved.weights());
        }
        if (bestFound != null) {
            json.key("bestFoundWeights").numbers(bestFound.weights());
        }
        if (assignment != null) {
            ClientFields.servedBy(json, assignment, clients);
        }
    }

    @Override
    public OutputTable table() {
        OutputTable table = ClientFields.table(clients);
        if (result instanceof Result.Solved solved) {
            Values weights = solved.weights();
            ChangeCost cost = result.provenance().cost();
            Clients priced = result.provenance().isRelative() ? clients.withRelativePrices() : clients;
            table.number("new_weight", weights::get)
                    .number("change", i -> weights.get(i) - clients.weight(i))
                    .number("cost", i -> cost.charge(priced, i, weights.get(i)));
        } else {
            List.of("new_weight", "change", "cost").forEach(name -> table.number(name, i -> Double.NaN));
        }
        if (bestFound != null) {
            table.number("best_found_weight", bestFound.weights()::get);
        }
        return assignment == null ? table : ClientFields.withServedBy(table, assignment);
    }
}
