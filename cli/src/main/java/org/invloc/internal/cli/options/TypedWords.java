package org.invloc.internal.cli.options;

import java.util.List;
import java.util.Optional;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Option;
import org.invloc.api.OptionType;
import org.invloc.api.Options;
import org.invloc.api.SolverOptions;
import org.invloc.internal.api.Prose;
import org.invloc.internal.api.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The words after a command, which picocli has parsed. What it cannot place is refused with a remedy. */
public final class TypedWords {
    private final Command command;
    private final List<String> words;
    private final ParseResult parsed;

    public TypedWords(Command command, List<String> words) {
        this.command = command;
        this.words = words;
        CommandSpec spec = CommandModel.forParsing(command);
        // Options refuses a second value, in the words that every front end gives.
        spec.parser()
                .overwrittenOptionsAllowed(true)
                .unmatchedArgumentsAllowed(true)
                .collectErrors(true)
                .expandAtFiles(false)
                .posixClusteredShortOptionsAllowed(false);
        parsed = new CommandLine(spec).parseArgs(words.toArray(String[]::new));
    }

    /** Tells whether they ask for the command's help, whatever else they hold. */
    public boolean askForHelp() {
        return parsed.isUsageHelpRequested();
    }

    public Options options() {
        if (!parsed.unmatched().isEmpty() && isFlag(parsed.unmatched().get(0))) {
            throw unknownOption(parsed.unmatched().get(0).split("=", 2)[0]);
        }
        if (!parsed.errors().isEmpty()) {
            throw misuse(describe(parsed.errors().get(0)));
        }
        if (!parsed.unmatched().isEmpty()) {
            String stray = parsed.unmatched().get(0);
            throw misuse("The argument \"" + stray + "\" is one too many. " + remedyForStray(stray));
        }
        Options options = command.question().isPresent() || parsed.hasMatchedPositional(0)
                ? Options.NONE.withText(CommandOptions.FILE, file())
                : Options.NONE;
        for (Option<?> option : command.options()) {
            OptionSpec spec = parsed.commandSpec().findOption(CommandOptions.flag(option));
            for (Object value : isSwitch(option) ? spec.typedValues() : spec.originalStringValues()) {
                options = options.withText(option, value.toString());
            }
        }
        return options;
    }

    private String file() {
        String name = parsed.hasMatchedPositional(0)
                ? parsed.matchedPositional(0).originalStringValues().get(0)
                : "";
        if (name.isEmpty()) {
            throw misuse("There is no FILE of clients. Name one, or give - for standard input.");
        }
        return name;
    }

    private static String describe(Exception error) {
        return error instanceof MissingParameterException missing
                        && missing.getMissing().get(0) instanceof OptionSpec option
                ? "The option " + option.longestName() + " lacks its value. Give " + option.longestName() + " "
                        + option.paramLabel() + "."
                : error.getMessage() + ".";
    }

    private InvalidInputException unknownOption(String flag) {
        Optional<Option<?>> known = optionOf(flag);
        if (known.isPresent()) {
            List<String> takers = Command.ALL.stream()
                    .filter(other -> other.options().contains(known.get()))
                    .map(Command::word)
                    .toList();
            return misuse("The option " + flag + " does not apply to " + command.word() + ". It is for "
                    + Prose.list(takers) + ".");
        }
        List<String> flags =
                command.options().stream().map(CommandOptions::flag).toList();
        return flags.isEmpty()
                ? misuse("The command " + command.word() + " takes no options.")
                : new InvalidInputException(Spelling.unknown("option", flag, flags));
    }

    private String remedyForStray(String stray) {
        int index = words.lastIndexOf(stray);
        return (index > 0 ? optionOf(words.get(index - 1)) : Optional.<Option<?>>empty())
                .filter(TypedWords::isSwitch)
                .map(option -> option + " takes no value."
                        + (option.equals(SolverOptions.KEEP_TOTAL)
                                ? " For a total in each group, give --keep-total-by " + stray + "."
                                : ""))
                .orElse("Join coordinates or ids with a comma alone, and quote a name that has blanks.");
    }

    /** What follows {@code --} is no option, whatever it looks like. */
    private boolean isFlag(String word) {
        int end = words.indexOf("--");
        return word.matches("(?s)-[-\\p{L}].*")
                && (end < 0 || words.subList(0, end).contains(word));
    }

    private static boolean isSwitch(Option<?> option) {
        return option.type().kind() == OptionType.Kind.SWITCH;
    }

    private static Optional<Option<?>> optionOf(String word) {
        return word.startsWith("--") ? CommandOptions.withKey(word.substring(2)) : Optional.empty();
    }

    private InvalidInputException misuse(String message) {
        return new InvalidInputException(message + " See 'invloc " + command.word() + " --help'.");
    }
}
