package org.invloc.internal.core.questions;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.invloc.api.Clients;
import org.invloc.api.LimitKind;
import org.invloc.api.LimitReachedException;
import org.invloc.api.MoveRequest;
import org.invloc.api.MoveResult;
import org.invloc.api.Moves;
import org.invloc.api.Point;
import org.invloc.api.Provenance;
import org.invloc.api.Warning;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.MoveAnswer;
import org.invloc.api.spi.MoveSolver;
import org.invloc.api.spi.Provider;
import org.invloc.internal.core.checks.MoveCheck;
import org.invloc.internal.core.discovery.ProviderGuard;
import org.invloc.internal.core.discovery.ProviderKind;
import org.invloc.internal.core.planning.GivenParameters;
import org.invloc.internal.core.planning.Plan;
import org.invloc.internal.core.planning.ProviderSelector;
import org.invloc.internal.core.planning.WeightGoal;
import org.invloc.internal.core.wiring.SolverParts;
import org.invloc.internal.core.wiring.Wiring;

/** Asks a move solver, and gives its answer the status that the checks allow. */
public final class MoveQuestion {
    /** A client that ends this many times as far from the target as any stood has no sensible place. */
    private static final double ENDLESS = 1e4;

    private final MoveRequest request;
    private final ProviderGuard guard;
    private final MoveCheck check;
    private final MoveResult.Builder result;

    private MoveQuestion(MoveRequest request, SolverParts parts, MoveSolver mover, MoveResult.Builder result) {
        this.request = request;
        this.result = result;
        guard = new ProviderGuard(ProviderKind.MOVER.the(mover.id()));
        check = new MoveCheck(request, parts.subproblems(), guard);
    }

    /** Answers one request with the named move solver, or for {@code auto} the best that is fit. */
    public static MoveResult answer(Wiring wiring, String moverId, MoveRequest request) {
        Deadline deadline = wiring.settings().deadline();
        SolverParts parts = wiring.parts(WeightGoal.OPTIMAL, request.clients());
        Plan plan = parts.plan();
        MoveSolver mover = new ProviderSelector<>(wiring.installed(), ProviderKind.MOVER, MoveSolver.class)
                .pick(moverId, List.of(plan.setup()), MoveSolver::supports)
                .provider();
        parts.objective().checkSite(request.target(), request.clients());
        parts.objective().problem(request.clients(), deadline);
        MoveQuestion question = new MoveQuestion(request, parts, mover, startResult(wiring, plan, mover, request));
        try {
            deadline.check();
            return question.judge(question.guard.ask(() -> mover.solve(plan.setup(), request, deadline)));
        } catch (LimitReachedException e) {
            return question.result.limit(e.kind(), null);
        }
    }

    private static MoveResult.Builder startResult(Wiring wiring, Plan plan, MoveSolver mover, MoveRequest request) {
        GivenParameters given = new GivenParameters(wiring.settings().parameters());
        List<Provider> chosen = List.of(plan.objective(), plan.distance(), plan.subproblem(), mover);
        given.refuseMissing(chosen);
        Map<String, String> ids =
                new LinkedHashMap<>(plan.provenanceWithoutMaster().providers());
        ids.put("mover", mover.id());
        MoveResult.Builder result =
                MoveResult.builder(request, Provenance.of(ids).withParameters(given.usedBy(chosen)));
        // The plan's warnings about unused parameters count the master, and not the move solver.
        plan.warnings().stream()
                .filter(warning -> !warning.code().equals(GivenParameters.UNUSED))
                .forEach(result::warn);
        given.unusedBy(chosen, List.of()).forEach(result::warn);
        DistantTarget.warning(request.clients(), request.target()).ifPresent(result::warn);
        if (request.clients().weights().sum() == 0) {
            result.warn(new Warning(Warning.ALL_WEIGHTS_ZERO, "Every weight is zero, so all sites tie."));
        }
        return result;
    }

    private MoveResult judge(MoveAnswer answer) {
        double bound = check.lowerBound(answer.lowerBound());
        Optional<Moves> found = answer.moves().map(check::withinBounds);
        result.lowerBound(Math.min(bound, found.map(Moves::cost).orElse(bound)));
        found.flatMap(this::endlessMove).ifPresent(result::warn);
        Optional<LimitKind> limit = answer.limit();
        if (limit.isPresent()) {
            return result.limit(
                    limit.get(), found.filter(this::makeTheTargetOptimal).orElse(null));
        }
        if (found.isEmpty()) {
            return result.infeasible(answer.obstacle().orElseThrow(() -> guard.gave("neither moves nor a reason")));
        }
        Moves moves = found.get();
        List<Warning> doubts = Stream.of(check.doubtOfCost(moves, bound), check.doubtOfTarget(moves))
                .flatMap(Optional::stream)
                .toList();
        doubts.forEach(result::warn);
        return doubts.isEmpty() ? result.optimal(moves) : result.approximate(moves);
    }

    /** An interrupt would stop the forward solver at once, so it is held back for this one check. */
    private boolean makeTheTargetOptimal(Moves moves) {
        boolean interrupted = Thread.interrupted();
        try {
            return check.doubtOfTarget(moves).isEmpty();
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private Optional<Warning> endlessMove(Moves moves) {
        Clients clients = request.clients();
        double reach = 0;
        for (int i = 0; i < clients.size(); i++) {
            reach = Math.max(reach, fromTarget(clients.point(i)));
        }
        for (int i = 0; i < clients.size(); i++) {
            if (fromTarget(moves.place(i)) > ENDLESS * reach) {
                return Optional.of(new Warning(
                        "endless-move",
                        "Client \"" + clients.id(i) + "\" ends very far away, since nothing holds its move"
                                + " back. Give the move a price, or bound all moves with `max-move`."));
            }
        }
        return Optional.empty();
    }

    private double fromTarget(Point place) {
        return Math.abs(place.x() - request.target().x())
                + Math.abs(place.y() - request.target().y());
    }
}
