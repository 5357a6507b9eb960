package org.invloc.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A program to run from the project's root, with the {@code JAVA_OPTS} that the launcher gets. */
record Command(List<String> words, String javaOptions) {
    /** The launcher's exit status when a limit was reached. */
    private static final int LIMIT = 4;

    static Command java(String... arguments) {
        return new Command(
                        List.of(Path.of(System.getProperty("java.home"), "bin", "java")
                                .toString()),
                        "")
                .and(arguments);
    }

    static Command invloc(String... arguments) {
        return new Command(List.of("./invloc"), "").and(arguments);
    }

    Command and(String... more) {
        return new Command(Stream.concat(words.stream(), Stream.of(more)).toList(), javaOptions);
    }

    Command withJavaOptions(String options) {
        return new Command(words, options);
    }

    /** Runs once, which fills the caches, and fails unless the output holds a match. */
    Command checkedFor(String expected) {
        if (!Pattern.compile(expected).matcher(output()).find()) {
            throw new IllegalStateException(this + " did not print " + expected);
        }
        return this;
    }

    /** Returns the wall time of one run, which is infinite if it ends at a limit. */
    double seconds() {
        long start = System.nanoTime();
        int status = run(ProcessBuilder.Redirect.DISCARD, ProcessBuilder.Redirect.DISCARD);
        if (status != 0 && status != LIMIT) {
            throw new IllegalStateException(this + " exited with " + status);
        }
        return status == 0 ? (System.nanoTime() - start) / 1e9 : Double.POSITIVE_INFINITY;
    }

    /** Returns the standard output of a run that must succeed. */
    String output() {
        try {
            Path out = Scratch.file("output.txt");
            Path errors = Scratch.file("errors.txt");
            int status = run(ProcessBuilder.Redirect.to(out.toFile()), ProcessBuilder.Redirect.to(errors.toFile()));
            if (status != 0) {
                throw new IllegalStateException(this + " exited with " + status + ": " + Files.readString(errors));
            }
            return Files.readString(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private int run(ProcessBuilder.Redirect out, ProcessBuilder.Redirect errors) {
        ProcessBuilder builder = new ProcessBuilder(words).redirectOutput(out).redirectError(errors);
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("JAVA_OPTS", javaOptions);
        try {
            return builder.start().waitFor();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(this + " was interrupted.", e);
        }
    }

    @Override
    public String toString() {
        return String.join(" ", words);
    }
}
