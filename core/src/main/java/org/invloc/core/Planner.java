package org.invloc.core;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.invloc.api.InvalidInputException;
import org.invloc.api.LinearRow;
import org.invloc.api.Provenance;
import org.invloc.api.Row;
import org.invloc.api.Site;
import org.invloc.api.Warning;
import org.invloc.api.spi.Distance;
import org.invloc.api.spi.Formulation;
import org.invloc.api.spi.MasterRequest;
import org.invloc.api.spi.MasterSolver;
import org.invloc.api.spi.Metric;
import org.invloc.api.spi.Objective;
import org.invloc.api.spi.Parameters;
import org.invloc.api.spi.Provider;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.SubproblemSolver;
import org.invloc.api.spi.Support;

/** Picks the four providers, by id or by capability and priority, and refuses combinations that cannot work. */
final class Planner {
    private static final String PLANAR_NORM = "l2";
    private static final String GEOGRAPHIC_NORM = "great-circle";

    /** What about a call's data decides the plan. */
    enum Situation {
        PLANE,
        PLANE_WITH_ROWS,
        GLOBE,
        GLOBE_WITH_ROWS;

        static Situation of(boolean geographic, boolean ownRows) {
            return geographic ? (ownRows ? GLOBE_WITH_ROWS : GLOBE) : (ownRows ? PLANE_WITH_ROWS : PLANE);
        }

        boolean isGeographic() {
            return this == GLOBE || this == GLOBE_WITH_ROWS;
        }

        boolean hasOwnRows() {
            return this == PLANE_WITH_ROWS || this == GLOBE_WITH_ROWS;
        }
    }

    private final Settings settings;
    private final Catalog catalog;
    private final Parameters parameters;
    private final GivenParameters given;

    Planner(Settings settings, Catalog catalog) {
        this.settings = settings;
        this.catalog = catalog;
        parameters = Parameters.of(settings.parameters());
        given = new GivenParameters(settings.parameters());
    }

    /** Tries the plan for the plainest data that the settings suit. */
    void refuseWhatCannotWork() {
        given.refuseUnknown(catalog.providers(Provider.class));
        boolean geographic = !settings.norm().equals(Settings.AUTO)
                && metric(settings.norm()).isGeographic();
        plan(Situation.of(geographic, false));
    }

    Plan plan(Situation situation) {
        String norm = !settings.norm().equals(Settings.AUTO)
                ? settings.norm()
                : situation.isGeographic() ? GEOGRAPHIC_NORM : PLANAR_NORM;
        Objective<?> objective = new Choice<>(catalog, Role.OBJECTIVE, Objective.class).named(settings.objective());
        Setup setup = Setup.of(objective, norm, metric(norm)).with(parameters).with(settings.method());
        Suspect suspect = new Suspect(Role.OBJECTIVE.the(objective.id()));
        Optional<String> refusal = suspect.ask(
                () -> objective.availability().and(objective.supports(setup)).refusal());
        if (refusal.isPresent()) {
            throw new InvalidInputException(Role.OBJECTIVE.the(objective.id()) + " " + refusal.get() + ".");
        }
        SubproblemSolver<Site> subproblem = subproblem(setup);
        List<Formulation<Site>> formulations =
                suspect.ask(() -> Plan.objectiveOf(setup).formulations(setup));
        if (formulations.isEmpty()) {
            throw suspect.gave("no formulation");
        }
        List<MasterRequest> requests = new ArrayList<>();
        for (Formulation<Site> formulation : formulations) {
            requests.add(request(suspect.ask(formulation::rowKinds), situation));
        }
        Choice.Match<MasterSolver> master = new Choice<>(catalog, Role.MASTER, MasterSolver.class)
                .pick(settings.master(), requests, Planner::supports);
        List<Provider> chosen = List.of(objective, distance(norm), subproblem, master.provider());
        given.refuseMissing(chosen);
        refuseGlobeForPlane(setup, situation);
        return new Plan(
                setup,
                subproblem,
                formulations.get(master.task()),
                master.provider(),
                requests.get(master.task()),
                provenance(setup, subproblem, master.provider(), chosen),
                warnings(setup, situation, chosen));
    }

