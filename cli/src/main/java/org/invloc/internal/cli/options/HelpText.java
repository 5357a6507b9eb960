package org.invloc.internal.cli.options;

import java.io.File;
import java.util.EnumMap;
import java.util.Map;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.ArgGroupSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The help and the completion script, which picocli lays out from {@link Command} and {@link Option}. */
public final class HelpText {
    private static final int WIDTH = 100;
    private static final int WIDEST_OPTION = 26;

    private HelpText() {}

    /** Returns the list of commands. */
    public static String overview() {
        return program().getUsageMessage(Ansi.OFF);
    }

    /** Returns a command's options and examples. */
    public static String of(Command command) {
        return model(command).getUsageMessage(Ansi.OFF);
    }

    /** Returns the script for bash and zsh. */
    public static String completionScript() {
        return AutoComplete.bash("invloc", program());
    }

    private static CommandLine program() {
        CommandSpec spec = CommandSpec.create().name("invloc").addOption(help());
        spec.addOption(OptionSpec.builder("-V", "--version")
                .description("Show the version.")
                .build());
        spec.usageMessage()
                .width(WIDTH)
                .description("Inverse facility location: the cheapest change of weights that makes a site optimal.")
                .footer(footer(Command.SOLVE.examples() + "\ninvloc solve --help"));
        for (Command command : Command.values()) {
            spec.addSubcommand(command.word(), model(command).setCommandName(command.word()));
        }
        return new CommandLine(spec);
    }

    private static CommandLine model(Command command) {
        CommandSpec spec = CommandSpec.create().name("invloc " + command.word());
        spec.interpolateVariables(false);
        spec.usageMessage()
                .width(WIDTH)
                .longOptionsMaxWidth(WIDEST_OPTION)
                .customSynopsis("invloc " + command.word() + (command.readsClients() ? " FILE" : "")
                        + (command.options().isEmpty() ? "" : " [OPTIONS]"))
                .sortOptions(false)
                .description(command.description())
                .footer(footer(command.examples()));
        if (command.readsClients()) {
            spec.addPositional(PositionalParamSpec.builder()
                    .index("0")
                    .paramLabel("FILE")
                    .type(File.class)
                    .description(
                            "The clients: a table, .xlsx, GeoJSON, a shapefile, a GeoPackage or a graph; - for standard input.")
                    .build());
        }
        Map<OptionGroup, ArgGroupSpec.Builder> sections = new EnumMap<>(OptionGroup.class);
        for (Option option : command.options()) {
            sections.computeIfAbsent(option.group(), HelpText::section).addArg(model(option));
        }
        sections.values().forEach(section -> spec.addArgGroup(section.build()));
        return new CommandLine(spec.addOption(help()));
    }

    private static ArgGroupSpec.Builder section(OptionGroup group) {
        return ArgGroupSpec.builder().heading("%n" + group.heading() + ":%n").validate(false);
    }

    /** The type {@link File} makes the shell complete file names. */
    private static OptionSpec model(Option option) {
        return OptionSpec.builder(option.flag())
                .type(option.isSwitch() ? boolean.class : option.isPath() ? File.class : String.class)
                .paramLabel(option.label())
                .description(option.description())
                .build();
    }

    private static OptionSpec help() {
        return OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build();
    }

    private static String footer(String examples) {
        return "%nExamples:%n  " + examples.replace("%", "%%").replace("\n", "%n  ")
                + "%n%nExit codes: 0 done, 1 a bug or faulty provider, 2 bad input, 3 infeasible or rejected, 4 a limit.";
    }
}
