package org.invloc.internal.cli.options;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.invloc.api.InvalidInputException;
import org.invloc.internal.api.Prose;
import org.invloc.internal.api.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * Reads a command's words: {@code --name value}, {@code --name=value}, switches, one file, and {@code --} before a file
 * whose name starts with a dash.
 *
 * <p>Picocli writes the help, but does not parse. Its classes are too old for JDK 17's class-data archive, and loading
 * them took a third of a small run.
 */
public final class ArgumentParser {
    private static final String END_OF_OPTIONS = "--";

    private final Command command;
    private final Iterator<String> words;
    private final Arguments options;
    private @Nullable String file;
    private @Nullable Option lastOption;

    private ArgumentParser(Command command, List<String> words) {
        this.command = command;
        this.words = words.iterator();
        options = new Arguments(command, "");
    }

    /** Returns the command with this name. */
    public static Command command(String word) {
        List<String> known = new ArrayList<>();
        for (Command command : Command.values()) {
            if (command.word().equals(word)) {
                return command;
            }
            known.add(command.word());
        }
        throw new InvalidInputException(Spelling.unknown("command", word, known));
    }

    /** Tells whether the words after a command ask for its help, whatever else they hold. */
    public static boolean asksForHelp(List<String> words) {
        int end = words.indexOf(END_OF_OPTIONS);
        List<String> options = end < 0 ? words : words.subList(0, end);
        return options.contains("-h") || options.contains("--help");
    }

    /** Reads the words after the command. */
    public static Arguments parse(Command command, List<String> words) {
        return new ArgumentParser(command, words).parse();
    }

    private Arguments parse() {
        boolean optionsEnded = false;
        while (words.hasNext()) {
            String word = words.next();
            if (optionsEnded) {
                takeFile(word);
            } else if (word.equals(END_OF_OPTIONS)) {
                optionsEnded = true;
            } else if (word.startsWith("--")) {
                takeOption(word);
            } else if (word.length() > 1 && word.charAt(0) == '-' && Character.isLetter(word.charAt(1))) {
                throw unknownOption(word);
            } else {
                takeFile(word);
            }
        }
        if (file == null && command.readsClients()) {
            throw misuse("There is no FILE of clients. Name one, or give - for standard input.");
        }
        return file == null ? options : options.withFile(file);
    }

    private void takeFile(String word) {
        if (file != null || !command.readsClients()) {
            throw misuse("The argument \"" + word + "\" is one too many. " + remedyForStray(word));
        }
        file = word;
        lastOption = null;
    }

    private String remedyForStray(String word) {
        if (lastOption == null || !lastOption.isSwitch()) {
            return "Join coordinates or ids with a comma alone, and quote a name that has blanks.";
        }
        return lastOption.flag() + " takes no value."
                + (lastOption == Option.KEEP_TOTAL
                        ? " For a total in each group, give --keep-total-by " + word + "."
                        : "");
    }

    private void takeOption(String word) {
        String[] parts = word.split("=", 2);
        Option option = optionIn(word).orElseThrow(() -> unknownOption(parts[0]));
        if (!command.options().contains(option)) {
            throw misuse("The option " + option.flag() + " does not apply to " + command.word() + ". It is for "
                    + commandsThatTake(option) + ".");
        }
        if (options.has(option) && !option.isRepeatable()) {
            throw misuse("The option " + option.flag() + " is given twice. Remove one.");
        }
        lastOption = option;
        String value = parts.length == 2 ? parts[1] : option.isSwitch() ? "true" : nextValue(option);
        if (option.isSwitch() && value.isEmpty()) {
            value = "false";
        }
        options.add(option, new Argument(option.flag(), value));
    }

    private static String commandsThatTake(Option option) {
        return Prose.list(Stream.of(Command.values())
                .filter(other -> other.options().contains(option))
                .map(Command::word)
                .toList());
    }

    private String nextValue(Option option) {
        String value = words.hasNext() ? words.next() : END_OF_OPTIONS;
        if (value.equals(END_OF_OPTIONS) || optionIn(value).isPresent()) {
            throw misuse("The option " + option.flag() + " lacks its value. Give " + option.flag() + " "
                    + option.label() + ".");
        }
        return value;
    }

    private static Optional<Option> optionIn(String word) {
        return word.startsWith("--") ? Option.withKey(word.substring(2).split("=", 2)[0]) : Optional.empty();
    }

    private InvalidInputException unknownOption(String flag) {
        List<String> flags = command.options().stream().map(Option::flag).toList();
        return flags.isEmpty()
                ? misuse("The command " + command.word() + " takes no options.")
                : new InvalidInputException(Spelling.unknown("option", flag, flags));
    }

    private InvalidInputException misuse(String message) {
        return new InvalidInputException(message + " See 'invloc " + command.word() + " --help'.");
    }
}