    private Distance distance(String norm) {
        List<Distance> answering = new ArrayList<>();
        for (Distance distance : catalog.providers(Distance.class)) {
            if (new Suspect(Role.NORM.the(distance.id())).ask(() -> distance.answersTo(norm))) {
                answering.add(distance);
            }
        }
        if (answering.size() > 1) {
            throw Catalog.clash(Role.NORM, norm, answering.get(0), answering.get(1));
        }
        if (answering.isEmpty()) {
            throw new Choice<>(catalog, Role.NORM, Distance.class).unknown(norm);
        }
        return answering.get(0);
    }

    private Metric metric(String norm) {
        Distance distance = distance(norm);
        Suspect suspect = new Suspect(Role.NORM.the(norm));
        Optional<String> refusal = suspect.ask(() -> distance.availability().refusal());
        if (refusal.isPresent()) {
            throw new InvalidInputException(Role.NORM.the(norm) + " " + refusal.get() + ".");
        }
        return suspect.ask(() -> distance.metric(norm, parameters));
    }

    @SuppressWarnings("unchecked") // Its site type is compared with the objective's.
    private SubproblemSolver<Site> subproblem(Setup setup) {
        return new Choice<>(catalog, Role.SUBPROBLEM, SubproblemSolver.class)
                .pick(settings.subproblem(), List.of(setup), Planner::supports)
                .provider();
    }

    private static Support supports(SubproblemSolver<?> solver, Setup setup) {
        return solver.siteType() == setup.objective().siteType()
                ? solver.supports(setup)
                : Support.no(
                        "finds another kind of site than \"" + setup.objective().id() + "\" needs");
    }

    private static Support supports(MasterSolver master, MasterRequest request) {
        return master.knownCosts().contains(request.cost())
                ? master.supports(request)
                : Support.no("does not know a " + request.cost().id() + " cost");
    }

    private MasterRequest request(Set<Class<? extends Row>> objectiveKinds, Situation situation) {
        Set<Class<? extends Row>> kinds = new HashSet<>(objectiveKinds);
        if (settings.keepTotal() || situation.hasOwnRows()) {
            kinds.add(LinearRow.class);
        }
        return MasterRequest.of(settings.cost(), kinds).with(parameters);
    }

    private static void refuseGlobeForPlane(Setup setup, Situation situation) {
        if (setup.metric().isGeographic() && !situation.isGeographic()) {
            throw new InvalidInputException(Role.NORM.the(setup.norm()) + " needs latitudes and longitudes, but the"
                    + " clients have x and y. Name their columns with --column lat=NAME --column lon=NAME, or choose"
                    + " a planar norm.");
        }
    }

    private Provenance provenance(Setup setup, Provider subproblem, Provider master, List<Provider> chosen) {
        Map<String, String> ids = new LinkedHashMap<>();
        ids.put("objective", setup.objective().id());
        ids.put("norm", setup.norm());
        ids.put("subproblem", subproblem.id());
        ids.put("master", master.id());
        return Provenance.of(ids)
                .withParameters(given.usedBy(chosen))
                .withChanges(settings.cost(), settings.keepTotal())
                .withMethod(settings.method());
    }

    private List<Warning> warnings(Setup setup, Situation situation, List<Provider> chosen) {
        List<Warning> warnings = new ArrayList<>(catalog.failures());
        if (situation.isGeographic() && !setup.metric().isGeographic()) {
            warnings.add(new Warning(
                    "degrees-as-plane",
                    Role.NORM.the(setup.norm()) + " treats degrees as a plane,"
                            + " so distances and any radius are in degrees, not km. That stretches distances from east to"
                            + " west, and breaks at the antimeridian."));
        }
        warnings.addAll(given.unusedBy(chosen));
        return List.copyOf(warnings);
    }
}
