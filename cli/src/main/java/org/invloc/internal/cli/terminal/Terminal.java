package org.invloc.internal.cli.terminal;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.invloc.api.Warning;
import org.invloc.internal.cli.options.FlagWording;
import org.invloc.internal.formats.io.ControlCharacters;
import org.jspecify.annotations.Nullable;

/** The three streams. Text is UTF-8 with line feeds in every locale, and never carries a user's control characters. */
public final class Terminal {
    private static final String ERASE_LINE = "\r\u001b[K";

    private final InputStream in;
    private final OutputStream out;
    private final PrintStream err;
    private final boolean watched;
    private boolean showsStatus;

    public Terminal(InputStream in, OutputStream out, OutputStream err, boolean watched) {
        this.in = in;
        this.out = new BufferedOutputStream(out, 1 << 16);
        this.err = new PrintStream(err, true, StandardCharsets.UTF_8);
        this.watched = watched;
    }

    /** Java cannot tell whether standard error is a terminal, so the launcher does. */
    public static Terminal ofProcess() {
        return new Terminal(
                System.in,
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                Boolean.getBoolean("invloc.terminal"));
    }

    public InputStream in() {
        return in;
    }

    public OutputStream out() {
        return out;
    }

    /** Tells whether a person sees standard error as it is written. */
    boolean isWatched() {
        return watched;
    }

    /** Prints the program's own text, as it is. */
    public void print(String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }

    public void printLines(List<String> lines) throws IOException {
        for (String line : lines) {
            print(ControlCharacters.escape(line) + "\n");
        }
    }

    public void warn(List<Warning> warnings) {
        for (Warning warning : warnings) {
            tell("warning: " + FlagWording.of(warning.message()));
        }
    }

    public int fail(ExitCode exit, @Nullable String message) {
        tell("invloc: " + FlagWording.of(String.valueOf(message)));
        return exit.code();
    }

    public void trace(Throwable bug) {
        bug.printStackTrace(err);
    }

    /** Shows a line that the next one overwrites; an empty one erases it. */
    synchronized void status(String line) {
        if (showsStatus || !line.isEmpty()) {
            err.print(ERASE_LINE + ControlCharacters.escape(line));
            err.flush();
        }
        showsStatus = !line.isEmpty();
    }

    private synchronized void tell(String line) {
        status("");
        err.print(ControlCharacters.escape(line) + "\n");
    }
}
