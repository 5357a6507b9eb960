package org.invloc.core;

import org.invloc.api.ProviderException;
import org.invloc.api.Score;
import org.invloc.api.Site;
import org.invloc.api.Values;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Rival;
import org.invloc.api.spi.Scoring;
import org.invloc.api.spi.Subproblem;

/** The chosen objective and subproblem solver on one set of clients, with their answers checked. */
final class Contest {
    private final Suspect objective;
    private final Suspect solver;
    private final Class<?> siteType;
    private final Scoring<Site> scoring;
    private final Subproblem<Site> subproblem;

    Contest(Plan plan, Problem problem) {
        objective = plan.objectiveSuspect();
        solver = new Suspect(Role.SUBPROBLEM.the(plan.subproblem().id()) + ", for \""
                + plan.objective().id() + "\" under the norm \"" + plan.setup().norm() + "\",");
        siteType = plan.objective().siteType();
        scoring = objective.ask(() -> plan.objective().scoring(problem));
        subproblem = solver.ask(() -> plan.subproblem().open(problem, scoring));
    }

    Rival<Site> best(Values weights) {
        return checked(solver.ask(() -> subproblem.best(weights)));
    }

    Rival<Site> challenge(Site target, Values weights) {
        return checked(solver.ask(() -> subproblem.challenge(target, weights)));
    }

    private Rival<Site> checked(Rival<Site> rival) {
        if (!siteType.isInstance(rival.site())) {
            throw solver.gave("the site " + rival.site() + ", which is of the wrong kind");
        }
        return rival;
    }

    double score(Site site, Values weights) {
        return finite(objective.ask(() -> scoring.score(site, weights)), site);
    }

    Score describe(Site site, Values weights) {
        Score score = objective.ask(() -> scoring.describe(site, weights));
        finite(score.value(), site);
        return score;
    }

    double separation(Site one, Site other) {
        return finite(objective.ask(() -> scoring.separation(one, other)), other);
    }

    ProviderException falseBest(Site claimed) {
        return solver.gave(claimed + " as the best site, though the target is better");
    }

    private double finite(double value, Site site) {
        if (!Double.isFinite(value)) {
            throw objective.gave(value + " for " + site);
        }
        return value;
    }
}
