package org.invloc.internal.document.facts;

import java.util.List;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.Moves;
import org.invloc.api.Point;
import org.invloc.internal.api.Selection;
import org.invloc.internal.document.content.Figure;
import org.invloc.internal.document.content.Room;
import org.invloc.internal.document.content.Table;
import org.invloc.internal.document.words.Amounts;
import org.invloc.internal.document.words.Names;
import org.invloc.internal.document.words.SiteNames;

/** How the clients' new places differ from today's. */
public final class ClientMoves {
    private final Clients clients;
    private final Moves moves;
    private final int count;

    public ClientMoves(Clients clients, Moves moves) {
        this.clients = clients;
        this.moves = moves;
        count = (int) IntStream.range(0, clients.size()).filter(moves::isMoved).count();
    }

    public Moves all() {
        return moves;
    }

    public int count() {
        return count;
    }

    public List<Integer> longest(int most) {
        return Selection.largest(clients.size(), most, this::length);
    }

    /** Returns the length of a move in a straight line or along a great circle, whatever the norm. */
    private double length(int client) {
        Point place = moves.place(client);
        return clients.isGeographic()
                ? SiteNames.kilometres(clients.point(client), place)
                : Math.hypot(place.x() - clients.x(client), place.y() - clients.y(client));
    }

    private String spellLength(double length) {
        return Amounts.full(length) + (clients.isGeographic() ? " km" : "");
    }

    public Figure figure() {
        String farthest = longest(1).stream()
                .map(i -> "by up to " + spellLength(length(i)) + " (" + Names.client(clients, i) + ")")
                .findFirst()
                .orElse("");
        return new Figure("Moved", Amounts.full(count) + " of " + Amounts.full(clients.size()), farthest);
    }

    public Table table(Room room, SiteNames names) {
        return Table.ofClients("Longest moves", clients, longest(room.rows()), this::length)
                .text("From", i -> names.brief(clients.point(i)))
                .minor()
                .text("To", i -> names.brief(moves.place(i)))
                .number("Distance", i -> Table.Cell.of(length(i), this::spellLength))
                .amount("Cost", moves::charge)
                .showing("longest", count, "move");
    }
}
