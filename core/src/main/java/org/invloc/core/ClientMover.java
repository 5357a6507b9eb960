package org.invloc.core;

import org.invloc.api.InvalidInputException;
import org.invloc.api.MoveRequest;
import org.invloc.api.MoveResult;
import org.invloc.api.ProviderException;
import org.invloc.internal.core.planning.Settings;
import org.invloc.internal.core.questions.MoveQuestion;
import org.invloc.internal.core.wiring.Wiring;

/**
 * Finds the cheapest moves of clients that make a target optimal, with the weights as they are. Immutable and
 * thread-safe.
 *
 * <pre>{@code
 * ClientMover mover = ClientMover.of(InverseSolver.builder().norm("l1").build());
 * MoveResult result = mover.move(MoveRequest.of(clients, new Point(3, 5)));
 * }</pre>
 *
 * <p>It takes the objective, the norm, the forward solver, the parameters and the time limit from an {@link
 * InverseSolver}. That solver's settings about changes of weights play no part.
 */
public final class ClientMover {
    private final Wiring wiring;
    private final String id;

    private ClientMover(Wiring wiring, String id) {
        this.wiring = wiring;
        this.id = id;
    }

    /** Uses the fit move solver of highest priority. */
    public static ClientMover of(InverseSolver solver) {
        return of(solver, Settings.AUTO);
    }

    /** Chooses the move solver by its id; {@code auto} takes the fit one of highest priority. */
    public static ClientMover of(InverseSolver solver, String moverId) {
        return new ClientMover(solver.wiring(), moverId);
    }

    /**
     * Answers one request. Interrupting the calling thread stops the work and leaves the thread interrupted.
     *
     * @throws InvalidInputException if no move solver serves the objective and the norm, or for data that cannot work
     * @throws ProviderException if a provider fails or gives a wrong answer
     */
    public MoveResult move(MoveRequest request) {
        return MoveQuestion.answer(wiring, id, request);
    }
}
