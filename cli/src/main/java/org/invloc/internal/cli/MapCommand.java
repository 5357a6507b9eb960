package org.invloc.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.invloc.api.Clients;
import org.invloc.api.CostMap;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Numbers;
import org.invloc.api.Status;
import org.invloc.core.InverseSolver;
import org.invloc.core.MapRequest;
import org.invloc.report.Report;

/** {@code invloc map}. */
final class MapCommand {
    private static final int SITES_SHOWN = 10;

    private MapCommand() {}

    static Exit run(Job job) throws IOException {
        Arguments arguments = job.arguments();
        if (arguments.has(Option.GRID) == arguments.has(Option.SITES)) {
            throw new InvalidInputException("Give either --grid N or --sites FILE, to say which sites to try.");
        }
        Optional<Integer> gridSize = arguments.get(Option.GRID).map(MapCommand::gridSize);
        Overrides overrides = new Overrides(arguments);
        InverseSolver solver = job.prepare();
        Clients clients = overrides.applyTo(job.readClients().clients());
        MapRequest request = gridSize.isPresent()
                ? MapRequest.grid(clients, gridSize.get())
                : MapRequest.sites(
                        clients,
                        job.read(arguments.get(Option.SITES).orElseThrow(), Readers.forSites(arguments))
                                .clients());

        CostMap map = job.progress()
                .during(
                        "Mapping",
                        () -> solver.map(request.withListener(
                                done -> job.progress().show(() -> "Site " + done + " of " + request.size()))));

        job.outputs().report(out -> report(job, solver, clients, map).write(map, out));
        job.outputs().finish(clients, (writer, out) -> writer.write(map, out), () -> lines(map, clients));
        job.warn(map.warnings());
        return count(map, entry -> entry.status() == Status.LIMIT) > 0 ? Exit.LIMIT : Exit.DONE;
    }

    /** The page does without today's best site if a limit has stopped the map. */
    private static Report report(Job job, InverseSolver solver, Clients clients, CostMap map) {
        Report report = SolveCommand.reportOn(job, clients);
        if (count(map, entry -> entry.status() == Status.LIMIT) > 0) {
            return report;
        }
        return SolveCommand.bestToday(job, solver, clients).map(report::today).orElse(report);
    }

    private static int gridSize(Argument argument) {
        if (!argument.text().matches("[0-9]{1,9}")) {
            throw argument.unfit("the number of sites along a side, such as 50");
        }
        return Integer.parseInt(argument.text());
    }

    private static List<String> lines(CostMap map, Clients clients) {
        List<CostMap.Entry> ranked = map.ranked();
        List<String> lines = new ArrayList<>();
        lines.add(sentence(map, ranked.get(0), clients));
        lines.add("Infeasible: " + count(map, entry -> entry.status() == Status.INFEASIBLE)
                + ". Optimal only with all weights zero: " + count(map, CostMap.Entry::allWeightsZero)
                + ". Stopped by a limit: " + count(map, entry -> entry.status() == Status.LIMIT) + ".");
        boolean geographic = clients.isGeographic();
        TextTable table =
                new TextTable("Site", geographic ? "Longitude" : "x", geographic ? "Latitude" : "y", "Cost", "Status");
        for (CostMap.Entry entry : ranked.subList(0, Math.min(SITES_SHOWN, ranked.size()))) {
            table.add(
                    entry.id(),
                    Numbers.brief(entry.site().x(), 8),
                    Numbers.brief(entry.site().y(), 8),
                    entry.cost().isPresent() ? Numbers.brief(entry.cost().getAsDouble()) : "",
                    entry.allWeightsZero() ? "all weights zero" : entry.status().id());
        }
        lines.addAll(table.lines(ranked.size()));
        return lines;
    }

    /** A site that is unproved or unfinished may be the cheapest, whichever comes first. */
    private static String sentence(CostMap map, CostMap.Entry first, Clients clients) {
        int sites = map.entries().size();
        if (first.cost().isEmpty() || first.allWeightsZero()) {
            return "None of the " + sites + " sites was made optimal with any weight left.";
        }
        boolean proved =
                count(map, entry -> entry.status() == Status.APPROXIMATE || entry.status() == Status.LIMIT) == 0;
        return "The cheapest of " + sites + " sites to make optimal is " + clients.nameOf(first.site())
                + ", at a cost of " + Numbers.brief(first.cost().getAsDouble())
                + (proved ? "." : "; this is not proved.");
    }

    private static long count(CostMap map, Predicate<CostMap.Entry> test) {
        return map.entries().stream().filter(test).count();
    }
}
