package org.invloc.internal.cli.commands;

import java.io.IOException;
import org.invloc.api.Clients;
import org.invloc.api.Location;
import org.invloc.core.InverseSolver;
import org.invloc.document.AnswerContext;
import org.invloc.internal.cli.terminal.ExitCode;

/** {@code invloc locate}. */
final class LocateCommand {
    private LocateCommand() {}

    static ExitCode run(CommandRun run) throws IOException {
        CommandRun.Loaded loaded = run.load();
        InverseSolver solver = loaded.solver();
        Clients clients = loaded.input().clients();

        Location best = run.progress().during("Searching", () -> solver.locate(clients, run.progress()::say));

        run.answer(best, AnswerContext.of(clients));
        return ExitCode.of(best.status());
    }
}
