package org.invloc.api.spi;

import java.util.Optional;
import org.invloc.api.Attachment;
import org.invloc.api.Clients;

/**
 * Makes the clients that carry it stand for some other numbers of a problem, so that those vary in place of its weights.
 * The solver chooses its providers for the {@link #original} clients, and works with their {@linkplain Adapter adapted}
 * forms. Masters, costs, bounds and shares notice nothing.
 */
public interface Recasting extends Attachment {
    /** Returns the problem's own clients, with the data that the chosen objective must read. */
    Clients original();

    /** Returns the adapter. The solver keeps a plan for each, so return the same one every time. */
    Adapter adapter();

    @Override
    default Optional<String> distanceName() {
        return original().attachments().stream()
                .flatMap(attachment -> attachment.distanceName().stream())
                .findFirst();
    }

    /** Turns the providers for the original clients into those for the recast ones. Stateless. */
    interface Adapter {
        /** Returns the objective as a function of the numbers that vary. It keeps the id. */
        Objective<?> objective(Objective<?> chosen);

        /** Returns the solver for that {@link #objective}. It keeps the id. */
        SubproblemSolver<?> subproblem(SubproblemSolver<?> chosen);
    }
}
