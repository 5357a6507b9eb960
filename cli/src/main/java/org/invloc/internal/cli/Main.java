package org.invloc.internal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.invloc.api.InvalidInputException;
import org.invloc.api.LimitReachedException;
import org.invloc.api.ProviderException;

/** Runs one command line, and turns whatever goes wrong into one message and an exit code. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(run(args, Terminal.ofProcess()));
    }

    /** Runs a command line on other streams than the process's own, and returns the exit code. */
    public static int run(String[] args, InputStream in, OutputStream out, OutputStream err) {
        return run(args, new Terminal(in, out, err, false));
    }

    static int run(String[] args, Terminal terminal) {
        try {
            Optional<Arguments> arguments = Parser.parse(args, terminal);
            Exit exit = arguments.isPresent() ? execute(arguments.get(), terminal) : Exit.DONE;
            terminal.out().flush();
            return exit.code();
        } catch (InvalidInputException e) {
            return terminal.fail(Exit.BAD_INPUT, e.getMessage());
        } catch (IOException | UncheckedIOException e) {
            return failToWrite(e, terminal);
        } catch (LimitReachedException e) {
            return terminal.fail(Exit.LIMIT, e.getMessage() + " Allow more with --time-limit.");
        } catch (OutOfMemoryError e) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            return terminal.fail(
                    Exit.LIMIT,
                    "The " + megabytes + " MB of memory that Java may use ran out. Give more," + " as in JAVA_OPTS=-Xmx"
                            + (megabytes / 256 + 1) + "g invloc …");
        } catch (ProviderException e) {
            return terminal.fail(Exit.FAULT, e.getMessage());
        } catch (RuntimeException e) {
            terminal.fail(Exit.FAULT, "This is a bug. Please report it, with the command and the lines below.");
            terminal.trace(e);
            return Exit.FAULT.code();
        }
    }

    private static Exit execute(Arguments arguments, Terminal terminal) throws IOException {
        if (arguments.command() == Command.COMPLETION) {
            terminal.print(Parser.completionScript());
            return Exit.DONE;
        }
        try (Job job = new Job(ConfigFile.applyTo(arguments), terminal)) {
            return switch (arguments.command()) {
                case SOLVE -> SolveCommand.run(job);
                case LOCATE -> LocateCommand.run(job);
                case VERIFY -> VerifyCommand.run(job);
                case MAP -> MapCommand.run(job);
                case PROVIDERS, COMPLETION -> ProvidersCommand.run(job);
            };
        }
    }

    /** A reader such as {@code head} that has seen enough is no error. */
    private static int failToWrite(Exception failure, Terminal terminal) {
        String reason = String.valueOf(failure.getMessage());
        return reason.contains("Broken pipe")
                ? Exit.READER_LEFT.code()
                : terminal.fail(Exit.BAD_INPUT, "The output could not be written: " + reason + ". Write it elsewhere.");
    }
}
