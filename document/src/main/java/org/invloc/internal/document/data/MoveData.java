package org.invloc.internal.document.data;

import java.util.List;
import java.util.Optional;
import org.invloc.api.Clients;
import org.invloc.api.MoveResult;
import org.invloc.api.Moves;
import org.invloc.api.Point;
import org.invloc.document.AnswerContext;
import org.invloc.internal.document.facts.Found;
import org.invloc.internal.document.stored.AnswerData;
import org.invloc.internal.document.stored.DataTable;
import org.invloc.internal.document.stored.Members;

/** The moves of clients. As a feature, a client that moves is a line to its new place, and one that stays is a point. */
public final class MoveData implements AnswerData {
    private final MoveResult result;
    private final AnswerContext context;
    private final Clients clients;
    private final Optional<Moves> moves;

    public MoveData(MoveResult result, AnswerContext context) {
        this.result = result;
        this.context = context;
        clients = context.clients();
        moves = Found.moves(result, clients);
    }

    @Override
    public Members summary() {
        Members members = new Members()
                .put("status", result.status().id())
                .putAll(SiteFields.target(result.request().target()))
                .putIfPresent("cost", moves.map(Moves::cost));
        if (result instanceof MoveResult.Infeasible infeasible) {
            members.put("explanation", context.worded(infeasible.explanation()));
        } else if (result instanceof MoveResult.Limit limit) {
            members.put("limit", limit.kind().id());
        }
        return members.put("lowerBound", result.lowerBound())
                .put("geographic", clients.isGeographic())
                .putAll(CommonFields.providersAndWarnings(result, context));
    }

    @Override
    public Members lists() {
        return moves.map(found -> ClientFields.ids(clients)
                        .put("places", Members.each(clients.size(), i -> SiteFields.value(found.place(i)))))
                .orElseGet(Members::new);
    }

    @Override
    public AnswerData sites() {
        return SitesData.of(result.request().target(), Optional.empty(), this, context);
    }

    @Override
    public DataTable table() {
        return ClientFields.table(context)
                .coordinate(
                        "new_" + SiteFields.xName(clients),
                        i -> moves.map(found -> found.place(i).x()))
                .coordinate(
                        "new_" + SiteFields.yName(clients),
                        i -> moves.map(found -> found.place(i).y()))
                .column("cost", i -> moves.map(found -> found.charge(i)))
                .geometry(i -> moves.filter(found -> found.isMoved(i))
                        .map(found -> line(clients.point(i), found.place(i)))
                        .orElse(List.of(clients.point(i))));
    }

    /** On the globe a line takes the short way round, so its end may lie past 180°. */
    private List<Point> line(Point from, Point to) {
        double turns = clients.isGeographic() ? Math.rint((to.x() - from.x()) / 360) : 0;
        return List.of(from, new Point(to.x() - 360 * turns, to.y()));
    }
}
