package org.invloc.core;

import java.util.ArrayList;
import java.util.List;
import org.invloc.api.Clients;
import org.invloc.api.Location;
import org.invloc.api.Score;
import org.invloc.api.Site;
import org.invloc.api.Warning;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Rival;

/** Answers questions about today's weights. */
final class ForwardSolver {
    private final Plan plan;

    ForwardSolver(Plan plan) {
        this.plan = plan;
    }

    Location locate(Clients clients, Deadline deadline) {
        deadline.check();
        Contest contest = new Contest(plan, plan.problem(clients, deadline));
        Rival<Site> best = contest.best(clients.weights());
        List<Warning> warnings = new ArrayList<>(plan.warnings());
        if (Warnings.ifAllZero(clients.weights()).isPresent()) {
            warnings.add(new Warning(Warning.ALL_WEIGHTS_ZERO, "Every weight is zero, so all sites tie."));
        }
        if (!best.isGlobal()) {
            warnings.add(Warnings.NOT_GLOBAL);
        }
        Score score = contest.describe(best.site(), clients.weights());
        Location location = best.isGlobal()
                ? Location.optimal(best.site(), score, plan.provenanceWithoutMaster())
                : Location.approximate(best.site(), score, plan.provenanceWithoutMaster());
        return location.withWarnings(warnings);
    }

    Score score(Clients clients, Site site) {
        plan.checkSite(site, clients);
        return new Contest(plan, plan.problem(clients, Deadline.none())).describe(site, clients.weights());
    }
}
