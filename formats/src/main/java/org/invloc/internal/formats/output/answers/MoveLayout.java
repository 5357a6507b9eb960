package org.invloc.internal.formats.output.answers;

import java.io.IOException;
import java.util.List;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.MoveResult;
import org.invloc.api.Moves;
import org.invloc.api.Point;
import org.invloc.internal.formats.output.JsonWriter;
import org.invloc.internal.formats.output.OutputTable;
import org.jspecify.annotations.Nullable;

/** The moves of clients. As a feature, a client that moves is a line to its new place, and one that stays is a point. */
public final class MoveLayout implements AnswerLayout {
    private final LayoutContext context;
    private final Clients clients;
    private final MoveResult result;
    private final @Nullable Moves moves;

    /** Refuses a result for another number of clients. */
    public MoveLayout(LayoutContext context, MoveResult result) {
        this.context = context;
        this.result = result;
        clients = context.clients();
        if (result.request().clients().size() != clients.size()) {
            throw new InvalidInputException(
                    "The result is for " + result.request().clients().size() + " clients, but there are "
                            + clients.size() + ". Give the writer the clients that were solved.");
        }
        if (result instanceof MoveResult.Limit limit) {
            moves = limit.bestFound().orElse(null);
        } else {
            moves = result instanceof MoveResult.Solved solved ? solved.moves() : null;
        }
    }

    @Override
    public void summary(JsonWriter json) throws IOException {
        json.key("status").text(result.status().id());
        SiteFields.target(json, result.request().target());
        if (moves != null) {
            json.key("cost").number(moves.cost());
        }
        if (result instanceof MoveResult.Infeasible infeasible) {
            json.key("explanation").text(context.worded(infeasible.explanation()));
        } else if (result instanceof MoveResult.Limit limit) {
            json.key("limit").text(limit.kind().id());
        }
        json.key("lowerBound").number(result.lowerBound());
        json.key("geographic").truth(clients.isGeographic());
        context.providersAndWarnings(json, result.provenance(), result.warnings());
    }

    @Override
    public void lists(JsonWriter json) throws IOException {
        if (moves != null) {
            ClientFields.ids(json, clients);
            json.key("places").beginArray();
            for (int i = 0; i < clients.size(); i++) {
                SiteFields.value(json, moves.place(i));
            }
            json.endArray();
        }
    }

    @Override
    public OutputTable table() {
        return ClientFields.table(clients)
                .coordinate(
                        "new_" + SiteFields.xName(clients),
                        i -> moves == null ? Double.NaN : moves.place(i).x())
                .coordinate(
                        "new_" + SiteFields.yName(clients),
                        i -> moves == null ? Double.NaN : moves.place(i).y())
                .number("cost", i -> moves == null ? Double.NaN : moves.charge(i))
                .geometry(this::path);
    }

    private List<Point> path(int client) {
        Point today = clients.point(client);
        return moves != null && moves.isMoved(client) ? List.of(today, moves.place(client)) : List.of(today);
    }
}
