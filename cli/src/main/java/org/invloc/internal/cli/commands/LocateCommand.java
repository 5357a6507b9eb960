package org.invloc.internal.cli.commands;

import java.io.IOException;
import org.invloc.api.Clients;
import org.invloc.api.Location;
import org.invloc.core.InverseSolver;
import org.invloc.internal.cli.terminal.ExitCode;
import org.invloc.internal.cli.text.LocationText;

/** {@code invloc locate}. */
final class LocateCommand {
    private LocateCommand() {}

    static ExitCode run(CommandRun run) throws IOException {
        CommandRun.Loaded loaded = run.load();
        InverseSolver solver = loaded.solver();
        Clients clients = loaded.input().clients();

        Location best = run.progress().during("Searching", () -> solver.locate(clients, run.progress()::say));

        run.answer(
                clients,
                (writer, out) -> writer.write(best, out),
                () -> LocationText.lines(best, clients),
                best.warnings());
        return ExitCode.of(best.status());
    }
}
