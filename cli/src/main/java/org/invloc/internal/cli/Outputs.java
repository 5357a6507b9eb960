package org.invloc.internal.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.invloc.api.Clients;
import org.invloc.api.Warning;
import org.invloc.formats.OutputFormat;
import org.invloc.formats.ResultWriter;
import org.invloc.internal.formats.OutputFile;
import org.jspecify.annotations.Nullable;

/** Where an answer goes: standard output, {@code --out} and {@code --report}. Files appear only once all is written. */
final class Outputs implements AutoCloseable {
    /** Writes an answer as data. */
    interface Data {
        void write(ResultWriter writer, OutputStream out) throws IOException;
    }

    /** Writes an answer as a page. */
    interface Page {
        void write(OutputStream out) throws IOException;
    }

    private final Arguments arguments;
    private final Terminal terminal;
    private final List<Warning> inputWarnings;
    private OutputFormat format = OutputFormat.JSON;
    private @Nullable OutputFile data;
    private @Nullable OutputFile report;

    /** Takes the list of warnings itself, which grows as files are read. */
    Outputs(Arguments arguments, Terminal terminal, List<Warning> inputWarnings) {
        this.inputWarnings = inputWarnings;
        this.arguments = arguments;
        this.terminal = terminal;
    }

    void open() {
        if (arguments.has(Option.OUT)) {
            Path path = arguments.get(Option.OUT).orElseThrow().path();
            format = OutputFormat.of(path);
            data = OutputFile.open(path, inputs());
        }
        if (arguments.has(Option.REPORT)) {
            Argument page = arguments.get(Option.REPORT).orElseThrow();
            if (!page.text().matches("(?is).*\\.html?")) {
                throw page.unfit("a name that ends in .html");
            }
            report = OutputFile.open(page.path(), inputs());
        }
    }

    /** Includes what the shell may have put on standard input. */
    private List<Path> inputs() {
        List<Path> inputs =
                new ArrayList<>(List.of(Path.of("/dev/stdin"), arguments.file().path()));
        for (Option option : List.of(Option.WEIGHTS, Option.SITES, Option.CONFIG)) {
            arguments.get(option).ifPresent(argument -> inputs.add(argument.path()));
        }
        return inputs;
    }

    void report(Page page) throws IOException {
        if (report != null) {
            page.write(report.stream());
        }
    }

    /** Writes {@code --out}, puts the files in place, and then prints the answer as JSON or as text. */
    void finish(Clients clients, Data answer, Supplier<List<String>> text) throws IOException {
        if (data != null) {
            answer.write(ResultWriter.of(format, clients).warnings(inputWarnings), data.stream());
            data.commit();
        }
        if (report != null) {
            report.commit();
        }
        if (arguments.isOn(Option.JSON)) {
            answer.write(ResultWriter.of(OutputFormat.JSON, clients).warnings(inputWarnings), terminal.out());
        } else {
            terminal.printLines(text.get());
        }
        terminal.out().flush();
    }

    @Override
    public void close() throws IOException {
        try {
            if (data != null) {
                data.close();
            }
        } finally {
            if (report != null) {
                report.close();
            }
        }
    }
}
