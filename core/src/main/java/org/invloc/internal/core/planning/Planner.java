package org.invloc.internal.core.planning;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.invloc.api.Attachment;
import org.invloc.api.ChangeCost;
import org.invloc.api.InvalidInputException;
import org.invloc.api.LinearRow;
import org.invloc.api.Provenance;
import org.invloc.api.Row;
import org.invloc.api.Site;
import org.invloc.api.SolverOptions;
import org.invloc.api.Warning;
import org.invloc.api.spi.Distance;
import org.invloc.api.spi.Formulation;
import org.invloc.api.spi.MasterRequest;
import org.invloc.api.spi.MasterSolver;
import org.invloc.api.spi.Metric;
import org.invloc.api.spi.Objective;
import org.invloc.api.spi.Parameters;
import org.invloc.api.spi.Provider;
import org.invloc.api.spi.Recasting;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.SubproblemSolver;
import org.invloc.api.spi.Support;
import org.invloc.internal.core.discovery.InstalledProviders;
import org.invloc.internal.core.discovery.ProviderGuard;
import org.invloc.internal.core.discovery.ProviderKind;

/** Picks the four providers, by id or by capability and priority, and refuses combinations that cannot work. */
public final class Planner {
    private static final String PLANAR_NORM = "l2";
    private static final String GEOGRAPHIC_NORM = "great-circle";

    private final Settings settings;
    private final InstalledProviders installed;
    private final Parameters parameters;
    private final GivenParameters given;

    /** Starts from what the user chose and what is installed. */
    public Planner(Settings settings, InstalledProviders installed) {
        this.settings = settings;
        this.installed = installed;
        parameters = Parameters.of(settings.parameters());
        given = new GivenParameters(settings.parameters());
    }

    /** Tries the plan for the plainest data that the settings suit, so that a mistake shows before any is read. */
    public void refuseWhatCannotWork() {
        given.refuseUnknown(installed.of(Provider.class));
        boolean geographic = !settings.get(SolverOptions.NORM).equals(Settings.AUTO)
                && metric(settings.get(SolverOptions.NORM)).isGeographic();
        plan(new Situation(settings.goal(), geographic, false, false, "", Optional.empty()));
    }

    /**
     * Chooses the providers for one situation.
     *
     * @throws InvalidInputException if none can serve, with the reason and what would work
     */
    public Plan plan(Situation situation) {
        Setup own = setup(situation);
        ProviderGuard objective =
                new ProviderGuard(ProviderKind.OBJECTIVE.the(own.objective().id()));
        refuseUnfitObjective(own, objective);
        SubproblemSolver<Site> subproblem = subproblem(own, situation);
        Setup setup = situation
                .adapter()
                .map(adapter -> own.with(adapter.objective(own.objective())))
                .orElse(own);
        List<Formulation<Site>> formulations = formulations(setup, objective);
        List<MasterRequest> requests = new ArrayList<>();
        for (Formulation<Site> formulation : formulations) {
            requests.add(request(objective.ask(formulation::rowKinds), situation));
        }
        ProviderSelector.Match<MasterSolver> master = new ProviderSelector<>(
                        installed, ProviderKind.MASTER, MasterSolver.class)
                .pick(settings.get(SolverOptions.MASTER), requests, Planner::supports);
        Distance distance = distance(setup.norm());
        List<Provider> chosen = List.of(setup.objective(), distance, subproblem, master.provider());
        given.refuseMissing(chosen);
        refuseOtherSurface(setup, situation);
        Map<String, String> ids = new LinkedHashMap<>();
        ids.put("objective", setup.objective().id());
        ids.put("norm", situation.givenDistances().isEmpty() ? setup.norm() : situation.givenDistances());
        ids.put("subproblem", subproblem.id());
        Provenance withoutMaster = provenance(ids, chosen);
        ids.put("master", master.provider().id());
        return new Plan(
                setup,
                distance,
                subproblem,
                formulations.get(master.task()),
                master.provider(),
                requests.get(master.task()),
                provenance(ids, chosen),
                withoutMaster,
                warnings(setup, chosen));
    }

