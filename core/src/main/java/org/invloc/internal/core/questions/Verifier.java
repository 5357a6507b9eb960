package org.invloc.internal.core.questions;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.LinearRow;
import org.invloc.api.Nouns;
import org.invloc.api.Numbers;
import org.invloc.api.Provenance;
import org.invloc.api.Score;
import org.invloc.api.Site;
import org.invloc.api.Values;
import org.invloc.api.Verdict;
import org.invloc.api.Warning;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Formulation;
import org.invloc.internal.core.checks.BoundCheck;
import org.invloc.internal.core.checks.Challenge;
import org.invloc.internal.core.checks.CheckedSubproblem;
import org.invloc.internal.core.checks.OptimalityCheck;
import org.invloc.internal.core.checks.RowTolerance;
import org.invloc.internal.core.loop.WeightWarnings;
import org.invloc.internal.core.planning.AllowedWeights;
import org.invloc.internal.core.planning.Settings;
import org.invloc.internal.core.planning.SideRows;
import org.invloc.internal.core.wiring.SolverParts;
import org.invloc.internal.core.wiring.Wiring;
import org.jspecify.annotations.Nullable;

/** Judges weights from any source: by their bounds, the side rows, and the rows that the exact method stops on. */
public final class Verifier {
    /** Of more broken bounds or groups, only the number is given. */
    private static final int BREACHES_NAMED = 5;

    private final Settings settings;
    private final SolverParts parts;
    private final AllowedWeights allowed;
    private final Site target;
    private final Clients clients;
    private final Values weights;
    private final List<String> objections = new ArrayList<>();

    private Verifier(Wiring wiring, AllowedWeights allowed, Site target, Values weights) {
        this.allowed = allowed;
        this.target = target;
        this.weights = weights;
        settings = wiring.settings();
        parts = wiring.parts(settings.goal(), AllowedWeights.of(allowed.clients()));
        clients = settings.priced(allowed.clients());
    }

    /** Judges weights, allowing each row at least this violation. */
    public static Verdict verify(
            Wiring wiring,
            AllowedWeights allowed,
            Site target,
            Values weights,
            double violation,
            Consumer<String> progress) {
        if (wiring.settings().budget().isPresent()) {
            throw new InvalidInputException("Weights are verified for a share, not for a `budget`. Give the share that"
                    + " the budget bought as `within`, and compare the cost.");
        }
        return new Verifier(wiring, allowed, target, weights)
                .verdict(violation, progress, wiring.settings().deadline());
    }

    private Verdict verdict(double violation, Consumer<String> progress, Deadline deadline) {
        parts.objective().checkSite(target, clients);
        checkInput(violation);
        RowTolerance tolerance = RowTolerance.of(clients, target).atLeast(violation);
        SideRows sideRows = new SideRows(settings, allowed);
        objectToBounds(tolerance);
        objections.addAll(breaches(sideRows.others(), tolerance));
        object(breaches(sideRows.ofGroups(), tolerance), "groups do not keep their totals");
        List<Warning> warnings = new ArrayList<>(parts.plan().warnings());
        CheckedSubproblem subproblem = parts.subproblems()
                .open(parts.objective().exactProblem(clients, deadline).withProgress(progress));
        if (subproblem.allSitesTie(weights)) {
            warnings.add(WeightWarnings.ALL_ZERO);
        }
        DistantTarget.warning(clients, target).ifPresent(warnings::add);
        // A negative weight is objection enough, and no subproblem solver has to cope with one.
        boolean negative = IntStream.range(0, weights.size()).anyMatch(i -> weights.get(i) < 0);
        Site better = negative ? null : betterSite(subproblem, tolerance);
        Provenance provenance = parts.plan().provenanceWithoutMaster(allowed.groups());
        Verdict verdict = Verdict.of(target, settings.cost().total(clients, weights), objections, provenance)
                .withWarnings(warnings);
        return better == null ? verdict : verdict.withBetterSite(better);
    }

