package org.invloc.internal.cli.commands;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.invloc.formats.OutputFormat;
import org.invloc.internal.cli.options.Argument;
import org.invloc.internal.cli.options.Arguments;
import org.invloc.internal.cli.options.Option;
import org.invloc.internal.formats.io.OutputFile;
import org.jspecify.annotations.Nullable;

/** The files of {@code --out} and {@code --report}. They appear only once both are written. */
final class OutputFiles implements AutoCloseable {
    private final Arguments arguments;
    private OutputFormat format = OutputFormat.JSON;
    private @Nullable OutputFile data;
    private @Nullable OutputFile report;

    OutputFiles(Arguments arguments) {
        this.arguments = arguments;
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

    /** Returns the files that must not be overwritten, including one that the shell put on standard input. */
    private List<Path> inputs() {
        List<Path> inputs =
                new ArrayList<>(List.of(Path.of("/dev/stdin"), arguments.file().path()));
        for (Option option : List.of(Option.WEIGHTS, Option.SITES, Option.MATRIX, Option.CONFIG)) {
            arguments.all(option).forEach(argument -> inputs.add(argument.path()));
        }
        return inputs;
    }

    OutputFormat format() {
        return format;
    }

    Optional<OutputStream> data() {
        return data == null ? Optional.empty() : Optional.of(data.stream());
    }

    Optional<OutputStream> report() {
        return report == null ? Optional.empty() : Optional.of(report.stream());
    }

    void commit() throws IOException {
        if (data != null) {
            data.commit();
        }
        if (report != null) {
            report.commit();
        }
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
