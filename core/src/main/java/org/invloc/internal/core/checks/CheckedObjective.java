package org.invloc.internal.core.checks;

import com.google.inject.Inject;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.invloc.api.Attachment;
import org.invloc.api.Clients;
import org.invloc.api.Detail;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Line;
import org.invloc.api.LinearRow;
import org.invloc.api.Method;
import org.invloc.api.Numbers;
import org.invloc.api.Point;
import org.invloc.api.Row;
import org.invloc.api.Site;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Distance;
import org.invloc.api.spi.Formulation;
import org.invloc.api.spi.Objective;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Scoring;
import org.invloc.api.spi.Setup;
import org.invloc.internal.api.proof.WeightsCheck;
import org.invloc.internal.core.discovery.ProviderGuard;
import org.invloc.internal.core.discovery.ProviderKind;
import org.invloc.internal.core.planning.Settings;

/** The chosen objective under the chosen distance. It checks what they are given, and the rows that they give. */
public final class CheckedObjective {
    private final Objective<Site> objective;
    private final Setup setup;
    private final ProviderGuard guard;
    private final ProviderGuard distanceGuard;

    @Inject
    CheckedObjective(Objective<Site> objective, Distance distance, Setup setup) {
        this.objective = objective;
        this.setup = setup;
        // The objective calls the metric, so a fault may be either's.
        guard = new ProviderGuard(
                ProviderKind.OBJECTIVE.the(objective.id()) + " under the norm \"" + setup.norm() + "\"");
        distanceGuard = new ProviderGuard(ProviderKind.NORM.the(distance.id()));
    }

    /**
     * Puts the problem for these clients together.
     *
     * @throws InvalidInputException if they have no distances
     */
    public Problem problem(Clients clients, Deadline deadline) {
        return problem(setup, clients, deadline);
    }

    /** Puts the problem together by which weights are judged, whichever method found them. */
    public Problem exactProblem(Clients clients, Deadline deadline) {
        return problem(setup.with(Method.EXACT), clients, deadline);
    }

    private Problem problem(Setup chosen, Clients clients, Deadline deadline) {
        boolean hasDistances = clients.hasPlaces();
        for (Attachment attachment : clients.attachments()) {

            hasDistances |= attachment.distanceName().isPresent();
        }
        if (!hasDistances) {
            throw new InvalidInputException(ProviderKind.NORM.the(setup.norm())
                    + " needs coordinates, but the clients have none. Give their places, or their distances.");
        }
        return distanceGuard.ask(() -> Problem.of(chosen, clients, deadline));
    }

    /** Refuses a site of the wrong kind, or with a coordinate that is out of range. */
    public void checkSite(Site site, Clients clients) {
        Class<?> wanted = objective.siteType();
        if (!wanted.isInstance(site)) {
            String noun =
                    wanted.getSimpleName().replaceAll("(?<=.)(?=\\p{Lu})", " ").toLowerCase(Locale.ROOT);
            String remedy = wanted == Line.class
                    ? "two points, as in `target X1,Y1,X2,Y2`."
                    : wanted == Point.class ? "one, as in `target X,Y`." : "a " + noun + ", or another `objective`.";
            throw new InvalidInputException(ProviderKind.OBJECTIVE.the(objective.id()) + " locates a " + noun
                    + ", but the target is " + site + ". Give " + remedy);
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

    /** Returns the formulation by which weights are judged, whichever method found them. */
    public Formulation<Site> exactFormulation(Formulation<Site> planned) {
        if (setup.method() == Method.EXACT) {
            return planned;
        }
        return guard.ask(() -> objective.formulations(setup.with(Method.EXACT)).stream()
                .filter(formulation -> setup.share() == 0 || formulation.allowsShare())
                .findFirst()
                .orElseThrow());
    }

    /** Tells whether it could solve for a share, whatever was asked this time. */
    boolean takesShare() {
        Setup near = setup.withShare(Settings.WIDEST_SHARE);
        return guard.ask(() -> objective.supports(near).refusal().isEmpty()
                && objective.formulations(near).stream().anyMatch(Formulation::allowsShare));
    }

    ProviderGuard guard() {
        return guard;
    }

    Scoring<Site> scoring(Problem problem) {
        return guard.ask(() -> objective.scoring(problem));
    }

    /** Measures a row, which may be of the objective's own kind. */
    double violation(Row row, Values weights) {
        return finiteViolation(
                row instanceof LinearRow linear
                        ? WeightsCheck.violation(linear, weights)
                        : guard.ask(() -> row.violation(weights)));
    }

    double finiteViolation(double violation) {
        if (!Double.isFinite(violation)) {
            throw guard.gave("a row with a number that is not finite");
        }
        return violation;
    }

    List<Detail> details(Supplier<List<Detail>> call, Clients clients) {
        List<Detail> details = guard.ask(() -> List.copyOf(call.get()));
        for (Detail detail : details) {
            if (detail instanceof Detail.Group group) {
                for (int client : group.clients()) {
                    if (client < 0 || client >= clients.size()) {
                        throw guard.gave(
                                "the detail \"" + group.key() + "\" with " + client + ", which is no client's index");
                    }
                }
            }
        }
        return details;
    }
}
