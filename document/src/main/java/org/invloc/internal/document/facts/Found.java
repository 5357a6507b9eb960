package org.invloc.internal.document.facts;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.invloc.api.Assignment;
import org.invloc.api.Clients;
import org.invloc.api.Detail;
import org.invloc.api.InvalidInputException;
import org.invloc.api.MoveResult;
import org.invloc.api.Moves;
import org.invloc.api.Result;
import org.invloc.internal.document.words.Amounts;

/** Takes out of an answer what it has found, which at a limit is the best so far. */
public final class Found {
    private Found() {}

    /** Refuses weights that are not one for each client. */
    public static Optional<Result.Solved> weights(Result result, Clients clients) {
        Optional<Result.Solved> found = result instanceof Result.Limit limit
                ? limit.bestFound().map(Result.Solved.class::cast)
                : Optional.of(result).filter(Result.Solved.class::isInstance).map(Result.Solved.class::cast);
        found.ifPresent(solved -> requireSize(solved.weights().size(), clients));
        return found;
    }

    /** Refuses moves of another number of clients. */
    public static Optional<Moves> moves(MoveResult result, Clients clients) {
        requireSize(result.request().clients().size(), clients);
        if (result instanceof MoveResult.Limit limit) {
            return limit.bestFound();
        }
        return result instanceof MoveResult.Solved solved ? Optional.of(solved.moves()) : Optional.empty();
    }

    public static <D extends Detail> Stream<D> details(Class<D> kind, List<Detail> details) {
        return details.stream().filter(kind::isInstance).map(kind::cast);
    }

    public static Optional<Assignment> assignment(List<Detail> details) {
        return details(Assignment.class, details).findFirst();
    }

    /** Returns the id of the site that serves a client, if one does. */
    public static Optional<String> server(Assignment assignment, int client) {
        OptionalInt site = assignment.site(client);
        return site.isPresent()
                ? Optional.of(assignment.sites().candidates().ids().get(site.getAsInt()))
                : Optional.empty();
    }

    private static void requireSize(int size, Clients clients) {
        if (size != clients.size()) {
            throw new InvalidInputException("The result is for " + Amounts.count(size, "client") + ", not for "
                    + Amounts.full(clients.size()) + ". Give the clients that were solved.");
        }
    }
}
