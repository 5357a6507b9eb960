package org.invloc.internal.core.questions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.invloc.api.Clients;
import org.invloc.api.Heading;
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
import org.invloc.internal.core.planning.AllowedWeights;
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
    private final MovePlane plane;
    private final ProviderGuard guard;
    private final MoveCheck check;
    private final Provenance provenance;
    private final List<Warning> warnings = new ArrayList<>();

    private MoveQuestion(MoveRequest request, SolverParts parts, MoveSolver mover, GivenParameters given) {
        this.request = request;
        plane = MovePlane.of(request);
        guard = new ProviderGuard(ProviderKind.MOVER.the(mover.id()));
        check = new MoveCheck(plane.request(), parts.subproblems(), guard);
        Plan plan = parts.plan();
        List<Provider> chosen = List.of(plan.objective(), plan.distance(), plan.subproblem(), mover);
        given.refuseMissing(chosen);
        Map<String, String> ids =
                new LinkedHashMap<>(plan.provenanceWithoutMaster().providers());
        ids.put("mover", mover.id());
        provenance = Provenance.of(ids).withParameters(given.usedBy(chosen));
        // The plan's warnings about unused parameters count the master, and not the move solver.
        plan.warnings().stream()
                .filter(warning -> !warning.code().equals(GivenParameters.UNUSED))
                .forEach(warnings::add);
        warnings.addAll(given.unusedBy(chosen, List.of()));
        DistantTarget.warning(request.clients(), request.target()).ifPresent(warnings::add);
        if (request.clients().weights().sum() == 0) {
            warnings.add(new Warning(Warning.ALL_WEIGHTS_ZERO, "Every weight is zero, so all sites tie."));
        }
    }

    /** Answers one request with the named move solver, or for {@code auto} the best that is fit. */
    public static MoveResult answer(Wiring wiring, String moverId, MoveRequest request) {
        Deadline deadline = wiring.settings().deadline();
        SolverParts parts = wiring.parts(WeightGoal.OPTIMAL, AllowedWeights.of(request.clients()));
        Plan plan = parts.plan();
        MoveSolver mover = new ProviderSelector<>(wiring.installed(), ProviderKind.MOVER, MoveSolver.class)
                .pick(moverId, List.of(plan.setup()), MoveSolver::supports)
                .provider();
        parts.objective().checkSite(request.target(), request.clients());
        parts.objective().problem(request.clients(), deadline);
        GivenParameters given = new GivenParameters(wiring.settings().parameters());
        return new MoveQuestion(request, parts, mover, given).ask(mover, plan, deadline);
    }

    private MoveResult ask(MoveSolver mover, Plan plan, Deadline deadline) {
        MoveResult result;
        try {
            deadline.check();
            result = judge(guard.ask(() -> mover.solve(plan.setup(), plane.request(), deadline)));
        } catch (LimitReachedException e) {
            result = MoveResult.limit(request, e.kind(), null, 0, provenance);
        }
        return result.withWarnings(warnings);
    }

    private MoveResult judge(MoveAnswer answer) {
        double claimed = check.lowerBound(answer.lowerBound());
        Optional<Moves> flat = answer.moves().map(check::withinBounds);
        Optional<Moves> found = flat.map(plane::inOwnCoordinates);
        double bound = Math.min(claimed, found.map(Moves::cost).orElse(claimed));
        flat.flatMap(this::endlessMove).ifPresent(warnings::add);
        Optional<LimitKind> limit = answer.limit();
        if (limit.isPresent()) {
            Moves working = found.filter(this::makeTheTargetOptimal).orElse(null);
            return MoveResult.limit(request, limit.get(), working, bound, provenance);
        }
        if (found.isEmpty()) {
            String obstacle = answer.obstacle().orElseThrow(() -> guard.gave("neither moves nor a reason"));
            return MoveResult.infeasible(request, obstacle, bound, provenance);
        }
        Moves moves = found.get();
        List<Warning> doubts = Stream.of(
                        check.doubtOfCost(flat.orElseThrow(), claimed), check.doubtOfTarget(request, moves))
                .flatMap(Optional::stream)
                .toList();
        warnings.addAll(doubts);
        return doubts.isEmpty()
                ? MoveResult.optimal(request, moves, bound, provenance)
                : MoveResult.approximate(request, moves, bound, provenance);
    }

    /** An interrupt would stop the forward solver at once, so it is held back for this one check. */
    private boolean makeTheTargetOptimal(Moves moves) {
        boolean interrupted = Thread.interrupted();
        try {
            return check.doubtOfTarget(request, moves).isEmpty();
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    private Optional<Warning> endlessMove(Moves moves) {
        Clients clients = plane.request().clients();
        double reach = 0;
        for (int i = 0; i < clients.size(); i++) {
            reach = Math.max(reach, fromTarget(clients.point(i)));
        }
        for (int i = 0; i < clients.size(); i++) {
            if (fromTarget(moves.place(i)) > ENDLESS * reach && goesUnchecked(i, moves.place(i))) {
                return Optional.of(new Warning(
                        "endless-move",
                        "Client \"" + clients.id(i) + "\" ends very far away, since nothing holds its move"
                                + " back. Give the move a price, or bound all moves with `max-move`."));
            }
        }
        return Optional.empty();
    }

    /** A light client may also go very far at a price, or up to a bound, to balance a heavy one. */
    private boolean goesUnchecked(int client, Point place) {
        Point home = plane.request().clients().point(client);
        double east = place.x() - home.x();
        double north = place.y() - home.y();
        return (east != 0 && isUnchecked(client, east > 0 ? Heading.EAST : Heading.WEST))
                || (north != 0 && isUnchecked(client, north > 0 ? Heading.NORTH : Heading.SOUTH));
    }

    private boolean isUnchecked(int client, Heading way) {
        return request.mobility().price(way, client) == 0
                && request.mobility().bound(way, client) == Double.POSITIVE_INFINITY;
    }

    private double fromTarget(Point place) {
        Point target = plane.request().target();
        return Math.abs(place.x() - target.x()) + Math.abs(place.y() - target.y());
    }
}
