package org.invloc.internal.cli.commands;

import java.awt.AWTError;
import java.awt.Desktop;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import org.invloc.api.Options;
import org.invloc.api.Warning;
import org.invloc.internal.cli.options.CommandOptions;
import org.invloc.internal.cli.options.FlagWording;
import org.invloc.internal.cli.terminal.ExitCode;
import org.invloc.internal.cli.terminal.Terminal;
import org.invloc.internal.server.LocalServer;
import org.invloc.internal.server.ServerSetup;
import org.invloc.internal.study.survey.Surveyor;
import org.invloc.study.Study;

/** {@code invloc serve}, which runs until the process ends or the thread is interrupted. */
final class ServeCommand {
    private ServeCommand() {}

    static ExitCode run(Options options, Study study, PluginLoader plugins, Terminal terminal) throws IOException {
        List<Warning> failures = plugins.failures();
        ServerSetup setup = new ServerSetup(
                study,
                new Surveyor(plugins.loader()),
                options.get(CommandOptions.PORT),
                options.find(CommandOptions.FILE).map(name -> QuestionCommand.input(name, terminal)),
                failures,
                FlagWording::ofSetting,
                terminal::trace);
        try (LocalServer server = new LocalServer(setup)) {
            terminal.print(server.address() + "\nOpen this address in a browser. Ctrl-C ends the server.\n");
            terminal.out().flush();
            terminal.warn(failures);
            if (!options.get(CommandOptions.NO_BROWSER)) {
                browse(server.addressForOneUse());
            }
            server.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return ExitCode.DONE;
    }

    private static void browse(URI address) {
        try {
            Desktop.getDesktop().browse(address);
        } catch (IOException | UnsupportedOperationException | AWTError | LinkageError e) {
            // There is no desktop, and the user has been told the address.
        }
    }
}
