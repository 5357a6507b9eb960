package org.invloc.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A program to run from the project's root, with the {@code JAVA_OPTS} that the launcher gets. */
record TimedCommand(List<String> words, String javaOptions) {
    /** The launcher's exit status when nothing allowed does what was asked. */
    private static final int INFEASIBLE = 3;

    /** The launcher's exit status when a limit was reached. */
    private static final int LIMIT = 4;

    /** That of {@code timeout}, when it ended the program. */
    private static final int ENDED = 124;

    private static final String OUTPUT = "output.txt";
    private static final String ERRORS = "errors.txt";

    static TimedCommand java(String... arguments) {
        return new TimedCommand(
                        List.of(Path.of(System.getProperty("java.home"), "bin", "java")
                                .toString()),
                        "")
                .and(arguments);
    }

    static TimedCommand invloc(String... arguments) {
        return new TimedCommand(List.of("./invloc"), "").and(arguments);
    }

    TimedCommand and(String... more) {
        return new TimedCommand(Stream.concat(words.stream(), Stream.of(more)).toList(), javaOptions);
    }

    /** Ends it from outside, since a time limit of its own makes a solve spend time on an answer to fall back on. */
    TimedCommand endedAfter(int seconds) {
        return new TimedCommand(List.of("timeout", Integer.toString(seconds)), javaOptions)
                .and(words.toArray(String[]::new));
    }

    TimedCommand withJavaOptions(String options) {
        return new TimedCommand(words, options);
    }

    /** Returns the wall time of one run, which is infinite if it ends at a limit or does not print a match. */
    double seconds(String expected) {
        long start = System.nanoTime();
        int status = run();
        double seconds = (System.nanoTime() - start) / 1e9;
        if (status == LIMIT || status == ENDED) {
            return Double.POSITIVE_INFINITY;
        }
        requireSuccess(status);
        return Pattern.compile(expected).matcher(Scratch.read(OUTPUT)).find() ? seconds : Double.POSITIVE_INFINITY;
    }

    /** Returns the wall time of one run, which may also end as infeasible or at a limit. */
    double secondsToAnyAnswer() {
        long start = System.nanoTime();
        int status = run();
        if (status != INFEASIBLE && status != LIMIT) {
            requireSuccess(status);
        }
        return (System.nanoTime() - start) / 1e9;
    }

    /** Returns the start of the standard output of a run that must succeed. */
    String output() {
        requireSuccess(run());
        return Scratch.read(OUTPUT);
    }

    private void requireSuccess(int status) {
        if (status != 0) {
            throw new IllegalStateException(this + " exited with " + status + ": " + Scratch.read(ERRORS));
        }
    }

    private int run() {
        ProcessBuilder builder = new ProcessBuilder(words)
                .redirectOutput(Scratch.file(OUTPUT).toFile())
                .redirectError(Scratch.file(ERRORS).toFile());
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
