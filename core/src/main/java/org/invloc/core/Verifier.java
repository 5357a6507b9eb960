package org.invloc.core;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.LinearRow;
import org.invloc.api.Method;
import org.invloc.api.Numbers;
import org.invloc.api.Row;
import org.invloc.api.Score;
import org.invloc.api.Site;
import org.invloc.api.Values;
import org.invloc.api.Verdict;
import org.invloc.api.Warning;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Formulation;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Setup;
import org.invloc.internal.api.Underflow;
import org.jspecify.annotations.Nullable;

/** Judges weights from any source: by their bounds, the side rows, and the rows that the exact method stops on. */
final class Verifier {
    private static final int BOUNDS_NAMED = 5;

    private final Settings settings;
    private final Plan plan;

    Verifier(Settings settings, Plan plan) {
        this.settings = settings;
        this.plan = plan;
    }

    Verdict verify(SolveRequest request, Values weights, double allowed, Deadline deadline) {
        Clients clients = request.clients();
        plan.checkSite(request.target(), clients);
        checkInput(clients, weights, allowed);
        Tolerance tolerance = Tolerance.of(clients, request.target()).atLeast(allowed);
        List<String> objections = brokenBounds(clients, weights, tolerance);
        for (LinearRow row : settings.sideRows(clients, request.rows())) {
            double violation = row.violation(weights);
            if (violation > tolerance.enough()) {
                objections.add("The weights break the condition that " + row.name() + ", by "
                        + Numbers.brief(violation, 2) + " of its size.");
            }
        }
        List<Warning> warnings = new ArrayList<>(plan.warnings());
        Warnings.ifAllZero(weights).ifPresent(warnings::add);
        // A negative weight is objection enough, and no subproblem solver has to cope with one.
        boolean negative = IntStream.range(0, weights.size()).anyMatch(i -> weights.get(i) < 0);
        Site better = negative ? null : betterSite(request, weights, tolerance, deadline, objections);
        Verdict verdict = Verdict.of(
                        settings.cost().total(clients, weights), objections, plan.provenanceWithoutMaster())
                .withWarnings(warnings);
        return better == null ? verdict : verdict.withBetterSite(better);
    }

    private static void checkInput(Clients clients, Values weights, double allowed) {
        if (weights.size() != clients.size()) {
            throw new InvalidInputException("There are " + weights.size() + " weights for " + clients.size()
                    + " clients. Give one for each client.");
        }
        double largest = 0;
        for (int i = 0; i < weights.size(); i++) {
            largest = Math.max(largest, weights.get(i));
            if (!(Math.abs(weights.get(i)) <= Clients.LARGEST_NUMBER)) {
                throw new InvalidInputException("Client \"" + clients.id(i) + "\" has the new weight " + weights.get(i)
                        + ". Give a number of at most " + Numbers.brief(Clients.LARGEST_NUMBER) + ".");
            }
        }
        Underflow.refuse("new weight", largest);
        if (!(allowed >= 0 && allowed < 1)) {
            throw new InvalidInputException(
                    "The tolerance is " + Numbers.brief(allowed) + ". Give a share below 1, such as 1e-4.");
        }
    }

    private static List<String> brokenBounds(Clients clients, Values weights, Tolerance tolerance) {
        List<String> objections = new ArrayList<>();
        int count = 0;
        int client = Bounds.firstBroken(clients, weights, 0, tolerance.enough());
        for (; client >= 0; client = Bounds.firstBroken(clients, weights, client + 1, tolerance.enough())) {
            if (++count <= BOUNDS_NAMED) {
                objections.add("A bound is broken: " + Bounds.describe(clients, weights, client) + ".");
            }
        }
        if (count > BOUNDS_NAMED) {
            objections.add("In all, " + count + " bounds are broken.");
        }
        return objections;
    }

    private @Nullable Site betterSite(
            SolveRequest request, Values weights, Tolerance tolerance, Deadline deadline, List<String> objections) {
        Setup exact = plan.setup().with(Method.EXACT);
        Suspect objective = plan.objectiveSuspect();
        Problem problem = objective.ask(() -> Problem.of(exact, request.clients(), deadline));
        Formulation<Site> formulation = settings.method() == Method.EXACT
                ? plan.formulation()
                : objective.ask(() -> plan.objective().formulations(exact).get(0));
        Judge judge = new Judge(plan, formulation, problem, request.target(), tolerance);
        double gap = 0;
        for (Row row : judge.firstRows()) {
            gap = Math.max(gap, plan.violation(row, weights));
        }
        Challenge challenge = judge.challenge(weights);
        gap = Math.max(gap, challenge.gap());
        if (gap <= tolerance.enough() && !challenge.wins()) {
            if (!challenge.rival().isGlobal()) {
                objections.add(Warnings.NOT_GLOBAL.message());
            }
            return null;
        }
        Site better = judge.contest().best(weights).site();
        Score own = judge.contest().describe(request.target(), weights);
        Score best = judge.contest().describe(better, weights);
        String name = request.clients().nameOf(better);
        boolean near = name.equals(request.clients().nameOf(request.target()));
        objections.add("The target is not optimal: " + (near ? "a site right beside it" : name) + " is better. Its "
                + best.label() + " is "
                + Numbers.brief(best.value(), 12) + " against the target's " + Numbers.brief(own.value(), 12)
                + ", and a row is missed by " + Numbers.brief(gap, 2) + " of its size.");
        return better;
    }
}
