package org.invloc.internal.core.checks;

import com.google.inject.Inject;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.invloc.api.Clients;
import org.invloc.api.Detail;
import org.invloc.api.InvalidInputException;
import org.invloc.api.ProviderException;
import org.invloc.api.Score;
import org.invloc.api.Site;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Rival;
import org.invloc.api.spi.Scoring;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.Subproblem;
import org.invloc.api.spi.SubproblemSolver;
import org.invloc.api.spi.Ties;
import org.invloc.internal.core.discovery.ProviderGuard;
import org.invloc.internal.core.discovery.ProviderKind;
import org.jspecify.annotations.Nullable;

/** The forward problem for one set of clients: the chosen scoring and subproblem solver, with their answers checked. */
public final class CheckedSubproblem {
    /** Opens forward problems with the chosen solver. */
    public static final class Factory {
        private final SubproblemSolver<Site> solver;
        private final CheckedObjective objective;
        private final ProviderGuard guard;

        @Inject
        Factory(SubproblemSolver<Site> solver, CheckedObjective objective, Setup setup) {
            this.solver = solver;
            this.objective = objective;
            guard = new ProviderGuard(ProviderKind.SUBPROBLEM.the(solver.id()) + ", for \""
                    + setup.objective().id() + "\" under the norm \"" + setup.norm() + "\",");
        }

        /** Prepares for any number of searches, on one thread. */
        public CheckedSubproblem open(Problem problem) {
            return new CheckedSubproblem(this, problem);
        }

        /**
         * Prepares to search for a target's worst rivals.
         *
         * @throws InvalidInputException if the solver cannot
         */
        public CheckedDrift openDrift(Problem problem, Site target) {
            return new CheckedDrift(solver, guard, problem, target);
        }

        /** Puts the problem together, and opens it. */
        public CheckedSubproblem open(Clients clients, Deadline deadline, Consumer<String> progress) {
            return open(objective.problem(clients, deadline).withProgress(progress));
        }
    }

    private final Problem problem;
    private final CheckedObjective objective;
    private final ProviderGuard solver;
    private final Scoring<Site> scoring;
    private final Subproblem<Site> subproblem;

    /** Kept once it is proved, since a solve for a share starts from it, and so does today's standing. */
    private @Nullable Rival<Site> bestToday;

    private CheckedSubproblem(Factory factory, Problem problem) {
        this.problem = problem;
        objective = factory.objective;
        solver = factory.guard;
        scoring = objective.scoring(problem);
        subproblem = solver.ask(() -> factory.solver.open(problem, scoring));
    }

    /** Returns the problem that it was opened for. */
    public Problem problem() {
        return problem;
    }

    /** Finds the best site. */
    public Rival<Site> best(Values weights) {
        return search(weights, () -> subproblem.best(weights));
    }

    Rival<Site> challenge(Site target, Values weights, double share) {
        // An exact challenge may vouch for a site that only ties with the best, so it is not kept as today's best.
        return share == 0
                ? checked(solver.ask(() -> subproblem.challenge(target, weights, 0)))
                : search(weights, () -> subproblem.challenge(target, weights, share));
    }

    Rival<Site> screen(Site target, Values weights, double share) {
        return checked(solver.ask(() -> subproblem.screen(target, weights, share)));
    }

    List<Site> rivalsNear(List<Site> starts, Site target, Values weights, double share) {
        List<Site> rivals = solver.ask(() -> List.copyOf(subproblem.rivalsNear(starts, target, weights, share)));
        rivals.forEach(this::checkKind);
        return rivals;
    }

    @SuppressWarnings("ReferenceEquality") // Today's weights are passed on as they are, and comparing takes a pass.
    private Rival<Site> search(Values weights, Supplier<Rival<Site>> call) {
        boolean today = weights == problem.clients().weights();
        if (today && bestToday != null) {
            return bestToday;
        }
        Rival<Site> rival = checked(solver.ask(call));
        if (today && rival.isGlobal()) {
            bestToday = rival;
        }
        return rival;
    }

    private Rival<Site> checked(Rival<Site> rival) {
        checkKind(rival.site());
        return rival;
    }

    private void checkKind(Site site) {
        if (!problem.setup().objective().siteType().isInstance(site)) {
            throw solver.gave("the site " + site + ", which is of the wrong kind");
        }
    }

    double score(Site site, Values weights) {
        return finite(objective.guard().ask(() -> scoring.score(site, weights)), site);
    }

    /** Returns a site's score in the user's terms. */
    public Score describe(Site site, Values weights) {
        Score score = objective.guard().ask(() -> scoring.describe(site, weights));
        finite(score.value(), site);
        return score;
    }

    /** Returns the share by which the target trails a rival, which may be infinite. */
    public double gap(Site target, Site rival, Values weights) {
        double gap = objective.guard().ask(() -> scoring.gap(target, rival, weights));
        if (!(gap >= 0)) {
            throw objective.guard().gave(gap + " as the gap to " + rival);
        }
        return gap;
    }

    /** Returns how far apart two sites are. */
    public double separation(Site one, Site other) {
        return finite(objective.guard().ask(() -> scoring.separation(one, other)), other);
    }

    /** Tells whether every site scores the same under these weights, because all are zero. */
    public boolean allSitesTie(Values weights) {
        for (int i = 0; i < weights.size(); i++) {
            if (weights.get(i) != 0) {
                return false;
            }
        }
        return !objective.guard().ask(scoring::hasConstant);
    }

    /** Tells whether two sites this far apart differ only by the rounding of their coordinates, if they have any. */
    public boolean isTie(Site site, double separation) {
        return separation
                <= (site.coordinates().size() == 0
                        ? 0
                        : Ties.of(problem.clients(), site).length());
    }

    /** Returns what the objective can tell of a site whatever the weights. */
    public List<Detail> details(Site site) {
        return objective.details(() -> scoring.details(site), problem.clients());
    }

    /** Returns what the objective and the solver can tell of a best site. */
    public List<Detail> detailsOfBest(Site best, Values weights) {
        List<Detail> found = solver.ask(() -> List.copyOf(subproblem.details(best, weights)));
        return Stream.concat(details(best).stream(), objective.details(() -> found, problem.clients()).stream())
                .toList();
    }

    /** Tells whether the objective could solve for a share, whatever was asked this time. */
    public boolean takesShare() {
        return objective.takesShare();
    }

    CheckedObjective objective() {
        return objective;
    }

    ProviderException falseBest(Site claimed) {
        return solver.gave(claimed + " as the best site, though the target is better");
    }

    private double finite(double value, Site site) {
        if (!Double.isFinite(value)) {
            throw objective.guard().gave(value + " for " + site);
        }
        return value;
    }
}
