package org.invloc.internal.cli.inputs;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import org.invloc.api.Clients;
import org.invloc.api.Warning;
import org.invloc.formats.ClientFile;
import org.invloc.formats.ClientReader;
import org.invloc.formats.WeightFile;
import org.invloc.internal.cli.options.Argument;
import org.invloc.internal.cli.options.Arguments;
import org.invloc.internal.cli.terminal.ProgressLine;

/** Reads the files that a command names, shows the progress, and passes on the readers' warnings. */
public final class InputFiles {
    private final Arguments arguments;
    private final InputStream standardInput;
    private final ProgressLine progress;
    private final List<Warning> warnings;
    private final ClientOverrides overrides;

    /**
     * Checks the options, but reads nothing yet.
     *
     * @param warnings receives the warnings about each file
     */
    public InputFiles(Arguments arguments, InputStream standardInput, ProgressLine progress, List<Warning> warnings) {
        this.arguments = arguments;
        this.standardInput = standardInput;
        this.progress = progress;
        this.warnings = warnings;
        overrides = new ClientOverrides(arguments);
    }

    /** Reads the clients, with the prices and bounds that options set. */
    public ClientInput clients() {
        ClientFile file = read(arguments.file(), ReaderOptions.forClients(arguments));
        return new ClientInput(overrides.applyTo(file.clients()), file);
    }

    /** Reads a file of places and ids. */
    public Clients places(Argument file) {
        return read(file, ReaderOptions.forSites(arguments)).clients();
    }

    /** Reads a new weight for each of the clients. */
    public WeightFile weights(Path file, Clients clients) {
        WeightFile read = ReaderOptions.forClients(arguments).build().readWeights(file, clients);
        warnings.addAll(read.warnings());
        return read;
    }

    private ClientFile read(Argument file, ClientReader.Builder builder) {
        ClientReader reader = builder.progress(count -> progress.show(() -> "Reading: " + count + " clients"))
                .build();
        ClientFile read = progress.during(
                "Reading",
                () -> file.text().equals("-")
                        ? reader.read(standardInput, "standard input")
                        : reader.read(file.path()));
        warnings.addAll(read.warnings());
        return read;
    }
}
