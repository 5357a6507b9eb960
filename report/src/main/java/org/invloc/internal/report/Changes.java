package org.invloc.internal.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.invloc.api.Clients;
import org.invloc.api.Detail;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Result;
import org.invloc.internal.api.Selection;

/** How a result's weights differ from today's. */
final class Changes {
    static final int MOST_ROWS = 100;

    private final Clients clients;
    private final Result.Solved result;
    private final long raised;
    private final long lowered;

    Changes(Clients clients, Result.Solved result) {
        if (result.weights().size() != clients.size()) {
            throw new InvalidInputException(
                    "The result has " + Words.count(result.weights().size(), "weight")
                            + ", but the report has " + Words.count(clients.size(), "client")
                            + ". Give it the clients that were solved.");
        }
        this.clients = clients;
        this.result = result;
        raised = IntStream.range(0, clients.size()).filter(i -> of(i) > 0).count();
        lowered = IntStream.range(0, clients.size()).filter(i -> of(i) < 0).count();
    }

    Result.Solved result() {
        return result;
    }

    <D extends Detail> Stream<D> details(Class<D> kind) {
        return result.details().stream().filter(kind::isInstance).map(kind::cast);
    }

    double of(int client) {
        return newWeight(client) - clients.weight(client);
    }

    double newWeight(int client) {
        return result.weights().get(client);
    }

    double charge(int client) {
        return result.provenance().cost().charge(clients, client, newWeight(client));
    }

    long count() {
        return raised + lowered;
    }

    boolean leaveNoWeight() {
        return IntStream.range(0, clients.size()).allMatch(i -> newWeight(i) == 0);
    }

    List<Integer> largest(int most) {
        return Selection.largest(clients.size(), most, i -> Math.abs(of(i)));
    }

    Page.Fact fact() {
        return new Page.Fact(
                "Weights changed", count() + " of " + clients.size(), raised + " raised, " + lowered + " lowered");
    }

    Optional<Table> table() {
        if (count() == 0) {
            return Optional.empty();
        }
        return Optional.of(new Table(
                "Largest changes",
                count() > MOST_ROWS
                        ? "The " + MOST_ROWS + " largest of " + count() + " changes."
                        : Words.count(count(), "change") + " in all.",
                List.of(
                        new Table.Column("Client", false),
                        new Table.Column("Today", true),
                        new Table.Column("New", true),
                        new Table.Column("Change", true),
                        new Table.Column("Cost", true)),
                largest(MOST_ROWS).stream().map(this::row).toList()));
    }

    private List<Table.Cell> row(int client) {
        return List.of(
                Table.Cell.of(Words.name(clients.id(client))),
                Table.Cell.of(clients.weight(client)),
                Table.Cell.of(newWeight(client)),
                new Table.Cell(Words.signed(of(client)), of(client)),
                Table.Cell.of(charge(client)));
    }
}
