package org.invloc.internal.cli.commands;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Location;
import org.invloc.api.MoveRequest;
import org.invloc.api.MoveResult;
import org.invloc.api.Point;
import org.invloc.api.Status;
import org.invloc.api.spi.Distance;
import org.invloc.api.spi.MoveSolver;
import org.invloc.api.spi.Objective;
import org.invloc.api.spi.Parameters;
import org.invloc.api.spi.Setup;
import org.invloc.core.Catalog;
import org.invloc.core.ClientMover;
import org.invloc.core.InverseSolver;
import org.invloc.document.AnswerContext;
import org.invloc.internal.cli.inputs.ClientInput;
import org.invloc.internal.cli.inputs.TargetOptions;
import org.invloc.internal.cli.options.Argument;
import org.invloc.internal.cli.options.Arguments;
import org.invloc.internal.cli.options.Option;
import org.invloc.internal.cli.terminal.ExitCode;

/** {@code invloc move}. */
final class MoveCommand {
    private MoveCommand() {}

    static ExitCode run(CommandRun run) throws IOException {
        TargetOptions targetOptions = new TargetOptions(run.arguments());
        InverseSolver solver = prepare(run);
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

        Optional<Location> best =
                result.status() == Status.LIMIT || !run.arguments().has(Option.REPORT)
                        ? Optional.empty()
                        : run.bestToday(solver, clients);
        AnswerContext context = AnswerContext.of(clients);
        run.answer(
                result,
                best.map(site -> context.withToday(site, solver.score(clients, target)))
                        .orElse(context));
        return ExitCode.of(result.status());
    }

    /** It is no use asking for an objective's parameters if no move solver would then take that objective. */
    private static InverseSolver prepare(CommandRun run) {
        try {
            return run.prepare();
        } catch (InvalidInputException e) {
            throw refusalOfAllMovers(run)
                    .map(reason -> new InvalidInputException(
                            "Every installed move solver " + reason + ". Change the settings, or add one.", e))
                    .orElse(e);
        }
    }

    private static Optional<String> refusalOfAllMovers(CommandRun run) {
        Catalog catalog = Catalog.discover(run.plugins().loader());
        List<Optional<String>> refusals = setup(run.arguments(), catalog).stream()
                .flatMap(setup -> catalog.providers(MoveSolver.class).stream()
                        .map(mover -> mover.supports(setup).refusal()))
                .distinct()
                .toList();
        return refusals.size() == 1 ? refusals.get(0) : Optional.empty();
    }

    /** Returns the named objective under the named norm, if both are installed. */
    private static Optional<Setup> setup(Arguments arguments, Catalog catalog) {
        String id = arguments.get(Option.OBJECTIVE).map(Argument::text).orElse("");
        String norm = arguments.get(Option.NORM).map(Argument::text).orElse("l2");
        for (Objective<?> objective : catalog.providers(Objective.class)) {
            for (Distance distance : catalog.providers(Distance.class)) {
                if (objective.id().equals(id)
                        && distance.answersTo(norm)
                        && distance.parameters().isEmpty()) {
                    return Optional.of(Setup.of(objective, norm, distance.metric(norm, Parameters.of(Map.of()))));
                }
            }
        }
        return Optional.empty();
    }
}
