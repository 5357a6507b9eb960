package org.invloc.internal.study.inputs;

import static org.invloc.internal.study.inputs.StudyOptions.COST_DECREASE;
import static org.invloc.internal.study.inputs.StudyOptions.COST_INCREASE;
import static org.invloc.internal.study.inputs.StudyOptions.COUNT;
import static org.invloc.internal.study.inputs.StudyOptions.MAX_DECREASE;
import static org.invloc.internal.study.inputs.StudyOptions.MAX_INCREASE;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.OpeningCosts;
import org.invloc.api.Option;
import org.invloc.api.Options;
import org.invloc.api.SolverOptions;
import org.invloc.api.Warning;
import org.invloc.core.Catalog;
import org.invloc.core.InverseSolver;
import org.invloc.document.AnswerContext;
import org.invloc.formats.CandidateFile;
import org.invloc.formats.ClientFile;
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
        boolean announced = taken.test(COUNT) && (sets.areNamed() || solvers.locatesSets());
        solvers.withRadius(announced, Measure::number).solver(announced);

        ClientFile file = reader.clients(announced);
        Clients read = withAmounts(file.clients());
        // A graph brings candidates that no option has announced.
        boolean forSets = announced || read.attachment(Candidates.class).isPresent();
        if (forSets != announced) {
            solvers.withRadius(true, Measure::number).solver(true);
        }
        solvers.refuseUnreadParameters(forSets);
        solvers.unusedOptions().ifPresent(this::warn);
        Clients clients = forSets ? withNetwork(read, sets, solvers) : read;
        InverseSolver solver = solvers.withRadius(
                        forSets, radius -> radius.inUnitOf(clients, options.get(SolverOptions.NORM)))
                .solver(forSets);
        AnswerContext unnamed = AnswerContext.of(clients);
        loaded = file.weightName().map(unnamed::withWeightName).orElse(unnamed);
        return new LoadedProblem(solver, clients, file, target, progress);
    }

    /** Returns the clients that were loaded, with the warnings so far. */
    public AnswerContext context() {
        List<Warning> all = new ArrayList<>(reader.warnings());
        all.addAll(warnings);
        return Objects.requireNonNull(loaded).withWarnings(all);
    }

    private Clients withNetwork(Clients clients, CandidateChoice sets, SolverChoice solvers) {
        NetworkChoice network = new NetworkChoice(options);
        CandidateFile sites = reader.candidates(clients, network::askFor);
        Clients costed = network.attachTo(clients, sites, solvers.chosen(true));
        boolean sizeIsOpen = solvers.leavesSizeOpen()
                || costed.attachment(OpeningCosts.class).isPresent();
        return costed.with(sets.applyTo(sites.candidates(), clients, sizeIsOpen));
    }

    /** Applies the options that set one price or bound for all clients. */
    private Clients withAmounts(Clients read) {
        if (Stream.of(COST_INCREASE, COST_DECREASE, MAX_INCREASE, MAX_DECREASE).noneMatch(options::has)) {
            return read;
        }
        Clients.Builder builder = read.toBuilder();
        options.find(COST_INCREASE).ifPresent(price -> builder.costIncrease(price.of(read)));
        options.find(COST_DECREASE).ifPresent(price -> builder.costDecrease(price.of(read)));
        options.find(MAX_INCREASE).ifPresent(bound -> builder.maxIncrease(bound.of(read)));
        options.find(MAX_DECREASE).ifPresent(bound -> builder.maxDecrease(bound.of(read)));
        return builder.build();
    }
}
