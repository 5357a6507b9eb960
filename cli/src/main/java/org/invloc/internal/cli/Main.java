package org.invloc.internal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.invloc.api.InvalidInputException;
import org.invloc.internal.cli.commands.Commands;
import org.invloc.internal.cli.options.Command;
import org.invloc.internal.cli.options.CommandModel;
import org.invloc.internal.cli.options.TypedWords;
import org.invloc.internal.cli.terminal.ControlC;
import org.invloc.internal.cli.terminal.ExitCode;
import org.invloc.internal.cli.terminal.Terminal;
import org.invloc.internal.study.Failure;
import org.invloc.study.Question;

/** Runs one command line, and turns whatever goes wrong into one message and an exit code. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        if (args.length == 0 || Stream.of(Question.values()).map(Question::id).noneMatch(args[0]::equals)) {
            System.exit(run(args, Terminal.ofProcess()));
        }
        ControlC controlC = ControlC.interruptsThisThread();
        int code = run(args, Terminal.ofProcess());
        System.exit(controlC.wasPressed() ? ExitCode.INTERRUPTED.code() : code);
    }

    /** Runs a command line on other streams than the process's own, and returns the exit code. */
    public static int run(String[] args, InputStream in, OutputStream out, OutputStream err) {
        return run(args, new Terminal(in, out, err, false));
    }

    private static int run(String[] args, Terminal terminal) {
        try {
            ExitCode exit = execute(List.of(args), terminal);
            terminal.out().flush();
            return exit.code();
        } catch (IOException | UncheckedIOException e) {
            return failToWrite(e, terminal);
        } catch (RuntimeException | OutOfMemoryError e) {
            Failure failure = Failure.of(e);
            int code = terminal.fail(ExitCode.of(failure.cause()), failure.message());
            if (failure.cause() == Failure.Cause.BUG) {
                terminal.trace(e);
            }
            return code;
        }
    }

    private static ExitCode execute(List<String> words, Terminal terminal) throws IOException {
        if (words.isEmpty()) {
            throw new InvalidInputException(
                    "Give a command, as in: invloc solve clients.csv --target 3,5. 'invloc --help' lists them.");
        }
        List<String> rest = words.subList(1, words.size());
        switch (words.get(0)) {
            case "-h", "--help", "help" ->
                terminal.print(
                        rest.isEmpty() ? CommandModel.overview() : CommandModel.help(Command.named(rest.get(0))));
            case "-V", "--version" ->
                terminal.print("invloc " + Main.class.getPackage().getImplementationVersion() + "\n");
            default -> {
                Command command = Command.named(words.get(0));
                TypedWords typed = new TypedWords(command, rest);
                if (!typed.askForHelp()) {
                    return Commands.execute(command, typed.options(), terminal);
                }
                terminal.print(CommandModel.help(command));
            }
        }
        return ExitCode.DONE;
    }

    /** A reader such as {@code head} that has seen enough is no error. */
    private static int failToWrite(Exception failure, Terminal terminal) {
        String reason = String.valueOf(failure.getMessage());
        return reason.contains("Broken pipe")
                ? ExitCode.READER_LEFT.code()
                : terminal.fail(
                        ExitCode.BAD_INPUT, "The output could not be written: " + reason + ". Write it elsewhere.");
    }
}
