package org.invloc.internal.core.checks;

import java.util.Optional;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Site;
import org.invloc.api.Values;
import org.invloc.api.spi.BentSum;
import org.invloc.api.spi.DriftSearch;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Rival;
import org.invloc.api.spi.SubproblemSolver;
import org.invloc.internal.core.discovery.ProviderGuard;

/** The chosen solver's search for one target's worst rivals, with its answers checked. */
public final class CheckedDrift {
    private final ProviderGuard guard;
    private final Problem problem;
    private final DriftSearch<Site> search;
    private final BentSum<Site> sum;

    CheckedDrift(SubproblemSolver<Site> solver, ProviderGuard guard, Problem problem, Site target) {
        this.guard = guard;
        this.problem = problem;
        search = guard.ask(() -> solver.openDrift(problem, target))
                .orElseThrow(() -> new InvalidInputException("The risk of the objective \""
                        + problem.setup().objective().id() + "\" cannot be assessed: its solver \"" + solver.id()
                        + "\" cannot find the worst rival under all drifts of the weights. Choose another `objective`"
                        + " or `subproblem`, or locate the best site under each forecast that matters."));
        sum = guard.ask(() -> BentSum.of(problem, search.terms(), target));
    }

    /** Searches for a site with a positive excess, as {@link DriftSearch#worst} does. */
    public Rival<Site> worst(double drift, double share, Site start) {
        problem.deadline().check();
        Rival<Site> rival = guard.ask(() -> search.worst(sum.at(drift, share), start));
        if (!problem.setup().objective().siteType().isInstance(rival.site())) {
            throw guard.gave("the site " + rival.site() + ", which is of the wrong kind");
        }
        if (!Double.isFinite(guard.ask(() -> sum.at(drift, share).excess(rival.site())))) {
            throw guard.gave("a term that is not finite for " + rival.site());
        }
        return rival;
    }

    /** Returns the step from the target that needs the least drift, as {@link DriftSearch#firstStep} does. */
    public Optional<DriftSearch.FirstStep<Site>> firstStep() {
        Optional<DriftSearch.FirstStep<Site>> step = guard.ask(search::firstStep);
        if (step.isPresent() && !(step.get().drift() >= 0)) {
            throw guard.gave("the drift " + step.get().drift() + " for a first step");
        }
        return step;
    }

    /** Returns the weights within a drift that favour a rival most at a share. */
    public Values worstWeights(double drift, double share, Site rival) {
        return guard.ask(() -> sum.at(drift, share).worstWeights(rival));
    }

    /** Returns the drift beyond which a rival can lead by more than a share. */
    public double breakingDrift(double share, Site rival) {
        return guard.ask(() -> sum.at(0, share).breakingDrift(rival));
    }

    /** Returns the bound on the gap that a search for this drift and share has left, which may be infinite. */
    public double gapBound(double drift, double share, Rival<Site> answer) {
        return answer.bound()
                .map(excess -> guard.ask(() -> sum.at(drift, share).gapBound(excess.value())))
                .orElse(Double.POSITIVE_INFINITY);
    }
}
