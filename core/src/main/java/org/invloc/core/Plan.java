package org.invloc.core;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Line;
import org.invloc.api.LinearRow;
import org.invloc.api.Numbers;
import org.invloc.api.Provenance;
import org.invloc.api.Row;
import org.invloc.api.Site;
import org.invloc.api.Values;
import org.invloc.api.Warning;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Formulation;
import org.invloc.api.spi.MasterRequest;
import org.invloc.api.spi.MasterSolver;
import org.invloc.api.spi.Objective;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.SubproblemSolver;

/** The providers chosen for a solver. Each is held with the site type erased, and targets are checked against it. */
record Plan(
        Setup setup,
        SubproblemSolver<Site> subproblem,
        Formulation<Site> formulation,
        MasterSolver master,
        MasterRequest masterRequest,
        Provenance provenance,
        List<Warning> warnings) {

    @SuppressWarnings("unchecked") // Every site that reaches it has passed checkSite.
    static Objective<Site> objectiveOf(Setup setup) {
        return (Objective<Site>) setup.objective();
    }

    Objective<Site> objective() {
        return objectiveOf(setup);
    }

    Problem problem(Clients clients, Deadline deadline) {
        return new Suspect(Role.NORM.the(setup.norm())).ask(() -> Problem.of(setup, clients, deadline));
    }

    /** The objective calls the metric, so a fault may be either's. */
    Suspect objectiveSuspect() {
        return new Suspect(Role.OBJECTIVE.the(objective().id()) + " under the norm \"" + setup.norm() + "\"");
    }

    /** Measures a row, which may be the objective's own kind or hold its numbers. */
    double violation(Row row, Values weights) {
        double violation = row instanceof LinearRow
                ? row.violation(weights)
                : objectiveSuspect().ask(() -> row.violation(weights));
        if (!Double.isFinite(violation)) {
            throw objectiveSuspect().gave("a row with a number that is not finite");
        }
        return violation;
    }

    Provenance provenanceWithoutMaster() {
        Map<String, String> providers = new LinkedHashMap<>(provenance.providers());
        providers.remove("master");
        return Provenance.of(providers)
                .withParameters(provenance.parameters())
                .withChanges(provenance.cost(), provenance.keepsTotal())
                .withMethod(provenance.method());
    }

    void checkSite(Site site, Clients clients) {
        Class<?> wanted = objective().siteType();
        if (!wanted.isInstance(site)) {
            throw new InvalidInputException(Role.OBJECTIVE.the(objective().id()) + " locates a "
                    + wanted.getSimpleName().toLowerCase(Locale.ROOT) + ", but the target is " + site + ". Give "
                    + (wanted == Line.class ? "two points, as in --target X1,Y1,X2,Y2." : "one, as in --target X,Y."));
        }
        Values coordinates = site.coordinates();
        for (int i = 0; i < coordinates.size(); i++) {
            String name = !clients.isGeographic() ? "coordinate" : i % 2 == 0 ? "longitude" : "latitude";
            double limit = !clients.isGeographic() ? Clients.LARGEST_NUMBER : i % 2 == 0 ? 360 : 90;
            if (Math.abs(coordinates.get(i)) > limit) {
                throw new InvalidInputException("The target's " + name + " is " + Numbers.brief(coordinates.get(i), 10)
                        + ", but must lie between " + Numbers.brief(-limit) + " and " + Numbers.brief(limit) + "."
                        + (name.equals("latitude") ? " Check whether latitude and longitude are swapped." : ""));
            }
        }
    }
}
