package org.invloc.internal.report.content;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Numbers;
import org.invloc.api.Result;
import org.invloc.internal.api.Selection;
import org.invloc.internal.report.content.PageTable.Cell;
import org.invloc.internal.report.content.PageTable.Column;

/** How a result's weights differ from today's. */
public final class WeightChanges {
    private final Clients clients;
    private final Clients priced;
    private final Result.Solved result;
    private long raised;
    private long lowered;
    private double leastShare;
    private double greatestShare;

    /** Refuses a result whose weights are not one for each client. */
    public WeightChanges(Clients clients, Result.Solved result) {
        if (result.weights().size() != clients.size()) {
            throw new InvalidInputException(
                    "The result has " + Phrases.count(result.weights().size(), "weight")
                            + ", but the report has " + Phrases.count(clients.size(), "client")
                            + ". Give it the clients that were solved.");
        }
        this.clients = clients;
        this.result = result;
        priced = result.provenance().isRelative() ? clients.withRelativePrices() : clients;
        for (int i = 0; i < clients.size(); i++) {
            raised += of(i) > 0 ? 1 : 0;
            lowered += of(i) < 0 ? 1 : 0;
            leastShare = Math.min(leastShare, share(i));
            greatestShare = Math.max(greatestShare, share(i));
        }
    }

    public Result.Solved result() {
        return result;
    }

    public double of(int client) {
        return newWeight(client) - clients.weight(client);
    }

    /** Returns the change as a share of today's weight, which is infinite for a rise from zero. */
    public double share(int client) {
        return of(client) == 0 ? 0 : of(client) / clients.weight(client);
    }

    public double newWeight(int client) {
        return result.weights().get(client);
    }

    public double charge(int client) {
        return result.provenance().cost().charge(priced, client, newWeight(client));
    }

    public long count() {
        return raised + lowered;
    }

    /** Returns the largest share by which any weight rises or falls. */
    public double largestShare() {
        return Math.max(-leastShare, greatestShare);
    }

    public boolean leaveNoWeight() {
        return IntStream.range(0, clients.size()).allMatch(i -> newWeight(i) == 0);
    }

    public List<Integer> largest(int most) {
        return Selection.largest(clients.size(), most, i -> Math.abs(of(i)));
    }

    public Page.Figure figure() {
        return new Page.Figure(
                "Weights changed",
                count() + " of " + clients.size(),
                tally(raised, "raised", greatestShare) + ", " + tally(lowered, "lowered", -leastShare));
    }

    private static String tally(long count, String direction, double largest) {
        if (count == 0 || Double.isInfinite(largest)) {
            return count + " " + direction;
        }
        return count + " " + direction + " by "
                + (count == 1 ? Numbers.percent(largest) : "up to " + Phrases.atMost(largest));
    }

    public Optional<PageTable> table() {
        if (count() == 0) {
            return Optional.empty();
        }
        return Optional.of(new PageTable(
                "Largest changes",
                PageTable.caption(PageTable.MOST_ROWS, "largest", count(), "change"),
                List.of(
                        Column.text("Client"),
                        Column.number("Today"),
                        Column.number("New").asMinor(),
                        Column.number("Change"),
                        Column.number("Share"),
                        Column.number("Cost").asMinor()),
                largest(PageTable.MOST_ROWS).stream().map(this::row).toList()));
    }

    private List<Cell> row(int client) {
        return List.of(
                Cell.of(Phrases.name(clients.id(client))),
                Cell.of(clients.weight(client)),
                Cell.of(newWeight(client)),
                Cell.signed(of(client)),
                new Cell(Phrases.signedShare(share(client)), Math.min(share(client), Double.MAX_VALUE)),
                Cell.of(charge(client)));
    }
}
