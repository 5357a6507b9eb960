package org.invloc.internal.cli.commands;

import java.io.IOException;
import java.util.Optional;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.CostMap;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Location;
import org.invloc.api.Status;
import org.invloc.core.InverseSolver;
import org.invloc.core.MapRequest;
import org.invloc.document.AnswerContext;
import org.invloc.internal.cli.inputs.ClientInput;
import org.invloc.internal.cli.options.Arguments;
import org.invloc.internal.cli.options.Option;
import org.invloc.internal.cli.terminal.ExitCode;

/** {@code invloc map}. */
final class MapCommand {
    private MapCommand() {}

    static ExitCode run(CommandRun run) throws IOException {
        Arguments arguments = run.arguments();
        if (arguments.has(Option.GRID) == arguments.has(Option.SITES)) {
            throw new InvalidInputException("Give either --grid N or --sites FILE, to say which sites to try.");
        }
        Optional<Integer> gridSize = arguments
                .get(Option.GRID)
                .map(argument -> argument.count("the number of sites along a side, such as 50"));
        InverseSolver solver = run.prepare();
        ClientInput input = run.inputs().clients();
        Clients clients = input.clients();
        if (clients.attachment(Candidates.class).isPresent()) {
            throw new InvalidInputException(
                    "A map prices single places, and a graph has none. Use locate, or solve with --target-sites A,B.");
        }
        MapRequest sites = gridSize.isPresent()
                ? MapRequest.grid(clients, gridSize.get())
                : MapRequest.sites(clients, run.inputs().places(clients));
        MapRequest request = input.file()
                .groups()
                .map(sites::withGroups)
                .orElse(sites)
                .withListener(done -> run.progress().show(() -> "Site " + done + " of " + sites.size()));

        CostMap map = run.progress().during("Mapping", () -> solver.map(request));

        boolean stopped = map.entries().stream().anyMatch(entry -> entry.status() == Status.LIMIT);
        Optional<Location> best =
                stopped || !run.arguments().has(Option.REPORT) ? Optional.empty() : run.bestToday(solver, clients);
        AnswerContext context = AnswerContext.of(clients);
        run.answer(map, best.map(context::withToday).orElse(context));
        return stopped ? ExitCode.LIMIT : ExitCode.DONE;
    }
}