    /** Refuses data that the chosen objective would ignore, and names the objectives that read it. */
    public void refuseUnlessRead(Attachment attachment) {
        if (attachment instanceof Recasting recasting) {
            recasting.original().attachments().forEach(this::refuseUnlessRead);
            return;
        }
        if (reads(objective(), attachment)) {
            return;
        }
        List<String> readers = new ArrayList<>();
        for (Objective<?> other : installed.of(Objective.class)) {
            if (reads(other, attachment)) {
                readers.add("`objective " + other.id() + "`");
            }
        }
        throw new InvalidInputException(ProviderKind.OBJECTIVE.the(settings.get(SolverOptions.OBJECTIVE))
                + " does not read "
                + attachment.description() + ". Leave them out, or "
                + (readers.isEmpty() ? "install an objective that does" : "use " + String.join(" or ", readers)) + ".");
    }

    private static boolean reads(Objective<?> objective, Attachment attachment) {
        return new ProviderGuard(ProviderKind.OBJECTIVE.the(objective.id())).ask(() -> objective.reads(attachment));
    }

    private Objective<?> objective() {
        return new ProviderSelector<>(installed, ProviderKind.OBJECTIVE, Objective.class)
                .named(settings.get(SolverOptions.OBJECTIVE));
    }

    private Setup setup(Situation situation) {
        String norm = settings.get(SolverOptions.NORM);
        if (norm.equals(Settings.AUTO)) {
            norm = situation.geographic() ? GEOGRAPHIC_NORM : PLANAR_NORM;
        } else if (!situation.givenDistances().isEmpty()) {
            throw new InvalidInputException("The distances come from the " + situation.givenDistances()
                    + ", so the norm \"" + norm + "\" would be ignored. Leave out `norm`, or the "
                    + situation.givenDistances() + ".");
        }
        return Setup.of(objective(), norm, metric(norm))
                .with(parameters)
                .with(settings.method())
                .withEngine(new EngineChoice(installed, settings.get(SolverOptions.MASTER)))
                .withShare(settings.widestShare(situation.goal()));
    }

    private static void refuseUnfitObjective(Setup setup, ProviderGuard guard) {
        Objective<?> objective = setup.objective();
        Optional<String> refusal = guard.ask(
                () -> objective.availability().and(objective.supports(setup)).refusal());
        if (refusal.isPresent()) {
            throw new InvalidInputException(ProviderKind.OBJECTIVE.the(objective.id()) + " " + refusal.get() + ".");
        }
    }

    private static List<Formulation<Site>> formulations(Setup setup, ProviderGuard objective) {
        List<Formulation<Site>> formulations = new ArrayList<>(
                objective.ask(() -> List.copyOf(Plan.objectiveOf(setup).formulations(setup))));
        if (formulations.isEmpty()) {
            throw objective.gave("no formulation");
        }
        if (setup.share() > 0) {
            formulations.removeIf(formulation -> !objective.ask(formulation::allowsShare));
        }
        if (formulations.isEmpty()) {
            throw new InvalidInputException(
                    ProviderKind.OBJECTIVE.the(setup.objective().id())
                            + " has no rows for a target that is only near to optimal, which `within`, `budget` and a"
                            + " trade-off need. Solve for an optimal target, or choose an objective that is a weighted sum.");
        }
        return formulations;
    }

    private Distance distance(String norm) {
        List<Distance> answering = new ArrayList<>();
        for (Distance distance : installed.of(Distance.class)) {
            if (new ProviderGuard(ProviderKind.NORM.the(distance.id())).ask(() -> distance.answersTo(norm))) {
                answering.add(distance);
            }
        }
        if (answering.size() > 1) {
            throw InstalledProviders.clash(ProviderKind.NORM, norm, answering.get(0), answering.get(1));
        }
        if (answering.isEmpty()) {
            throw new ProviderSelector<>(installed, ProviderKind.NORM, Distance.class).unknown(norm);
        }
        return answering.get(0);
    }

