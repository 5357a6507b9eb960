package org.invloc.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** One finished command line. Tests run in the project's root. The integration tests compile this class too. */
public record Run(int exit, String out, String err) {
    public static final String PAPER = "examples/data/paper-18.csv";

    /** Runs the words of the line in this JVM, each {@code ?} standing for the next value. */
    public static Run invloc(String line, Object... values) {
        return withInput("", line, values);
    }

    public static Run withInput(String input, String line, Object... values) {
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

    public JsonNode json() {
        try {
            assertThat(out).as(err).isNotEmpty();
            return new ObjectMapper().readTree(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public double optimalCost() {
        assertThat(json().get("status").asText()).as(err).isEqualTo("optimal");
        return json().get("cost").asDouble();
    }

    /** Asserts that the input was refused with one message, which has all these parts. */
    public void isRefusal(String... parts) {
        assertThat(exit).as(err).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err).startsWith("invloc: ").hasLineCount(1).contains(parts);
    }
}
