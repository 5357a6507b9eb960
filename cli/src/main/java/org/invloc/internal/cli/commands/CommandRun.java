package org.invloc.internal.cli.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.invloc.api.Answer;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.LimitReachedException;
import org.invloc.api.Location;
import org.invloc.api.Numbers;
import org.invloc.api.Warning;
import org.invloc.core.InverseSolver;
import org.invloc.core.SolveRequest;
import org.invloc.document.AnswerContext;
import org.invloc.formats.OutputFormat;
import org.invloc.formats.ResultWriter;
import org.invloc.internal.cli.inputs.ClientInput;
import org.invloc.internal.cli.inputs.InputFiles;
import org.invloc.internal.cli.inputs.PluginLoader;
import org.invloc.internal.cli.inputs.SolverOptions;
import org.invloc.internal.cli.options.Arguments;
import org.invloc.internal.cli.options.FlagWording;
import org.invloc.internal.cli.options.Option;
import org.invloc.internal.cli.terminal.ProgressLine;
import org.invloc.internal.cli.terminal.Terminal;
import org.invloc.internal.cli.text.AnswerText;
import org.invloc.report.Report;

/**
 * The steps that the commands share. A command checks its own options, calls {@link #load},
 * asks the library, and ends with {@link #answer}.
 */
final class CommandRun implements AutoCloseable {
    /** The clients of a run, and the solver for them. */
    record Loaded(InverseSolver solver, ClientInput input) {}

    private final Arguments arguments;
    private final Terminal terminal;
    private final ProgressLine progress;
    private final InputFiles inputs;
    private final OutputFiles outputs;
    private final PluginLoader plugins;
    private final List<Warning> inputWarnings = new ArrayList<>();

    CommandRun(Arguments arguments, PluginLoader plugins, Terminal terminal) {
        this.arguments = arguments;
        this.terminal = terminal;
        progress = new ProgressLine(terminal);
        outputs = new OutputFiles(arguments);
        this.plugins = plugins;
        inputs = new InputFiles(arguments, plugins, terminal.in(), progress, inputWarnings);
        inputWarnings.addAll(plugins.failures());
    }

    Arguments arguments() {
        return arguments;
    }

    Terminal terminal() {
        return terminal;
    }

    ProgressLine progress() {
        return progress;
    }

    InputFiles inputs() {
        return inputs;
    }

    PluginLoader plugins() {
        return plugins;
    }

    /** Builds the solver and opens the output files, so that what cannot work fails before a long read. */
    InverseSolver prepare() {
        InverseSolver solver = solver(inputs.askForSets());
        inputWarnings.addAll(SolverOptions.doubts(arguments));
        outputs.open();
        return solver;
    }

    /** Prepares, and reads the clients. A graph brings candidates that no option has announced, and so another solver. */
    Loaded load() {
        InverseSolver solver = prepare();
        ClientInput input = inputs.clients();
        boolean unannounced = !inputs.askForSets()
                && input.clients().attachment(Candidates.class).isPresent();
        return new Loaded(unannounced ? solver(true) : solver, input);
    }

    private InverseSolver solver(boolean forSets) {
        InverseSolver.Builder builder =
                SolverOptions.builder(arguments, forSets).classLoader(plugins.loader());
        try {
            return builder.build();
        } catch (InvalidInputException e) {
            terminal.warn(plugins.failures()); // A jar that could not be read may be why an id is unknown.
            throw e;
        }
    }

    /** Returns a request whose rounds, and whatever its solvers say, appear in the progress line. */
    SolveRequest watched(SolveRequest request) {
        return request.withProgress(progress::say)
                .withListener(round -> progress.show(() -> "Round " + round.number() + ": lower bound "
                        + Numbers.brief(round.cost()) + ", gap " + Numbers.brief(round.gap(), 2)));
    }

    /** Finds today's best site for the page, which does without it if the time limit comes first. */
    Optional<Location> bestToday(InverseSolver solver, Clients clients) {
        try {
            return Optional.of(progress.during("Finding today's best site", () -> solver.locate(clients)));
        } catch (LimitReachedException e) {
            return Optional.empty();
        }
    }

    /** Adds a warning about the input, which the answer will list. */
    void warn(Warning warning) {
        inputWarnings.add(warning);
    }

    /** Writes the files and puts them in place, prints the answer as JSON or as text, and then the warnings. */
    void answer(Answer answer, AnswerContext known) throws IOException {
        AnswerContext context = known.withWarnings(inputWarnings).withSettingNames(FlagWording::ofSetting);
        if (outputs.report().isPresent()) {
            String name = arguments.file().path().toFile().getName();
            Report.of(context)
                    .title(name.equals("-") ? "standard input" : name)
                    .write(answer, outputs.report().get());
        }
        if (outputs.data().isPresent()) {
            ResultWriter.of(outputs.format(), context)
                    .write(answer, outputs.data().get());
        }
        outputs.commit();
        if (arguments.isOn(Option.JSON)) {
            ResultWriter.of(OutputFormat.JSON, context).write(answer, terminal.out());
        } else {
            terminal.printLines(AnswerText.lines(answer, context));
        }
        terminal.out().flush();
        terminal.warn(inputWarnings);
        terminal.warn(answer.warnings());
    }

    @Override
    public void close() throws IOException {
        progress.close();
        outputs.close();
    }
}
