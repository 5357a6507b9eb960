package org.invloc.internal.study.inputs;

import java.util.Optional;
import java.util.function.Consumer;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.Groups;
import org.invloc.api.Numbers;
import org.invloc.api.Site;
import org.invloc.api.spi.Recasting;
import org.invloc.core.InverseSolver;
import org.invloc.core.SolveRequest;
import org.invloc.formats.ClientFile;

/**
 * The clients of a question, and the solver for them.
 *
 * @param clients as the options have changed them, with any candidate sites; or those sites, if their opening costs vary
 * @param file as it was read, with what else it holds
 * @param groups those of the clients that keep their totals
 */
public record LoadedProblem(
        InverseSolver solver,
        Clients clients,
        ClientFile file,
        Optional<Groups> groups,
        TargetChoice targetChoice,
        Consumer<String> progress) {
    public boolean hasCandidates() {
        return clients.attachment(Candidates.class).isPresent();
    }

    public Site target() {
        return targetChoice.among(served(), file.depot());
    }

    /** Returns the clients with any network, even where its sites stand in their place. */
    public Clients served() {
        return clients.attachment(Recasting.class).map(Recasting::original).orElse(clients);
    }

    /** Returns the request about the target, with the groups that keep their totals. It tells of its progress. */
    public SolveRequest request() {
        SolveRequest request = SolveRequest.of(clients, target())
                .withProgress(progress)
                .withListener(round -> progress.accept("Round " + round.number() + ": lower bound "
                        + Numbers.brief(round.cost()) + ", gap " + Numbers.brief(round.gap(), 2)));
        return groups.map(request::withGroups).orElse(request);
    }
}
