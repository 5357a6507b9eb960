package org.invloc.internal.cli.commands;

import java.io.IOException;
import org.invloc.internal.cli.inputs.PluginLoader;
import org.invloc.internal.cli.options.Arguments;
import org.invloc.internal.cli.options.ConfigFile;
import org.invloc.internal.cli.options.HelpText;
import org.invloc.internal.cli.options.Option;
import org.invloc.internal.cli.terminal.ExitCode;
import org.invloc.internal.cli.terminal.Terminal;

/** Hands each command to the class that runs it. */
public final class Commands {
    private Commands() {}

    /** Runs a command with the options that were typed and those of its configuration file. */
    public static ExitCode execute(Arguments typed, Terminal terminal) throws IOException {
        Arguments arguments = typed.has(Option.CONFIG) ? ConfigFile.applyTo(typed, PluginLoader::parameterKeys) : typed;
        try (PluginLoader plugins = new PluginLoader(arguments);
                CommandRun run = new CommandRun(arguments, plugins, terminal)) {
            return switch (typed.command()) {
                case SOLVE -> SolveCommand.run(run);
                case TRADEOFF -> TradeOffCommand.run(run);
                case MOVE -> MoveCommand.run(run);
                case LOCATE -> LocateCommand.run(run);
                case VERIFY -> VerifyCommand.run(run);
                case MAP -> MapCommand.run(run);
                case PROVIDERS -> ProvidersCommand.run(run);
                case COMPLETION -> {
                    terminal.print(HelpText.completionScript());
                    yield ExitCode.DONE;
                }
            };
        }
    }
}
