package org.invloc.internal.cli.commands;

import java.io.IOException;
import java.util.Optional;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Options;
import org.invloc.internal.cli.options.Command;
import org.invloc.internal.cli.options.CommandModel;
import org.invloc.internal.cli.options.CommandOptions;
import org.invloc.internal.cli.options.ConfigFile;
import org.invloc.internal.cli.terminal.ExitCode;
import org.invloc.internal.cli.terminal.Terminal;
import org.invloc.internal.study.roads.RoadOptions;
import org.invloc.study.Study;

/** Reads a command's configuration, loads its plug-ins, and hands it to the class that runs it. */
public final class Commands {
    private Commands() {}

    public static ExitCode execute(Command command, Options typed, Terminal terminal) throws IOException {
        if (command.word().equals(Command.COMPLETION.word())) {
            terminal.print(CommandModel.completionScript());
            return ExitCode.DONE;
        }
        Optional<ConfigFile> config = typed.find(CommandOptions.CONFIG)
                .map(name -> ConfigFile.read(CommandOptions.path(name), command, typed));
        Options options = config.map(ConfigFile::options).orElse(typed);
        boolean mayUseRoads = command.question().isEmpty() || options.has(RoadOptions.ROADS);
        try (PluginLoader plugins = new PluginLoader(options, mayUseRoads)) {
            try {
                Study study = Study.of(plugins.loader());
                config.ifPresent(file -> file.refuseUnknownKeys(study.catalog()));
                if (command.equals(Command.SERVE)) {
                    return ServeCommand.run(options, study, plugins, terminal);
                }
                return command.question().isPresent()
                        ? new QuestionCommand(options, plugins.failures(), terminal)
                                .run(study, command.question().get())
                        : ProvidersCommand.run(options, study.catalog(), plugins, terminal);
            } catch (InvalidInputException e) {
                terminal.warn(plugins.failures()); // A jar that could not be read may be why an id is unknown.
                throw e;
            }
        }
    }
}
