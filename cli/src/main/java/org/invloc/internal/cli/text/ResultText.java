package org.invloc.internal.cli.text;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.invloc.api.Clients;
import org.invloc.api.Detail;
import org.invloc.api.LimitKind;
import org.invloc.api.Method;
import org.invloc.api.Numbers;
import org.invloc.api.Result;
import org.invloc.api.Round;
import org.invloc.internal.api.Selection;

/** A result for people: the answer in a sentence, then the largest changes. */
public final class ResultText {
    private static final int CHANGES_SHOWN = 10;

    private final Result result;
    private final Clients clients;
    private final String target;

    public ResultText(Result result, Clients clients) {
        this.result = result;
        this.clients = clients;
        target = clients.nameOf(result.target());
    }

    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        if (result instanceof Result.Solved solved) {
            lines.addAll(solved(solved));
        } else if (result instanceof Result.Infeasible infeasible) {
            lines.add("No allowed change of weights makes " + target + " optimal.");
            lines.add(infeasible.explanation());
        } else {
            boolean rounds = ((Result.Limit) result).kind() == LimitKind.ROUNDS;
            lines.add("Stopped at the limit on " + (rounds ? "rounds" : "time") + ": making " + target
                    + " optimal costs at least " + Numbers.brief(result.lowerBound()) + ", if it can be done.");
            lines.add("Allow more with " + (rounds ? "--max-iterations." : "--time-limit."));
        }
        if (result.provenance().method() == Method.PAPER) {
            lines.addAll(trace());
        }
        return lines;
    }

    private List<String> solved(Result.Solved solved) {
        int changed = 0;
        for (int i = 0; i < clients.size(); i++) {
            changed += change(solved, i) == 0 ? 0 : 1;
        }
        List<String> lines = new ArrayList<>(List.of(sentence(solved, changed)));
        for (Detail detail : solved.details()) {
            if (detail instanceof Detail.Quantity quantity) {
                lines.add(detail.label() + ": " + Numbers.brief(quantity.value()));
            } else if (detail instanceof Detail.Group group && !group.clients().isEmpty()) {
                lines.add(detail.label() + ": "
                        + String.join(
                                ", ", group.clients().stream().map(clients::id).toList()));
            }
        }
        if (changed > 0) {
            TextTable table = new TextTable("Client", "Weight", "New weight", "Change", "Cost");
            for (int client : Selection.largest(clients.size(), CHANGES_SHOWN, i -> Math.abs(change(solved, i)))) {
                double weight = solved.weights().get(client);
                double change = change(solved, client);
                table.add(
                        clients.id(client),
                        Numbers.brief(clients.weight(client)),
                        Numbers.brief(weight),
                        (change > 0 ? "+" : "") + Numbers.brief(change),
                        Numbers.brief(result.provenance().cost().charge(clients, client, weight)));
            }
            lines.addAll(table.lines(changed));
        }
        return lines;
    }

    private String sentence(Result.Solved solved, int changed) {
        String cost = Numbers.brief(solved.cost());
        String count = changed + " of " + clients.size() + (clients.size() == 1 ? " weight" : " weights");
        if (solved instanceof Result.Approximate) {
            return "Making " + target + " optimal costs about " + cost + " and changes " + count
                    + "; this is not proved.";
        }
        return changed == 0
                ? "No weight needs to change: " + target + " is optimal already, at a cost of 0."
                : "Making " + target + " optimal costs " + cost + " and changes " + count + ".";
    }

    private double change(Result.Solved solved, int client) {
        return solved.weights().get(client) - clients.weight(client);
    }

    private List<String> trace() {
        TextTable table = new TextTable("Round", "Rival", "Cost", "Δw", "Δx");
        for (Round round : result.trace()) {
            StringJoiner rival = new StringJoiner(", ");
            for (double coordinate : round.rival().coordinates().toArray()) {
                rival.add(Numbers.brief(coordinate));
            }
            table.add(
                    Integer.toString(round.number()),
                    rival.toString(),
                    Numbers.brief(round.cost()),
                    Numbers.brief(round.weightChange(), 3),
                    Numbers.brief(round.siteChange(), 3));
        }
        return table.lines(result.trace().size());
    }
}
