package org.invloc.internal.cli.commands;

import java.io.IOException;
import java.util.Optional;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Location;
import org.invloc.api.MoveRequest;
import org.invloc.api.MoveResult;
import org.invloc.api.Point;
import org.invloc.api.Status;
import org.invloc.core.ClientMover;
import org.invloc.core.InverseSolver;
import org.invloc.internal.cli.inputs.ClientInput;
import org.invloc.internal.cli.inputs.TargetOptions;
import org.invloc.internal.cli.options.Option;
import org.invloc.internal.cli.terminal.ExitCode;
import org.invloc.internal.cli.text.MoveText;

/** {@code invloc move}. */
final class MoveCommand {
    private MoveCommand() {}

    static ExitCode run(CommandRun run) throws IOException {
        TargetOptions targetOptions = new TargetOptions(run.arguments(), run.plugins());
        InverseSolver solver = run.prepare();
        ClientMover mover = run.arguments()
                .get(Option.MOVER)
                .map(id -> ClientMover.of(solver, id.text()))
                .orElseGet(() -> ClientMover.of(solver));
        ClientInput input = run.inputs().clients();
        Clients clients = input.clients();
        if (clients.attachment(Candidates.class).isPresent()) {
            throw new InvalidInputException(
                    "The nodes of a graph cannot move. To change their weights, use solve with --target-sites A,B.");
        }
        if (!(targetOptions.in(input) instanceof Point target)) {
            throw new InvalidInputException("Moves make a point optimal, not a line. Give --target X,Y.");
        }
        MoveRequest request = MoveRequest.of(run.inputs().mobility(input), target);

        MoveResult result = run.progress().during("Searching", () -> mover.move(request));

        run.report(clients, (report, out) -> {
            Optional<Location> best =
                    result.status() == Status.LIMIT ? Optional.empty() : run.bestToday(solver, clients);
            best.map(site -> report.today(site, solver.score(clients, target)))
                    .orElse(report)
                    .write(result, out);
        });
        run.answer(
                clients, (writer, out) -> writer.write(result, out), () -> MoveText.lines(result), result.warnings());
        return ExitCode.of(result.status());
    }
}
