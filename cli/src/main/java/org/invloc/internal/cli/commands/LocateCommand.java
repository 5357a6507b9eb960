package org.invloc.internal.cli.commands;

import java.io.IOException;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.Location;
import org.invloc.core.InverseSolver;
import org.invloc.internal.cli.terminal.ExitCode;
import org.invloc.internal.cli.text.LocationText;

/** {@code invloc locate}. */
final class LocateCommand {
    private LocateCommand() {}

    static ExitCode run(CommandRun run) throws IOException {
        InverseSolver prepared = run.prepare();
        Clients clients = run.inputs().clients().clients();
        // A graph brings its own candidates, which no option has announced.
        InverseSolver solver = clients.attachment(Candidates.class).isPresent() ? run.solver(true) : prepared;

        Location best = run.progress().during("Searching", () -> solver.locate(clients, run.progress()::say));

        run.answer(
                clients,
                (writer, out) -> writer.write(best, out),
                () -> LocationText.lines(best, clients),
                best.warnings());
        return ExitCode.of(best.status());
    }
}
