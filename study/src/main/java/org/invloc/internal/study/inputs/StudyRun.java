package org.invloc.internal.study.inputs;

import static org.invloc.internal.study.inputs.StudyOptions.COUNT;
import static org.invloc.internal.study.inputs.StudyOptions.VARY;
import static org.invloc.internal.study.roads.RoadOptions.ROADS;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.Groups;
import org.invloc.api.OpeningCosts;
import org.invloc.api.Option;
import org.invloc.api.Options;
import org.invloc.api.SolverOptions;
import org.invloc.api.Warning;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.TableRequest;
import org.invloc.core.Catalog;
import org.invloc.core.InverseSolver;
import org.invloc.document.AnswerContext;
import org.invloc.document.InputColumns;
import org.invloc.formats.CandidateFile;
import org.invloc.formats.CandidateReader;
import org.invloc.formats.ClientFile;
import org.invloc.internal.study.roads.RoadOptions;
import org.jspecify.annotations.Nullable;

/** One question while it is answered. Its procedure checks its own options, and then calls {@link #load}. */
public final class StudyRun {
    private final Options options;
    private final Predicate<Option<?>> taken;
    private final Catalog catalog;
    private final InputReader reader;
    private final Consumer<String> progress;
    private final List<Warning> warnings = new ArrayList<>();
    private @Nullable AnswerContext loaded;

    /** @param taken tells whether the question takes an option */
    public StudyRun(
            Options options,
            Predicate<Option<?>> taken,
            Catalog catalog,
            InputReader reader,
            Consumer<String> progress) {
        this.options = options;
        this.taken = taken;
        this.catalog = catalog;
        this.reader = reader;
        this.progress = progress;
    }

    public Options options() {
        return options;
    }

    public Catalog catalog() {
        return catalog;
    }

    public InputReader reader() {
        return reader;
    }

    /** Says how the work stands. */
    public void say(String line) {
        progress.accept(line);
    }

    /** Adds a warning about the input, which the answer will list. */
    public void warn(Warning warning) {
        warnings.add(warning);
    }

    /** Builds the solver before it reads the clients, so that what cannot work fails at once. */
    public LoadedProblem load() {
        TargetChoice target = new TargetChoice(options);
        CandidateChoice sets = new CandidateChoice(options, taken);
        SolverChoice solvers = new SolverChoice(options, catalog);
        RoadOptions.refuseStray(options, StudyOptions.MATRIX);
        boolean announced = taken.test(COUNT) && (sets.areNamed() || solvers.locatesSets());
        solvers.withRadius(announced, Measure::number).solver(announced);

        Varied varied = announced ? options.get(VARY) : Varied.WEIGHTS;
        ClientFile file = reader.clients(announced, varied);
        // A graph brings candidates that no option has announced.
        boolean forSets =
                announced || file.clients().attachment(Candidates.class).isPresent();
        if (forSets != announced) {
            solvers.withRadius(true, Measure::number).solver(true);
        }
        if (!forSets) {
            sets.requireNoRefinement();
        }
        solvers.refuseUnreadParameters(forSets);
        solvers.unusedOptions().ifPresent(this::warn);
        Subject subject = forSets
                ? network(file, varied, sets, solvers)
                : weightsOf(file, file.clients(), Map.of(), InputColumns.NONE);
        InverseSolver solver = solvers.withRadius(
                        forSets, radius -> radius.inUnitOf(subject.served, options.get(SolverOptions.NORM)))
                .solver(forSets);
        loaded = subject.context.withColumns(file.otherColumns(), subject.siteColumns);
        return new LoadedProblem(solver, subject.context.clients(), file, subject.groups, target, progress);
    }

    /** Loads the clients with their candidates and the distances between them, and nothing that an objective reads. */
    public LoadedProblem loadDistances() {
        RoadOptions.refuseStray(options, StudyOptions.MATRIX);
        SolverChoice solvers = new SolverChoice(options, catalog).forDistances();
        InverseSolver solver = solvers.solver(true);
        solvers.refuseUnreadParameters(true);
        ClientFile file = reader.clients(true, Varied.WEIGHTS);
        Candidates read = onRoads(reader.candidates(file.clients()), file.clients());
        Candidates candidates = new CandidateChoice(options, taken).withLimits(read, file.clients());
        loaded = AnswerContext.of(file.clients().with(candidates))
                .withSettings(NetworkRecord.of(options, candidates, false));
        return new LoadedProblem(solver, loaded.clients(), file, Optional.empty(), new TargetChoice(options), progress);
    }

    private Candidates onRoads(Candidates sites, Clients clients) {
        return options.has(ROADS)
                ? RoadOptions.measured(
                        options,
                        catalog,
                        new TableRequest(clients, sites, reader.input(ROADS), Deadline.none(), progress, this::warn))
                : sites;
    }

    /** Returns the clients that were loaded, with the warnings so far. */
    public AnswerContext context() {
        List<Warning> all = new ArrayList<>(reader.warnings());
        all.addAll(warnings);
        return Objects.requireNonNull(loaded)
                .plusWarnings(all)
                .withProof(options.find(StudyOptions.PROOF).orElse(false));
    }

    /**
     * What a question is about.
     *
     * @param served the clients, with any network
     * @param context has those whose numbers change, which may be the network's sites
     */
    private record Subject(Clients served, AnswerContext context, Optional<Groups> groups, InputColumns siteColumns) {}

    private Subject network(ClientFile file, Varied varied, CandidateChoice sets, SolverChoice solvers) {
        NetworkChoice figures = new NetworkChoice(options);
        ChangeChoice changes = new ChangeChoice(options);
        Consumer<CandidateReader.Builder> columns = figures::askFor;
        CandidateFile sites = reader.candidates(
                file.clients(), varied == Varied.WEIGHTS ? columns : columns.andThen(changes::askFor));
        Clients costed = figures.attachTo(file.clients(), sites, solvers.chosen(true));
        boolean sizeIsOpen = solvers.leavesSizeOpen()
                || costed.attachment(OpeningCosts.class).isPresent();
        Candidates candidates = sets.applyTo(onRoads(sites.candidates(), file.clients()), costed, sizeIsOpen);
        Clients network = costed.with(candidates);
        Map<String, Object> settings = NetworkRecord.of(options, candidates, sizeIsOpen);
        InputColumns siteColumns = sites.otherColumns().joinedWith(ofClientsAsSites(file));
        return varied == Varied.WEIGHTS
                ? weightsOf(file, network, settings, siteColumns)
                : new Subject(
                        network,
                        AnswerContext.of(changes.sitesOf(network, sites)).withSettings(settings),
                        sites.groups(),
                        siteColumns);
    }

    /** Where no file lists the candidates, the first of them are the clients. */
    private InputColumns ofClientsAsSites(ClientFile file) {
        return options.has(StudyOptions.SITES) || options.has(StudyOptions.MATRIX)
                ? InputColumns.NONE
                : file.otherColumns().select(site -> site < file.clients().size() ? site : -1);
    }

    private Subject weightsOf(
            ClientFile file, Clients clients, Map<String, Object> settings, InputColumns siteColumns) {
        AnswerContext context =
                AnswerContext.of(new ChangeChoice(options).applyTo(clients)).withSettings(settings);
        return new Subject(
                clients, file.weightName().map(context::withWeightName).orElse(context), file.groups(), siteColumns);
    }
}
