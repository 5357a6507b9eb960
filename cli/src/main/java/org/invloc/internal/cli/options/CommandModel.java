package org.invloc.internal.cli.options;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.invloc.api.Option;
import org.invloc.api.OptionType;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Picocli's model of the commands and the table of options, with the help and the completion script that it gives. */
public final class CommandModel {
    private static final int WIDTH = 100;
    private static final int WIDEST_OPTION = 26;

    private CommandModel() {}

    /** Returns the list of commands. */
    public static String overview() throws IOException {
        CommandLine program = program();
        program.getCommandSpec().usageMessage().footer(footer("solve"));
        return program.getUsageMessage(Ansi.OFF);
    }

    /** Returns a command's options and examples. */
    public static String help(Command command) throws IOException {
        CommandSpec spec = inSections(command);
        spec.usageMessage().footer(footer(command.word()));
        return new CommandLine(spec).getUsageMessage(Ansi.OFF);
    }

    /** Returns the script for bash and zsh. */
    public static String completionScript() {
        return AutoComplete.bash("invloc", program());
    }

    private static CommandLine program() {
        CommandSpec spec = CommandSpec.create().name("invloc").addOption(helpOption());
        spec.addOption(OptionSpec.builder("-V", "--version")
                .description("Show the version.")
                .build());
        spec.usageMessage()
                .width(WIDTH)
                .description(
                        "Inverse facility location: the cheapest change of weights that makes a site optimal.",
                        "'invloc COMMAND --help' lists a command's options.");
        Command.ALL.forEach(command ->
                spec.addSubcommand(command.word(), inSections(command).name(command.word())));
        return new CommandLine(spec);
    }

    /** Returns the model for parsing. It has no sections, whose layout would slow every start. */
    static CommandSpec forParsing(Command command) {
        CommandSpec spec = withoutOptions(command);
        command.options().forEach(option -> spec.addOption(of(option)));
        return spec;
    }

    private static CommandSpec inSections(Command command) {
        CommandSpec spec = withoutOptions(command);
        Map<Option.Section, ArgGroupSpec.Builder> sections = new EnumMap<>(Option.Section.class);
        for (Option<?> option : command.options()) {
            sections.computeIfAbsent(option.section(), CommandModel::section).addArg(of(option));
        }
        sections.values().forEach(section -> spec.addArgGroup(section.build()));
        return spec;
    }

    private static CommandSpec withoutOptions(Command command) {
        CommandSpec spec = CommandSpec.create().name("invloc " + command.word());
        spec.interpolateVariables(false);
        spec.usageMessage()
                .width(WIDTH)
                .longOptionsMaxWidth(WIDEST_OPTION)
                .customSynopsis("invloc " + command.word()
                        + (command.question().isPresent() ? " FILE" : command.takesFile() ? " [FILE]" : "")
                        + (command.options().isEmpty() ? "" : " [OPTIONS]"))
                .sortOptions(false)
                .description(command.help());
        if (command.takesFile()) {
            spec.addPositional(PositionalParamSpec.builder()
                    .index("0")
                    .arity("0..1")
                    .paramLabel("FILE")
                    .type(File.class)
                    .description(CommandOptions.FILE.help() + " Give - for standard input.")
                    .build());
        }
        return spec.addOption(helpOption());
    }

    private static ArgGroupSpec.Builder section(Option.Section section) {
        return ArgGroupSpec.builder().heading("%n" + section.heading() + ":%n").validate(false);
    }

    /** The type {@link File} makes the shell complete file names. The values are read by the option's own type. */
    private static OptionSpec of(Option<?> option) {
        boolean isSwitch = option.type().kind() == OptionType.Kind.SWITCH;
        String fallback = option.fallback()
                .filter(text -> !isSwitch)
                .map(text -> " Default: " + text + ".")
                .orElse("");
        String help = FlagWording.of(option.help()) + fallback + (option.isRepeatable() ? " Repeatable." : "");
        return OptionSpec.builder(CommandOptions.flag(option))
                .type(isSwitch ? boolean.class : option.namesFile() ? File.class : String.class)
                .paramLabel(option.type().label())
                .description(help)
                .build();
    }

    private static OptionSpec helpOption() {
        return OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build();
    }

    private static String footer(String word) throws IOException {
        try (InputStream in = Objects.requireNonNull(CommandModel.class.getResourceAsStream("examples.txt"))) {
            String examples = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> line.contains("invloc " + word))
                    .map(line -> "  " + line.replace("%", "%%") + "%n")
                    .collect(Collectors.joining());
            return "%nExamples:%n" + examples
                    + "%nExit codes: 0 done, 1 a bug or faulty provider, 2 bad input, 3 infeasible or rejected, 4 a limit.";
        }
    }
}