    private void checkInput(double violation) {
        if (weights.size() != clients.size()) {
            throw new InvalidInputException(
                    "There are " + weights.size() + Nouns.of(clients).in(" weights for ") + clients.size()
                            + Nouns.of(clients).in(" clients. Give one for each client."));
        }
        double largest = 0;
        for (int i = 0; i < weights.size(); i++) {
            largest = Math.max(largest, weights.get(i));
            if (!(Math.abs(weights.get(i)) <= Clients.LARGEST_NUMBER)) {
                throw new InvalidInputException(Nouns.of(clients).in("Client \"") + clients.id(i)
                        + Nouns.of(clients).in("\" has the new weight ") + weights.get(i)
                        + ". Give a number of at most " + Numbers.brief(Clients.LARGEST_NUMBER) + ".");
            }
        }
        if (largest > 0 && largest < 1 / Clients.LARGEST_NUMBER) {
            throw new InvalidInputException("The largest new weight is " + Numbers.brief(largest)
                    + ", too small to compute with. Give the numbers in a smaller unit.");
        }
        if (!(violation >= 0 && violation < 1)) {
            throw new InvalidInputException(
                    "The tolerance is " + Numbers.brief(violation) + ". Give a share below 1, such as 1e-4.");
        }
    }

    private void objectToBounds(RowTolerance tolerance) {
        int count = 0;
        int client = BoundCheck.firstBroken(clients, weights, 0, tolerance.enough());
        for (; client >= 0; client = BoundCheck.firstBroken(clients, weights, client + 1, tolerance.enough())) {
            if (++count <= BREACHES_NAMED) {
                objections.add("A bound is broken: " + BoundCheck.describe(clients, weights, client) + ".");
            }
        }
        if (count > BREACHES_NAMED) {
            objections.add("In all, " + count + " bounds are broken.");
        }
    }

    private List<String> breaches(List<LinearRow> rows, RowTolerance tolerance) {
        List<String> breaches = new ArrayList<>();
        for (LinearRow row : rows) {
            double violation = row.violation(weights);
            if (violation > tolerance.enough()) {
                breaches.add(Nouns.of(clients).in("The weights break the condition that ") + row.name() + ", by "
                        + Numbers.brief(violation, 2) + " of its size.");
            }
        }
        return breaches;
    }

    private void object(List<String> breaches, String summary) {
        objections.addAll(breaches.subList(0, Math.min(BREACHES_NAMED, breaches.size())));
        if (breaches.size() > BREACHES_NAMED) {
            objections.add("In all, " + breaches.size() + " " + summary + ".");
        }
    }

    private @Nullable Site betterSite(CheckedSubproblem subproblem, RowTolerance tolerance) {
        Formulation<Site> formulation =
                parts.objective().exactFormulation(parts.plan().formulation());
        OptimalityCheck check = new OptimalityCheck(subproblem, formulation, target, settings.within(), tolerance);
        Challenge challenge = check.examine(weights);
        if (check.withstands(challenge)) {
            if (!challenge.rival().isGlobal()) {
                objections.add(OptimalityCheck.NOT_GLOBAL.message());
            }
            return null;
        }
        Site better = subproblem.best(weights).site();
        objections.add(defeat(subproblem, better, challenge.gap()));
        return better;
    }

    private String defeat(CheckedSubproblem subproblem, Site better, double violation) {
        Score own = subproblem.describe(target, weights);
        Score best = subproblem.describe(better, weights);
        String name = clients.nameOf(better);
        String rival = name.equals(clients.nameOf(target)) ? "a site right beside it" : name;
        String claim = "The target is not optimal: " + rival + " is better.";
        if (settings.within() > 0) {
            double gap = subproblem.gap(target, better, weights);
            claim = "The target is not within " + Numbers.brief(100 * settings.within()) + "% of the best site: "
                    + rival + " is better" + (Double.isFinite(gap) ? " by " + Numbers.brief(100 * gap, 9) + "%." : ".");
        }
        String bestValue = Numbers.brief(best.value(), 12);
        String ownValue = Numbers.brief(own.value(), 12);
        String scores = " Its " + best.label() + " is " + bestValue + " against the target's " + ownValue + ".";
        return bestValue.equals(ownValue)
                ? claim + scores
                        + Nouns.of(clients)
                                .in(
                                        " Those are too close to show it, but the weights miss a condition for the target by ")
                        + Numbers.brief(100 * violation, 2) + "%."
                : claim + scores;
    }
}
