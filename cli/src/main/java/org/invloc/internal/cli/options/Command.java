package org.invloc.internal.cli.options;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Option;
import org.invloc.internal.api.Spelling;
import org.invloc.study.Question;

/**
 * A command: one for each question, and those about the installation.
 *
 * @param options those that have a flag
 */
public record Command(String word, String help, List<Option<?>> options, Optional<Question> question) {
    public static final Command SERVE = new Command(
            "serve",
            "Start the workbench for a browser, and the HTTP API.",
            List.of(CommandOptions.PORT, CommandOptions.NO_BROWSER, CommandOptions.PLUGINS),
            Optional.empty());

    public static final Command PROVIDERS = new Command(
            "providers",
            "List the installed objectives, norms, solvers and file formats.",
            List.of(CommandOptions.JSON, CommandOptions.CONFIG, CommandOptions.PLUGINS),
            Optional.empty());

    public static final Command COMPLETION =
            new Command("completion", "Print the completion script for bash and zsh.", List.of(), Optional.empty());

    /** Every command, in the order of the help. */
    public static final List<Command> ALL = Stream.concat(
                    Stream.of(Question.values()).map(Command::asking), Stream.of(SERVE, PROVIDERS, COMPLETION))
            .toList();

    private static Command asking(Question question) {
        List<Option<?>> own = question.options();
        List<Option<?>> options = CommandOptions.all().stream()
                .filter(option -> own.contains(option) || option.isIn(Option.Section.WRITING, Option.Section.SETUP))
                .toList();
        return new Command(question.id(), question.help(), options, Optional.of(question));
    }

    /** Tells whether a file of clients may follow it. Only a question must have one. */
    boolean takesFile() {
        return question.isPresent() || equals(SERVE);
    }

    public static Command named(String word) {
        return ALL.stream()
                .filter(command -> command.word.equals(word))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(Spelling.unknown(
                        "command", word, ALL.stream().map(Command::word).toList())));
    }
}
