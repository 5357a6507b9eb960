package org.invloc.internal.cli.commands;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.invloc.api.Answer;
import org.invloc.api.Option;
import org.invloc.api.OptionValue;
import org.invloc.api.Options;
import org.invloc.document.AnswerContext;
import org.invloc.formats.OutputFormat;
import org.invloc.formats.ResultWriter;
import org.invloc.internal.cli.options.CommandOptions;
import org.invloc.internal.formats.io.OutputFile;
import org.invloc.report.Report;

/** The files of {@code --out}, {@code --out-sites} and {@code --report}. They appear only once all are written. */
final class OutputFiles implements AutoCloseable {
    /** Writes a file's content, given an answer's context or a writer that knows it. */
    private interface Content<T> {
        void write(T means, Answer answer, OutputStream out) throws IOException;
    }

    private record Output(OutputFile file, Content<AnswerContext> content) {}

    private final Options options;
    private final List<Output> outputs = new ArrayList<>();
    private final List<OutputFormat> formats = new ArrayList<>();

    OutputFiles(Options options) {
        this.options = options;
    }

    /** @param title gives a page its title */
    void open(Supplier<String> title) {
        options.valueOf(CommandOptions.OUT).ifPresent(name -> openData(name, ResultWriter::write));
        options.valueOf(CommandOptions.OUT_SITES).ifPresent(name -> openData(name, ResultWriter::writeSites));
        options.valueOf(CommandOptions.REPORT).ifPresent(name -> {
            if (!name.value().matches("(?is).*\\.html?")) {
                throw name.unfit("a name that ends in .html");
            }
            open(
                    name,
                    (context, answer, out) ->
                            Report.of(context).title(title.get()).write(answer, out));
        });
    }

    private void openData(OptionValue<String> name, Content<ResultWriter> part) {
        OutputFormat format = OutputFormat.of(CommandOptions.path(name.value()));
        formats.add(format);
        open(name, (context, answer, out) -> part.write(ResultWriter.of(format, context), answer, out));
    }

    private void open(OptionValue<String> name, Content<AnswerContext> content) {
        OutputFile file = OutputFile.open(CommandOptions.path(name.value()), inputs());
        boolean isTaken = outputs.stream().anyMatch(other -> other.file().replacesSameFileAs(file));
        outputs.add(new Output(file, content));
        if (isTaken) {
            throw name.unfit("a name that no other output has");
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

    List<OutputFormat> formats() {
        return formats;
    }

    void write(Answer answer, AnswerContext context) throws IOException {
        for (Output output : outputs) {
            output.content().write(context, answer, output.file().stream());
        }
        for (Output output : outputs) {
            output.file().commit();
        }
    }

    /** A file that a failure here leaves open is removed at the end of the JVM. */
    @Override
    public void close() throws IOException {
        for (Output output : outputs) {
            output.file().close();
        }
    }
}
