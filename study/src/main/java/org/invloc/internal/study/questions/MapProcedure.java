package org.invloc.internal.study.questions;

import static org.invloc.api.Option.Section.CHANGES;
import static org.invloc.api.Option.Section.METHOD;

import java.util.List;
import java.util.Optional;
import org.invloc.api.Box;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.CostMap;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Option;
import org.invloc.api.Point;
import org.invloc.api.SolverOptions;
import org.invloc.api.Values;
import org.invloc.core.MapRequest;
import org.invloc.internal.study.inputs.LoadedProblem;
import org.invloc.internal.study.inputs.StudyOptions;
import org.invloc.internal.study.inputs.StudyRun;

/** Prices each site of a grid or of some files. */
public final class MapProcedure implements Procedure {
    @Override
    public boolean takes(Option<?> option) {
        return option.isIn(CHANGES, METHOD)
                || List.of(
                                SolverOptions.WITHIN,
                                StudyOptions.GRID,
                                StudyOptions.EXTENT,
                                StudyOptions.SITES,
                                StudyOptions.SITES_SHEET)
                        .contains(option);
    }

    @Override
    public Findings answer(StudyRun run) {
        Optional<Integer> grid = run.options().find(StudyOptions.GRID);
        if (grid.isPresent() == run.options().has(StudyOptions.SITES)) {
            throw new InvalidInputException("Give either `grid N` or `sites FILE`, to say which sites to try.");
        }
        Optional<Box> extent = run.options().find(StudyOptions.EXTENT);
        if (extent.isPresent() && grid.isEmpty()) {
            throw new InvalidInputException("`extent` bounds a grid. Leave it out, or give `grid N` for `sites`.");
        }
        LoadedProblem problem = run.load();
        if (problem.hasCandidates()) {
            throw new InvalidInputException(
                    "A map prices single places, and a graph has none. Use locate, or solve with `target-sites A,B`.");
        }
        Clients clients = problem.clients();
        MapRequest sites = grid.map(size -> extent.map(box -> MapRequest.grid(clients, size, box))
                        .orElseGet(() -> MapRequest.grid(clients, size)))
                .orElseGet(() -> MapRequest.sites(clients, places(run.reader().candidates(clients), clients)));
        MapRequest request = problem.groups().map(sites::withGroups).orElse(sites);
        run.say("Mapping");
        CostMap map =
                problem.solver().map(request.withListener(done -> run.say("Site " + done + " of " + sites.size())));
        return new Findings(
                map,
                Findings.ofAll(map.entries().stream().map(CostMap.Entry::status)),
                context -> context.withToday(problem.solver().locate(clients)));
    }

    private static Clients places(Candidates sites, Clients clients) {
        List<Point> places = sites.places();
        return Clients.builder(
                        Values.generate(places.size(), i -> places.get(i).x()),
                        Values.generate(places.size(), i -> places.get(i).y()))
                .ids(sites.ids()::get)
                .geographic(clients.isGeographic())
                .build();
    }
}
