package org.invloc.internal.document.answers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.invloc.api.Clients;
import org.invloc.api.MoveResult;
import org.invloc.api.Warning;
import org.invloc.document.AnswerContext;
import org.invloc.internal.document.content.Document;
import org.invloc.internal.document.content.Drawing;
import org.invloc.internal.document.content.Figure;
import org.invloc.internal.document.content.Headline;
import org.invloc.internal.document.content.Room;
import org.invloc.internal.document.content.Table;
import org.invloc.internal.document.facts.ClientMoves;
import org.invloc.internal.document.facts.Found;
import org.invloc.internal.document.facts.Proof;
import org.invloc.internal.document.facts.Today;
import org.invloc.internal.document.layers.ClientLayer;
import org.invloc.internal.document.layers.SiteLayer;
import org.invloc.internal.document.words.Amounts;
import org.invloc.internal.document.words.CostMeasure;
import org.invloc.internal.document.words.Goal;
import org.invloc.internal.document.words.Names;
import org.invloc.internal.document.words.SiteNames;
import org.invloc.internal.document.words.SmallPrint;

/** The moves of clients. At a limit, it shows the best that were found. */
public final class MoveDocument implements Document {
    private final MoveResult result;
    private final AnswerContext context;
    private final Clients clients;
    private final SiteNames names;
    private final Optional<ClientMoves> moves;

    public MoveDocument(MoveResult result, AnswerContext context) {
        this.result = result;
        this.context = context;
        clients = context.clients();
        names = new SiteNames(clients);
        moves = Found.moves(result, clients).map(found -> new ClientMoves(clients, found));
    }

    @Override
    public Headline headline() {
        Goal goal = Goal.of(result.request().target(), 0, names);
        if (result instanceof MoveResult.Limit limit) {
            return Proof.stopped(
                    limit.kind(),
                    goal,
                    CostMeasure.PRICE,
                    limit.lowerBound(),
                    moves.map(found -> found.all().cost()));
        }
        return Headline.of(
                result.status(),
                moves.map(found -> isBeatenOnGlobe()
                                ? fallingShort(found, goal)
                                : solved(found, goal) + Proof.ending(result.status()))
                        .orElse("No allowed moves " + goal.make() + "."));
    }

    /** In a plane the lead is no more than rounding. */
    private boolean isBeatenOnGlobe() {
        return clients.isGeographic()
                && result.warnings().stream().anyMatch(warning -> warning.code().equals(Warning.TARGET_BEATEN));
    }

    private String fallingShort(ClientMoves found, Goal goal) {
        return found.count() == 0
                ? "No site near " + goal.target() + " is better, but one farther off is. No moves were found that "
                        + goal.make() + "."
                : goal.making() + " "
                        + CostMeasure.PRICE.takes("at least " + CostMeasure.PRICE.full(result.lowerBound()))
                        + ", if it can be done at all. The moves found are not enough: another site still beats it.";
    }

    private String solved(ClientMoves found, Goal goal) {
        return found.count() == 0
                ? "No client needs to move: " + goal.target() + " is optimal already"
                : goal.making() + " "
                        + Proof.takes(CostMeasure.PRICE, found.all().cost(), result.status()) + " and moves "
                        + Amounts.part(found.count(), clients.size(), "client");
    }

    @Override
    public List<String> remarks() {
        if (result instanceof MoveResult.Infeasible infeasible) {
            return List.of(Names.message(context.worded(infeasible.explanation())));
        }
        return result instanceof MoveResult.Limit limit ? List.of(Proof.remedy(limit.kind(), context)) : List.of();
    }

    @Override
    public List<Figure> figures() {
        List<Figure> figures = new ArrayList<>();
        Today.in(context).ifPresent(today -> figures.addAll(today.figures(clients, names)));
        moves.ifPresent(found -> {
            figures.add(Proof.figure(CostMeasure.PRICE, found.all().cost(), result.status(), result.lowerBound()));
            figures.add(found.figure());
        });
        return figures;
    }

    @Override
    public List<Table> tables(Room room) {
        return moves.filter(found -> found.count() > 0).map(found -> found.table(room, names)).stream()
                .toList();
    }

    @Override
    public Drawing drawing() {
        Drawing drawing = new Drawing();
        ClientLayer layer = new ClientLayer(clients);
        moves.ifPresent(layer::with);
        layer.draw(drawing);
        new SiteLayer(clients, names, drawing)
                .drawTarget(result.request().target(), Today.in(context), result.provenance());
        return drawing;
    }

    @Override
    public String settings() {
        return SmallPrint.providers(result.provenance());
    }
}
