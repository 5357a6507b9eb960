package org.invloc.internal.cli;

import java.io.IOException;
import java.util.Optional;
import org.invloc.api.Clients;
import org.invloc.api.LimitKind;
import org.invloc.api.LimitReachedException;
import org.invloc.api.Location;
import org.invloc.api.Numbers;
import org.invloc.api.Result;
import org.invloc.core.InverseSolver;
import org.invloc.core.SolveRequest;
import org.invloc.formats.ClientFile;
import org.invloc.report.Report;

/** {@code invloc solve}. */
final class SolveCommand {
    private SolveCommand() {}

    static Exit run(Job job) throws IOException {
        TargetOptions targetOptions = new TargetOptions(job.arguments());
        Overrides overrides = new Overrides(job.arguments());
        InverseSolver solver = job.prepare();
        ClientFile file = job.readClients();
        Clients clients = overrides.applyTo(file.clients());
        SolveRequest request = SolveRequest.of(clients, targetOptions.in(file))
                .withListener(round -> job.progress()
                        .show(() -> "Round " + round.number() + ": lower bound " + Numbers.brief(round.cost())
                                + ", gap " + Numbers.brief(round.gap(), 2)));

        Result result = job.progress().during("Round 1", () -> solver.solve(request));

        job.outputs().report(out -> report(job, solver, clients, result).write(result, out));
        job.outputs()
                .finish(
                        clients,
                        (writer, out) -> writer.write(result, out),
                        () -> new ResultText(result, clients).lines());
        job.warn(result.warnings());
        return switch (result.status()) {
            case OPTIMAL, APPROXIMATE -> Exit.DONE;
            case INFEASIBLE -> Exit.NO;
            case LIMIT -> Exit.LIMIT;
        };
    }

    /** The page does without today's best site if there is no time left to find it. */
    private static Report report(Job job, InverseSolver solver, Clients clients, Result result) {
        Report report = reportOn(job, clients);
        if (result instanceof Result.Limit limit && limit.kind() == LimitKind.TIME) {
            return report;
        }
        return bestToday(job, solver, clients)
                .map(best -> report.today(best, solver.score(clients, result.target())))
                .orElse(report);
    }

    static Optional<Location> bestToday(Job job, InverseSolver solver, Clients clients) {
        try {
            return Optional.of(job.progress().during("Finding today's best site", () -> solver.locate(clients)));
        } catch (LimitReachedException e) {
            return Optional.empty();
        }
    }

    static Report reportOn(Job job, Clients clients) {
        String name = job.arguments().file().path().toFile().getName();
        return Report.of(clients)
                .title(name.equals("-") ? "standard input" : name)
                .warnings(job.warnings());
    }
}
