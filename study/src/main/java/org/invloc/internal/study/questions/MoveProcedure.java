package org.invloc.internal.study.questions;

import static org.invloc.api.Option.Section.MOVES;
import static org.invloc.api.Option.Section.TARGET;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.invloc.api.Clients;
import org.invloc.api.Heading;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Mobility;
import org.invloc.api.MoveRequest;
import org.invloc.api.MoveResult;
import org.invloc.api.Option;
import org.invloc.api.Options;
import org.invloc.api.Point;
import org.invloc.api.SolverOptions;
import org.invloc.api.Values;
import org.invloc.api.spi.Distance;
import org.invloc.api.spi.MoveSolver;
import org.invloc.api.spi.Objective;
import org.invloc.api.spi.Parameters;
import org.invloc.api.spi.Setup;
import org.invloc.core.Catalog;
import org.invloc.core.ClientMover;
import org.invloc.internal.study.inputs.LoadedProblem;
import org.invloc.internal.study.inputs.StudyOptions;
import org.invloc.internal.study.inputs.StudyRun;

/** Finds the cheapest moves of clients. */
public final class MoveProcedure implements Procedure {
    @Override
    public boolean takes(Option<?> option) {
        return option.isIn(TARGET, MOVES) && !option.equals(StudyOptions.TARGET_SITES);
    }

    @Override
    public Findings answer(StudyRun run) {
        LoadedProblem problem = load(run);
        if (problem.hasCandidates()) {
            throw new InvalidInputException(
                    "The nodes of a graph cannot move. To change their weights, use solve with `target-sites A,B`.");
        }
        if (!(problem.target() instanceof Point target)) {
            throw new InvalidInputException("Moves make a point optimal, not a line. Give `target X,Y`.");
        }
        run.say("Searching");
        MoveResult result = ClientMover.of(problem.solver(), run.options().get(StudyOptions.MOVER))
                .move(MoveRequest.of(withAmounts(problem.file().mobility(), run.options()), target));
        Clients clients = problem.clients();
        return new Findings(
                result,
                result.status(),
                context -> context.withToday(
                        problem.solver().locate(clients), problem.solver().score(clients, target)));
    }

    /** Applies the options that set one price or bound for all clients and headings. */
    private static Mobility withAmounts(Mobility read, Options options) {
        Optional<Values> prices = options.find(StudyOptions.MOVE_COST).map(price -> price.of(read.clients()));
        Optional<Values> bounds = options.find(StudyOptions.MAX_MOVE).map(bound -> bound.of(read.clients()));
        Mobility mobility = read;
        for (Heading heading : Heading.values()) {
            mobility = prices.isPresent() ? mobility.withPrices(heading, prices.get()) : mobility;
            mobility = bounds.isPresent() ? mobility.withBounds(heading, bounds.get()) : mobility;
        }
        return mobility;
    }

    /** It is no use asking for an objective's parameters if no move solver would then take that objective. */
    private static LoadedProblem load(StudyRun run) {
        try {
            return run.load();
        } catch (InvalidInputException e) {
            List<Optional<String>> refusals = setup(run.options(), run.catalog()).stream()
                    .flatMap(setup -> run.catalog().providers(MoveSolver.class).stream()
                            .map(mover -> mover.supports(setup).refusal()))
                    .distinct()
                    .toList();
            if (refusals.size() != 1 || refusals.get(0).isEmpty()) {
                throw e;
            }
            throw new InvalidInputException(
                    "Every installed move solver " + refusals.get(0).get() + ". Change the settings, or add one.", e);
        }
    }

    /** Returns the named objective under the named norm, if both are installed. */
    private static Optional<Setup> setup(Options options, Catalog catalog) {
        String id = options.find(SolverOptions.OBJECTIVE).orElse("");
        String norm = options.find(SolverOptions.NORM).orElse("l2");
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
