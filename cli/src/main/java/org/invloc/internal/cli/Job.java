package org.invloc.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Warning;
import org.invloc.core.InverseSolver;
import org.invloc.formats.ClientFile;
import org.invloc.formats.ClientReader;

/** What one run of a command holds: its arguments, plug-ins, output files and the warnings about its input. */
final class Job implements AutoCloseable {
    private static final List<Option> SOLVER_OPTIONS = List.of(
            Option.OBJECTIVE,
            Option.NORM,
            Option.SUBPROBLEM,
            Option.MASTER,
            Option.COST,
            Option.KEEP_TOTAL,
            Option.METHOD,
            Option.STOP,
            Option.EPSILON,
            Option.TIME_LIMIT,
            Option.MAX_ITERATIONS);

    private final Arguments arguments;
    private final Terminal terminal;
    private final Plugins plugins;
    private final Outputs outputs;
    private final Progress progress;
    private final List<Warning> warnings = new ArrayList<>();

    Job(Arguments arguments, Terminal terminal) {
        this.arguments = arguments;
        this.terminal = terminal;
        plugins = new Plugins(arguments);
        outputs = new Outputs(arguments, terminal, warnings);
        progress = new Progress(terminal);
        warnings.addAll(plugins.failures());
    }

    Arguments arguments() {
        return arguments;
    }

    Terminal terminal() {
        return terminal;
    }

    Plugins plugins() {
        return plugins;
    }

    Outputs outputs() {
        return outputs;
    }

    Progress progress() {
        return progress;
    }

    /** Returns the warnings about the input so far. */
    List<Warning> warnings() {
        return warnings;
    }

    /** Builds the solver and opens the output files, so that what cannot work fails before a long read. */
    InverseSolver prepare() {
        InverseSolver solver = solver();
        outputs.open();
        return solver;
    }

    ClientFile readClients() {
        return read(arguments.file(), Readers.forClients(arguments));
    }

    ClientFile read(Argument file, ClientReader.Builder builder) {
        ClientReader reader = builder.progress(count -> progress.show(() -> "Reading: " + count + " clients"))
                .build();
        ClientFile read = progress.during(
                "Reading",
                () -> file.text().equals("-")
                        ? reader.read(terminal.in(), "standard input")
                        : reader.read(file.path()));
        warnings.addAll(read.warnings());
        return read;
    }

    /** Prints the warnings about the input, then those about the answer. */
    void warn(List<Warning> aboutTheAnswer) {
        terminal.warn(warnings);
        terminal.warn(aboutTheAnswer);
    }

    private InverseSolver solver() {
        InverseSolver.Builder builder = InverseSolver.builder().classLoader(plugins.loader());
        for (Option option : SOLVER_OPTIONS) {
            if (arguments.has(option)) {
                configure(builder, option, arguments.get(option).orElseThrow());
            }
        }
        for (Argument argument : arguments.all(Option.SET)) {
            Map.Entry<String, String> pair = argument.pair("KEY=VALUE, as in radius=2.5");
            builder.set(pair.getKey(), pair.getValue());
        }
        if (arguments.has(Option.RADIUS)) {
            builder.set("radius", arguments.get(Option.RADIUS).orElseThrow().text());
        }
        boolean paper = arguments.has(Option.METHOD)
                && arguments.get(Option.METHOD).orElseThrow().text().equalsIgnoreCase("paper");
        if (!paper && (arguments.has(Option.STOP) || arguments.has(Option.EPSILON))) {
            warnings.add(new Warning("unused-option", "--stop and --epsilon apply only with --method paper."));
        }
        try {
            return builder.build();
        } catch (InvalidInputException e) {
            terminal.warn(warnings); // A jar that could not be read may be why an id is unknown.
            throw e;
        }
    }

    private static void configure(InverseSolver.Builder builder, Option option, Argument argument) {
        Properties setting = new Properties();
        setting.setProperty(option.key(), argument.text());
        try {
            builder.configure(setting);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(argument.place() + ": " + e.getMessage(), e);
        }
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
