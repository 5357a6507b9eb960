package org.invloc.internal.cli.text;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.Provenance;
import org.invloc.api.Result;
import org.invloc.internal.api.Selection;

/** What new weights change: how many, by which shares, and a table of the largest changes. */
final class ChangeSummary {
    private final Clients clients;
    private final Result.Solved solved;
    private int count;
    private int steepestRise = -1;
    private int steepestFall = -1;

    ChangeSummary(Clients clients, Result.Solved solved) {
        this.clients = clients;
        this.solved = solved;
        double highest = 0;
        double lowest = 0;
        for (int i = 0; i < clients.size(); i++) {
            double share = share(i);
            count += change(i) == 0 ? 0 : 1;
            if (share > highest) {
                highest = share;
                steepestRise = i;
            } else if (share < lowest) {
                lowest = share;
                steepestFall = i;
            }
        }
    }

    boolean isEmpty() {
        return count == 0;
    }

    /** Returns, for example, "10 of 18 weights". */
    String howMany() {
        return NumberText.amount(count) + " of " + NumberText.count(clients.size(), "weight");
    }

    /** Tells whether the cost is the largest share by which a weight changes: relative, Chebyshev, at prices of 1. */
    static boolean costIsLargestShare(Provenance provenance, Clients clients) {
        return provenance.isRelative()
                && provenance.cost() == ChangeCost.CHEBYSHEV
                && IntStream.range(0, clients.size())
                        .allMatch(i -> clients.costIncrease(i) == 1 && clients.costDecrease(i) == 1);
    }

    /** Names the steepest rise and fall, unless the table shows every change. */
    List<String> extremes() {
        if (count <= TextTable.ROWS_SHOWN) {
            return List.of();
        }
        StringJoiner sentence = new StringJoiner("; the steepest ", "The steepest ", ".");
        if (steepestRise >= 0) {
            sentence.add("rise is " + extreme(steepestRise));
        }
        if (steepestFall >= 0) {
            sentence.add("fall is " + extreme(steepestFall));
        }
        return List.of(sentence.toString());
    }

    List<String> table() {
        if (isEmpty()) {
            return List.of();
        }
        Provenance provenance = solved.provenance();
        Clients priced = provenance.isRelative() ? clients.withRelativePrices() : clients;
        TextTable table = new TextTable("Client", "Weight", "New weight", "Change", "Share", "Cost");
        for (int client : Selection.largest(clients.size(), TextTable.ROWS_SHOWN, i -> Math.abs(change(i)))) {
            double weight = solved.weights().get(client);
            table.add(
                    clients.id(client),
                    NumberText.amount(clients.weight(client)),
                    NumberText.amount(weight),
                    NumberText.signedAmount(change(client)),
                    shareText(client),
                    NumberText.amount(provenance.cost().charge(priced, client, weight)));
        }
        return table.lines(count);
    }

    private String extreme(int client) {
        return shareText(client) + " (" + SiteText.client(clients.id(client)) + ")";
    }

    private String shareText(int client) {
        return Double.isFinite(share(client)) ? NumberText.signedPercent(share(client)) : "from zero";
    }

    private double share(int client) {
        double change = change(client);
        return change == 0 ? 0 : change / clients.weight(client);
    }

    private double change(int client) {
        return solved.weights().get(client) - clients.weight(client);
    }
}