    private Metric metric(String norm) {
        Distance distance = distance(norm);
        ProviderGuard guard = new ProviderGuard(ProviderKind.NORM.the(norm));
        Optional<String> refusal = guard.ask(() -> distance.availability().refusal());
        if (refusal.isPresent()) {
            throw new InvalidInputException(ProviderKind.NORM.the(norm) + " " + refusal.get() + ".");
        }
        return guard.ask(() -> distance.metric(norm, parameters));
    }

    @SuppressWarnings("unchecked") // Its site type is compared with the objective's.
    private SubproblemSolver<Site> subproblem(Setup setup, Situation situation) {
        SubproblemSolver<?> chosen = new ProviderSelector<>(installed, ProviderKind.SUBPROBLEM, SubproblemSolver.class)
                .pick(settings.get(SolverOptions.SUBPROBLEM), List.of(setup), Planner::supports)
                .provider();
        return (SubproblemSolver<Site>) situation
                .adapter()
                .<SubproblemSolver<?>>map(adapter -> adapter.subproblem(chosen))
                .orElse(chosen);
    }

    private static Support supports(SubproblemSolver<?> solver, Setup setup) {
        return solver.siteType() == setup.objective().siteType()
                ? solver.supports(setup)
                : Support.no(
                        "finds another kind of site than \"" + setup.objective().id() + "\" needs");
    }

    /** A master is not even asked about a cost that it does not know, since it might take it for another. */
    private static Support supports(MasterSolver master, MasterRequest request) {
        return master.knownCosts().contains(request.cost())
                ? master.supports(request)
                : Support.no("does not know a " + request.cost().id() + " cost");
    }

    private MasterRequest request(Set<Class<? extends Row>> objectiveKinds, Situation situation) {
        Set<Class<? extends Row>> kinds = new HashSet<>(objectiveKinds);
        boolean keepsTotals = settings.get(SolverOptions.KEEP_TOTAL) || situation.hasGroups();
        if (keepsTotals || situation.hasOwnRows()) {
            kinds.add(LinearRow.class);
        }
        ChangeCost cost = situation.goal() == WeightGoal.NEAR_AT_ANY_COST ? ChangeCost.LINEAR : settings.cost();
        MasterRequest request = MasterRequest.of(cost, kinds).with(parameters);
        return keepsTotals && !situation.hasOwnRows() && !objectiveKinds.contains(LinearRow.class)
                ? request.withKeptTotalsOnly()
                : request;
    }

    private static void refuseOtherSurface(Setup setup, Situation situation) {
        if (situation.geographic() && !setup.metric().isGeographic()) {
            throw new InvalidInputException(
                    ProviderKind.NORM.the(setup.norm()) + " measures in a plane, but the clients"
                            + " have latitudes and longitudes. Leave out `norm` for kilometres on the globe. For a plane,"
                            + " project them in a GIS, as to UTM; `planar` reads such x and y where a file has both kinds.");
        }
        if (setup.metric().isGeographic() && !situation.geographic()) {
            throw new InvalidInputException(ProviderKind.NORM.the(setup.norm()) + " needs latitudes and longitudes, but"
                    + " the clients have x and y. If these are degrees, give `degrees`. Otherwise leave out `norm`.");
        }
    }

    private Provenance provenance(Map<String, String> ids, List<Provider> chosen) {
        return Provenance.of(ids).withParameters(given.usedBy(chosen)).withSettings(settings.options());
    }

    private List<Warning> warnings(Setup setup, List<Provider> chosen) {
        List<Warning> warnings = new ArrayList<>(installed.failures());
        warnings.addAll(given.unusedBy(chosen, objectivesForSitesOf(setup.objective())));
        return List.copyOf(warnings);
    }

    private List<Provider> objectivesForSitesOf(Objective<?> chosen) {
        List<Provider> alike = new ArrayList<>();
        for (Objective<?> other : installed.of(Objective.class)) {
            try {
                if (other.siteType().equals(chosen.siteType())) {
                    alike.add(other);
                }
            } catch (RuntimeException | LinkageError e) {
                // An objective that the user has not chosen must not fail the call.
            }
        }
        return alike;
    }
}
