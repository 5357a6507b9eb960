package org.invloc.core;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.invloc.api.Clients;
import org.invloc.api.Groups;
import org.invloc.api.LinearRow;
import org.invloc.api.Result;
import org.invloc.api.Round;
import org.invloc.api.Site;
import org.invloc.api.TradeOff;
import org.invloc.api.Values;
import org.invloc.api.Verdict;
import org.invloc.internal.core.planning.AllowedWeights;
import org.invloc.internal.core.planning.Settings;
import org.invloc.internal.core.questions.InverseQuestion;
import org.invloc.internal.core.questions.TradeOffSweep;
import org.invloc.internal.core.questions.Verifier;
import org.invloc.internal.core.shares.Listeners;
import org.invloc.internal.core.wiring.Wiring;

/** One inverse problem, with what only this call needs. Immutable. */
public final class SolveRequest {
    private final AllowedWeights allowed;
    private final Site target;
    private final UnaryOperator<Settings> goal;
    private final Listeners listeners;
    private final boolean wantsToday;

    private SolveRequest(
            AllowedWeights allowed,
            Site target,
            UnaryOperator<Settings> goal,
            Listeners listeners,
            boolean wantsToday) {
        this.allowed = allowed;
        this.target = target;
        this.goal = goal;
        this.listeners = listeners;
        this.wantsToday = wantsToday;
    }

    /** Asks what making this target optimal costs. */
    public static SolveRequest of(Clients clients, Site target) {
        return new SolveRequest(AllowedWeights.of(clients), target, UnaryOperator.identity(), Listeners.NONE, false);
    }

    /** Returns this request with rows that the new weights must also satisfy. */
    public SolveRequest withRows(List<LinearRow> rows) {
        return new SolveRequest(allowed.withRows(rows), target, goal, listeners, wantsToday);
    }

    /** Returns this request with groups of clients, each of which keeps its total weight. */
    public SolveRequest withGroups(Groups groups) {
        return new SolveRequest(allowed.withGroups(groups), target, goal, listeners, wantsToday);
    }

    /** Returns this request with a {@linkplain InverseSolver.Builder#within share}, in place of any share or budget. */
    public SolveRequest withShare(double share) {
        return new SolveRequest(allowed, target, settings -> settings.withShare(share), listeners, wantsToday);
    }

    /** Returns this request with a {@linkplain InverseSolver.Builder#budget budget}, in place of any share or budget. */
    public SolveRequest withBudget(double cost) {
        return new SolveRequest(allowed, target, settings -> settings.withBudget(cost), listeners, wantsToday);
    }

    /**
     * Returns this request with a listener, called on the solving thread after each round. A budget or a trade-off
     * solves for several shares, and counts the rounds of each from one.
     */
    public SolveRequest withListener(Consumer<Round> listener) {
        return new SolveRequest(allowed, target, goal, new Listeners(listener, listeners.progress()), wantsToday);
    }

    /** Returns this request with a listener for how a long search stands, in words for people. */
    public SolveRequest withProgress(Consumer<String> progress) {
        return new SolveRequest(allowed, target, goal, new Listeners(listeners.rounds(), progress), wantsToday);
    }

    /**
     * Returns this request, asking also {@linkplain Result#today() how the target stands today} and, if it cannot be
     * made optimal, {@linkplain Result.Infeasible#nearestShare() how near it can get}. The first takes a forward solve
     * and the second about a dozen inverse ones. Both come after the answer, in the time that it leaves.
     */
    public SolveRequest withToday() {
        return new SolveRequest(allowed, target, goal, listeners, true);
    }

    /** Returns a summary for logs, whose form may change. */
    @Override
    public String toString() {
        Groups groups = allowed.groups();
        return "target " + target + " for " + allowed.clients()
                + (allowed.rows().isEmpty() ? "" : ", " + allowed.rows().size() + " rows")
                + (groups == null ? "" : ", totals kept by " + groups.name());
    }

    Result solve(Wiring wiring) {
        return InverseQuestion.answer(wiring.with(goal), allowed, target, listeners, wantsToday);
    }

    TradeOff tradeOff(Wiring wiring, int steps) {
        return TradeOffSweep.run(wiring.with(goal), allowed, target, listeners, steps);
    }

    Verdict verify(Wiring wiring, Values weights, double violation) {
        return Verifier.verify(wiring.with(goal), allowed, target, weights, violation, listeners.progress());
    }
}
