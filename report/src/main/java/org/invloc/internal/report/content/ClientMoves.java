package org.invloc.internal.report.content;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.Moves;
import org.invloc.api.Numbers;
import org.invloc.internal.api.Selection;
import org.invloc.internal.report.content.PageTable.Cell;
import org.invloc.internal.report.content.PageTable.Column;

/** How the clients' new places differ from today's. */
public final class ClientMoves {
    private final Clients clients;
    private final Moves moves;
    private final long count;

    public ClientMoves(Clients clients, Moves moves) {
        this.clients = clients;
        this.moves = moves;
        count = IntStream.range(0, clients.size()).filter(moves::isMoved).count();
    }

    public Moves all() {
        return moves;
    }

    public long count() {
        return count;
    }

    public List<Integer> longest(int most) {
        return Selection.largest(clients.size(), most, this::length);
    }

    private double east(int client) {
        return moves.place(client).x() - clients.x(client);
    }

    private double north(int client) {
        return moves.place(client).y() - clients.y(client);
    }

    private double length(int client) {
        return Math.hypot(east(client), north(client));
    }

    public Page.Figure figure() {
        String farthest = longest(1).stream()
                .map(client ->
                        "the farthest by " + Numbers.brief(length(client), 3) + (clients.isGeographic() ? "°" : ""))
                .findFirst()
                .orElse("");
        return new Page.Figure("Clients moved", count + " of " + clients.size(), farthest);
    }

    public Optional<PageTable> table() {
        if (count == 0) {
            return Optional.empty();
        }
        return Optional.of(new PageTable(
                "Longest moves",
                PageTable.caption(PageTable.MOST_ROWS, "longest", count, "move"),
                List.of(
                        Column.text("Client"),
                        Column.number("Weight").asMinor(),
                        Column.number("East"),
                        Column.number("North"),
                        Column.number("Cost")),
                longest(PageTable.MOST_ROWS).stream().map(this::row).toList()));
    }

    private List<Cell> row(int client) {
        return List.of(
                Cell.of(Phrases.name(clients.id(client))),
                Cell.of(clients.weight(client)),
                Cell.signed(east(client)),
                Cell.signed(north(client)),
                Cell.of(moves.charge(client)));
    }
}
