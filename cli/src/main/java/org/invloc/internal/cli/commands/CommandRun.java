package org.invloc.internal.cli.commands;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Warning;
import org.invloc.core.InverseSolver;
import org.invloc.formats.OutputFormat;
import org.invloc.formats.ResultWriter;
import org.invloc.internal.cli.inputs.InputFiles;
import org.invloc.internal.cli.inputs.PluginLoader;
import org.invloc.internal.cli.inputs.SolverOptions;
import org.invloc.internal.cli.options.Arguments;
import org.invloc.internal.cli.options.Option;
import org.invloc.internal.cli.terminal.ProgressLine;
import org.invloc.internal.cli.terminal.Terminal;
import org.invloc.report.Report;

/**
 * The steps that the commands share. A command checks its own options, calls {@link #prepare}, reads its {@link
 * #inputs}, asks the library, and ends with {@link #report} and {@link #answer}.
 */
final class CommandRun implements AutoCloseable {
    /** Writes an answer as JSON, CSV or GeoJSON. */
    interface DataWriter {
        void write(ResultWriter writer, OutputStream out) throws IOException;
    }

    /** Writes an answer as a page. */
    interface PageWriter {
        void write(Report report, OutputStream out) throws IOException;
    }

    private final Arguments arguments;
    private final Terminal terminal;
    private final ProgressLine progress;
    private final InputFiles inputs;
    private final OutputFiles outputs;
    private final PluginLoader plugins;
    private final List<Warning> inputWarnings = new ArrayList<>();

    CommandRun(Arguments arguments, Terminal terminal) {
        this.arguments = arguments;
        this.terminal = terminal;
        progress = new ProgressLine(terminal);
        inputs = new InputFiles(arguments, terminal.in(), progress, inputWarnings);
        outputs = new OutputFiles(arguments);
        plugins = new PluginLoader(arguments);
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
        InverseSolver.Builder builder = SolverOptions.builder(arguments).classLoader(plugins.loader());
        inputWarnings.addAll(SolverOptions.unused(arguments));
        InverseSolver solver;
        try {
            solver = builder.build();
        } catch (InvalidInputException e) {
            terminal.warn(plugins.failures()); // A jar that could not be read may be why an id is unknown.
            throw e;
        }
        outputs.open();
        return solver;
    }

    /** Writes the page, if one was asked for. It appears with the other files, in {@link #answer}. */
    void report(Clients clients, PageWriter page) throws IOException {
        Optional<OutputStream> out = outputs.report();
        if (out.isPresent()) {
            String name = arguments.file().path().toFile().getName();
            page.write(
                    Report.of(clients)
                            .title(name.equals("-") ? "standard input" : name)
                            .warnings(inputWarnings),
                    out.get());
        }
    }

    /** Writes {@code --out}, puts the files in place, prints the answer as JSON or as text, and then the warnings. */
    void answer(Clients clients, DataWriter data, Supplier<List<String>> text, List<Warning> warnings)
            throws IOException {
        Optional<OutputStream> out = outputs.data();
        if (out.isPresent()) {
            data.write(writer(outputs.format(), clients), out.get());
        }
        outputs.commit();
        if (arguments.isOn(Option.JSON)) {
            data.write(writer(OutputFormat.JSON, clients), terminal.out());
        } else {
            terminal.printLines(text.get());
        }
        terminal.out().flush();
        terminal.warn(inputWarnings);
        terminal.warn(warnings);
    }

    private ResultWriter writer(OutputFormat format, Clients clients) {
        return ResultWriter.of(format, clients).warnings(inputWarnings);
    }

    @Override
    public void close() throws IOException {
        progress.close();
        try {
            outputs.close();
        } finally {
            plugins.close();
        }
    }
}
