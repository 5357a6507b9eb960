package org.invloc.internal.cli.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.MoveResult;
import org.invloc.api.Moves;
import org.invloc.api.Numbers;
import org.invloc.api.Point;
import org.invloc.internal.api.Selection;
import org.invloc.internal.cli.options.FlagWording;

/** Moves of clients for people: the answer in a sentence, and the longest moves. */
public final class MoveText {
    private static final int COORDINATE_DIGITS = 8;

    private final Clients clients;
    private final GoalText goal;
    private final List<String> lines = new ArrayList<>();

    private MoveText(Clients clients, Point target) {
        this.clients = clients;
        goal = new GoalText(target, 0, clients);
    }

    public static List<String> lines(MoveResult result) {
        MoveText text =
                new MoveText(result.request().clients(), result.request().target());
        if (result instanceof MoveResult.Solved solved) {
            text.solved(solved.moves(), solved instanceof MoveResult.Optimal);
        } else if (result instanceof MoveResult.Infeasible infeasible) {
            text.lines.add("No allowed moves " + text.goal.aim("make", "bring") + ".");
            text.lines.add(FlagWording.of(infeasible.explanation()));
        } else {
            text.stopped((MoveResult.Limit) result);
        }
        return text.lines;
    }

    private void solved(Moves moves, boolean proved) {
        if (proved && count(moves) == 0) {
            lines.add("No client needs to move: " + goal.target() + " is optimal already, at a cost of 0.");
            return;
        }
        lines.add(
                goal.aim("Making", "Bringing") + " costs " + (proved ? "" : "about ") + NumberText.amount(moves.cost())
                        + " and moves " + howMany(moves) + (proved ? "." : "; this is not proved."));
        table(moves);
    }

    private void stopped(MoveResult.Limit limit) {
        lines.addAll(LimitText.lines(
                limit.kind(),
                goal.aim("making", "bringing"),
                limit.lowerBound(),
                limit.bestFound().map(Moves::cost)));
        limit.bestFound().ifPresent(moves -> {
            lines.add("The cheapest answer found so far moves " + howMany(moves) + ".");
            table(moves);
        });
    }

    private void table(Moves moves) {
        if (count(moves) == 0) {
            return;
        }
        TextTable table = new TextTable("Client", "From", "To", "Distance", "Cost");
        for (int client : Selection.largest(clients.size(), TextTable.ROWS_SHOWN, i -> length(moves, i))) {
            table.add(
                    clients.id(client),
                    coordinates(clients.point(client)),
                    coordinates(moves.place(client)),
                    NumberText.amount(length(moves, client)),
                    NumberText.amount(moves.charge(client)));
        }
        lines.addAll(table.lines(count(moves)));
    }

    private String howMany(Moves moves) {
        return NumberText.amount(count(moves)) + " of " + NumberText.count(clients.size(), "client");
    }

    private int count(Moves moves) {
        return (int) IntStream.range(0, clients.size()).filter(moves::isMoved).count();
    }

    /** Returns the length of a move in a straight line, whatever the norm. */
    private double length(Moves moves, int client) {
        Point place = moves.place(client);
        return Math.hypot(place.x() - clients.x(client), place.y() - clients.y(client));
    }

    private static String coordinates(Point place) {
        return "(" + Numbers.brief(place.x(), COORDINATE_DIGITS) + ", " + Numbers.brief(place.y(), COORDINATE_DIGITS)
                + ")";
    }
}
