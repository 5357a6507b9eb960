package org.invloc.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.invloc.api.InvalidInputException;
import org.invloc.internal.api.Spelling;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Reads the command line with picocli. Only the command that was typed is modelled, which starts sooner. */
final class Parser {
    private static final int HELP_WIDTH = 100;

    private Parser() {}

    /** Returns the arguments, or nothing if help or the version was asked for and has been printed. */
    static Optional<Arguments> parse(String[] args, Terminal terminal) throws IOException {
        if (args.length == 0) {
            throw new InvalidInputException(
                    "Give a command, as in: invloc solve clients.csv --target 3,5." + " 'invloc --help' lists them.");
        }
        switch (args[0]) {
            case "-h", "--help", "help" ->
                terminal.print((args.length > 1 ? lineOf(command(args[1])) : whole()).getUsageMessage(Ansi.OFF));
            case "-V", "--version" ->
                terminal.print("invloc " + Main.class.getPackage().getImplementationVersion() + "\n");
            default -> {
                return parse(command(args[0]), Arrays.copyOfRange(args, 1, args.length), terminal);
            }
        }
        return Optional.empty();
    }

    static String completionScript() {
        return AutoComplete.bash("invloc", whole());
    }

    private static Command command(String word) {
        List<String> words = new ArrayList<>();
        for (Command command : Command.values()) {
            if (command.word().equals(word)) {
                return command;
            }
            words.add(command.word());
        }
        throw new InvalidInputException(Spelling.unknown("command", word, words));
    }

    private static Optional<Arguments> parse(Command command, String[] args, Terminal terminal) throws IOException {
        CommandLine line = lineOf(command);
        ParseResult parsed;
        try {
            parsed = line.parseArgs(args);
        } catch (CommandLine.UnmatchedArgumentException e) {
            throw unmatched(command, e.getUnmatched().get(0));
        } catch (CommandLine.ParameterException e) {
            throw new InvalidInputException(e.getMessage() + ". See 'invloc " + command.word() + " --help'.", e);
        }
        if (parsed.isUsageHelpRequested()) {
            terminal.print(line.getUsageMessage(Ansi.OFF));
            return Optional.empty();
        }
        Arguments arguments = new Arguments(command, parsed.matchedPositionalValue(0, ""));
        for (Option option : command.options()) {
            OptionSpec matched = parsed.matchedOption(option.flag());
            if (matched != null) {
                List<String> values = option.isSwitch()
                        ? List.of(matched.<Boolean>getValue().toString())
                        : matched.originalStringValues();
                for (String value : values) {
                    arguments.add(option, new Argument(option.flag(), value));
                }
            }
        }
        return Optional.of(arguments);
    }

    private static InvalidInputException unmatched(Command command, String word) {
        String help = " See 'invloc " + command.word() + " --help'.";
        if (!word.startsWith("--")) {
            return new InvalidInputException("The argument \"" + word + "\" is one too many. Join coordinates with a"
                    + " comma alone, and quote a name that has blanks." + help);
        }
        String key = word.substring(2).split("=", 2)[0];
        if (Option.withKey(key).isPresent()) {
            return new InvalidInputException(
                    "The option --" + key + " does not apply to " + command.word() + "." + help);
        }
        return new InvalidInputException(Spelling.unknown(
                "option",
                "--" + key,
                command.options().stream().map(Option::flag).toList()));
    }

    private static CommandLine whole() {
        CommandSpec spec = CommandSpec.create().name("invloc").addOption(help());
        spec.addOption(OptionSpec.builder("-V", "--version")
                .description("Show the version.")
                .build());
        spec.usageMessage()
                .width(HELP_WIDTH)
                .description("Inverse facility location: the cheapest change of weights that makes a site optimal.")
                .footer(examples(Command.SOLVE.examples() + "\ninvloc solve --help"));
        for (Command command : Command.values()) {
            spec.addSubcommand(command.word(), lineOf(command).setCommandName(command.word()));
        }
        return new CommandLine(spec);
    }

    private static CommandLine lineOf(Command command) {
        CommandSpec spec = CommandSpec.create().name("invloc " + command.word());
        spec.interpolateVariables(false);
        spec.parser().expandAtFiles(false).overwrittenOptionsAllowed(true).toggleBooleanFlags(false);
        spec.usageMessage()
                .width(HELP_WIDTH)
                .longOptionsMaxWidth(26)
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .description(command.description())
                .footer(examples(command.examples()));
        if (command.readsClients()) {
            spec.addPositional(PositionalParamSpec.builder()
                    .index("0")
                    .required(true)
                    .paramLabel("FILE")
                    .type(String.class)
                    .description("The clients: a table, .xlsx, GeoJSON or TSPLIB; - for standard input.")
                    .build());
        }
        for (Option option : command.options()) {
            spec.addOption(OptionSpec.builder(option.flag())
                    .type(option.isSwitch() ? boolean.class : String.class)
                    .paramLabel(option.label())
                    .description(option.description())
                    .build());
        }
        return new CommandLine(spec.addOption(help()));
    }

    private static OptionSpec help() {
        return OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build();
    }

    private static String examples(String lines) {
        return "%nExamples:%n  " + lines.replace("%", "%%").replace("\n", "%n  ") + "%n%nExit codes: 0 done, 1 a bug or"
                + " faulty provider, 2 bad input, 3 infeasible or rejected, 4 a limit.";
    }
}
