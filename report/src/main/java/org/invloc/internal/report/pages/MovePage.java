package org.invloc.internal.report.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.MoveResult;
import org.invloc.api.Moves;
import org.invloc.api.Numbers;
import org.invloc.api.Status;
import org.invloc.internal.report.content.ClientMoves;
import org.invloc.internal.report.content.Drawing;
import org.invloc.internal.report.content.Page;
import org.invloc.internal.report.content.PageContext;
import org.invloc.internal.report.content.Phrases;
import org.invloc.internal.report.layers.ClientLayer;
import org.invloc.internal.report.layers.SiteLayer;

/** Lays out the page of the clients' moves. At a limit, it shows the best that were found. */
public final class MovePage {
    private static final Goal OPTIMAL = new Goal(0);

    private MovePage() {}

    /** Refuses a result for another number of clients. */
    public static Page of(PageContext context, MoveResult result) {
        Clients clients = context.clients();
        if (result.request().clients().size() != clients.size()) {
            throw new InvalidInputException("The result is for "
                    + Phrases.count(result.request().clients().size(), "client") + ", but the report has "
                    + clients.size() + ". Give it the clients that were solved.");
        }
        Optional<ClientMoves> moves = movesOf(result).map(found -> new ClientMoves(clients, found));
        Drawing drawing = new Drawing();
        ClientLayer layer = new ClientLayer(clients);
        moves.ifPresent(layer::with);
        layer.draw(drawing);
        SiteLayer.draw(context, result.request().target(), result.provenance(), drawing);
        return new Page(
                headline(context, result, moves),
                figures(context, result, moves),
                drawing,
                moves.flatMap(ClientMoves::table).stream().toList(),
                context.frame(
                        result.warnings(),
                        Phrases.providers(result.provenance()).toString()));
    }

    private static Optional<Moves> movesOf(MoveResult result) {
        if (result instanceof MoveResult.Limit limit) {
            return limit.bestFound();
        }
        return result instanceof MoveResult.Solved solved ? Optional.of(solved.moves()) : Optional.empty();
    }

    private static Page.Headline headline(PageContext context, MoveResult result, Optional<ClientMoves> moves) {
        String target = Phrases.target(result.request().target(), context.clients());
        if (result instanceof MoveResult.Infeasible infeasible) {
            return new Page.Headline(
                    result.status(),
                    "No allowed moves " + OPTIMAL.make(target) + ".",
                    context.worded(infeasible.explanation()));
        }
        if (result instanceof MoveResult.Limit limit) {
            OptionalDouble found =
                    moves.stream().mapToDouble(best -> best.all().cost()).findFirst();
            return ResultHeadline.stopped(limit.kind(), OPTIMAL.making(target), limit.lowerBound(), found);
        }
        boolean proved = result.status() == Status.OPTIMAL;
        return new Page.Headline(result.status(), solved(moves.orElseThrow(), context.clients(), target, proved), "");
    }

    private static String solved(ClientMoves moves, Clients clients, String target, boolean proved) {
        if (proved && moves.count() == 0) {
            return "No client needs to move: " + target + " is optimal already.";
        }
        String counted = moves.count() + " of " + Phrases.count(clients.size(), "client");
        String cost = Numbers.brief(moves.all().cost());
        return proved
                ? "The cheapest way to " + OPTIMAL.make(target) + " costs " + cost + " and moves " + counted + "."
                : "Moving " + counted + " at a cost of " + cost + " may " + OPTIMAL.make(target)
                        + ", but that is not proved.";
    }

    private static List<Page.Figure> figures(PageContext context, MoveResult result, Optional<ClientMoves> moves) {
        List<Page.Figure> figures = new ArrayList<>(KeyFigures.today(context));
        if (moves.isPresent()) {
            figures.add(KeyFigures.cost(moves.get().all().cost(), result.status(), result.lowerBound()));
            figures.add(moves.get().figure());
        } else if (result instanceof MoveResult.Limit) {
            figures.add(KeyFigures.lowerBound(result.lowerBound(), "no moves were found"));
        }
        return figures;
    }
}
