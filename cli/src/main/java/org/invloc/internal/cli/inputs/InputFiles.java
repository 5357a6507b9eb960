package org.invloc.internal.cli.inputs;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.invloc.api.Clients;
import org.invloc.api.Mobility;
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
        ClientReader reader = watched(ReaderOptions.forClients(arguments));
        ClientFile file = read(arguments.file(), reader::read, reader::read);
        return new ClientInput(overrides.applyTo(file.clients()), file);
    }

    /** Returns the prices and bounds of the clients' moves, as the file and the options set them. */
    public Mobility mobility(ClientInput input) {
        return overrides.applyTo(input.file().mobility());
    }

    /** Reads a file of places and ids, among these clients. */
    public Clients places(Argument file, Clients clients) {
        ClientReader reader = watched(ReaderOptions.forSites(arguments, clients));
        return read(file, reader::read, reader::read).clients();
    }

    /** Reads a new weight for each of the clients. */
    public WeightFile weights(Path file, Clients clients) {
        WeightFile read = ReaderOptions.forWeights(arguments).build().readWeights(file, clients);
        warnings.addAll(read.warnings());
        return read;
    }

    private ClientReader watched(ClientReader.Builder builder) {
        return builder.progress(count -> progress.show(() -> "Reading: " + count + " clients"))
                .build();
    }

    private ClientFile read(
            Argument file,
            Function<Path, ClientFile> fromPath,
            BiFunction<InputStream, String, ClientFile> fromStream) {
        ClientFile read = progress.during(
                "Reading",
                () -> file.text().equals("-")
                        ? fromStream.apply(standardInput, "standard input")
                        : fromPath.apply(file.path()));
        warnings.addAll(read.warnings());
        return read;
    }
}
