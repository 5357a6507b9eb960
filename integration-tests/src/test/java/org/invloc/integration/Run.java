package org.invloc.integration;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.invloc.internal.cli.Main;

/** One finished command line. Tests run in the project's root. */
record Run(int exit, String out, String err) {
    static final String PAPER = "examples/data/paper-18.csv";

    /** Runs the words of the line in this JVM, each {@code ?} standing for the next value. */
    static Run invloc(String line, Object... values) {
        return withInput("", line, values);
    }

    static Run withInput(String input, String line, Object... values) {
        Iterator<Object> next = List.of(values).iterator();
        String[] args = Stream.of(line.split(" "))
                .filter(word -> !word.isEmpty())
                .map(word -> word.equals("?") ? next.next().toString() : word)
                .toArray(String[]::new);
        var out = new ByteArrayOutputStream();
        var err = new ByteArrayOutputStream();
        int exit = Main.run(args, new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)), out, err);
        return new Run(exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** Runs a shell command in a process of its own. */
    static Run shell(Path folder, String command) throws IOException, InterruptedException {
        Path out = Files.createTempFile("invloc", ".out");
        Path err = Files.createTempFile("invloc", ".err");
        ProcessBuilder builder = new ProcessBuilder("sh", "-c", command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment()
                .put(
                        "INVLOC_CACHE",
                        Path.of("cli/target/cache").toAbsolutePath().toString());
        Process process = builder.start();
        try {
            process.getOutputStream().close();
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as("%s ends", command)
                    .isTrue();
            return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
            Files.delete(out);
            Files.delete(err);
        }
    }

    JsonNode json() {
        try {
            assertThat(out).as(err).isNotEmpty();
            return new ObjectMapper().readTree(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    double optimalCost() {
        assertThat(json().get("status").asText()).as(err).isEqualTo("optimal");
        return json().get("cost").asDouble();
    }

    /** Asserts that the input was refused with one message, which has all these parts. */
    void isRefusal(String... parts) {
        assertThat(exit).as(err).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err).startsWith("invloc: ").hasLineCount(1).contains(parts);
    }
}
