package org.invloc.internal.cli.commands;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.invloc.api.Option;
import org.invloc.api.OptionValue;
import org.invloc.api.Options;
import org.invloc.formats.OutputFormat;
import org.invloc.internal.cli.options.CommandOptions;
import org.invloc.internal.formats.io.OutputFile;
import org.jspecify.annotations.Nullable;

/** The files of {@code --out} and {@code --report}. They appear only once both are written. */
final class OutputFiles implements AutoCloseable {
    private final Options options;
    private OutputFormat format = OutputFormat.JSON;
    private @Nullable OutputFile data;
    private @Nullable OutputFile report;

    OutputFiles(Options options) {
        this.options = options;
    }

    void open() {
        if (options.has(CommandOptions.OUT)) {
            Path path = CommandOptions.path(options.get(CommandOptions.OUT));
            format = OutputFormat.of(path);
            data = OutputFile.open(path, inputs());
        }
        if (options.has(CommandOptions.REPORT)) {
            OptionValue<String> page = options.valueOf(CommandOptions.REPORT).orElseThrow();
            if (!page.value().matches("(?is).*\\.html?")) {
                throw page.unfit("a name that ends in .html");
            }
            report = OutputFile.open(CommandOptions.path(page.value()), inputs());
        }
    }

    /** Returns the files that must not be overwritten, including one that the shell put on standard input. */
    private List<Path> inputs() {
        Stream<String> named = options.given().stream()
                .filter(option -> option.namesFile() && !option.isIn(Option.Section.WRITING))
                .flatMap(option -> options.valuesOf(option).stream().map(OptionValue::text));
        return Stream.concat(Stream.of("/dev/stdin"), named)
                .map(CommandOptions::path)
                .toList();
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
