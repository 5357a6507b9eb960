package org.invloc.internal.cli.inputs;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Mobility;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.Warning;
import org.invloc.formats.CandidateFile;
import org.invloc.formats.CandidateReader;
import org.invloc.formats.ClientFile;
import org.invloc.formats.ClientReader;
import org.invloc.formats.WeightFile;
import org.invloc.internal.cli.options.Argument;
import org.invloc.internal.cli.options.Arguments;
import org.invloc.internal.cli.options.Option;
import org.invloc.internal.cli.terminal.ProgressLine;

/** Reads the files that a command names, shows the progress, and passes on the readers' warnings. */
public final class InputFiles {
    private final Arguments arguments;
    private final InputStream standardInput;
    private final ProgressLine progress;
    private final List<Warning> warnings;
    private final ClientOverrides overrides;
    private final CandidateOptions candidateOptions;

    /**
     * Checks the options, but reads nothing yet.
     *
     * @param warnings receives the warnings about each file
     */
    public InputFiles(
            Arguments arguments,
            PluginLoader plugins,
            InputStream standardInput,
            ProgressLine progress,
            List<Warning> warnings) {
        this.arguments = arguments;
        this.standardInput = standardInput;
        this.progress = progress;
        this.warnings = warnings;
        overrides = new ClientOverrides(arguments);
        candidateOptions = new CandidateOptions(arguments, plugins);
    }

    /** Tells whether the options ask about sets of sites. Otherwise only a graph brings candidates. */
    public boolean askForSets() {
        return candidateOptions.askForSets();
    }

    /** Reads the clients, with the prices and bounds that options set and with any candidate sites. */
    public ClientInput clients() {
        ClientReader.Builder builder = ReaderOptions.forClients(arguments);
        ClientReader reader = watched(askForSets() ? builder.placesOptional() : builder);
        ClientFile file = read(arguments.file(), reader::read, reader::read);
        Clients clients = overrides.applyTo(file.clients());
        if (arguments.isOn(Option.DEGREES) && clients.hasPlaces() && !clients.isGeographic()) {
            throw new InvalidInputException("The file's x and y are not latitudes and longitudes. Leave out --degrees,"
                    + " or name the columns with --column lat=NAME --column lon=NAME.");
        }
        if (arguments.isOn(Option.PLANAR) && clients.isGeographic()) {
            throw new InvalidInputException("The file has latitudes and longitudes, and no x and y. Leave out --planar,"
                    + " or name the columns of the plane with --column x=NAME --column y=NAME.");
        }
        if (askForSets() || clients.attachment(Candidates.class).isPresent()) {
            clients = clients.with(candidateOptions.applyTo(candidates(reader, clients)));
        }
        return new ClientInput(clients, file);
    }

    private Candidates candidates(ClientReader clientReader, Clients clients) {
        if (!clients.hasPlaces()
                && !arguments.has(Option.MATRIX)
                && clients.attachment(Candidates.class).isEmpty()) {
            throw new InvalidInputException(arguments.file().text() + " has no coordinates. Give distances with"
                    + " --matrix FILE, or name the columns, as in --column x=NAME --column y=NAME.");
        }
        CandidateReader reader = ReaderOptions.forCandidates(arguments, clientReader);
        CandidateFile read = progress.during("Reading the candidate sites", () -> reader.read(clients));
        warnings.addAll(read.warnings());
        return read.candidates();
    }

    /** Returns the prices and bounds of the clients' moves, as the file and the options set them. */
    public Mobility mobility(ClientInput input) {
        return overrides.applyTo(input.file().mobility());
    }

    /** Reads the places and ids of the sites' files. */
    public Clients places(Clients clients) {
        Candidates sites = candidates(ReaderOptions.forClients(arguments).build(), clients);
        List<Point> places = sites.places();
        return Clients.builder(
                        Values.generate(places.size(), i -> places.get(i).x()),
                        Values.generate(places.size(), i -> places.get(i).y()))
                .ids(sites.ids()::get)
                .geographic(clients.isGeographic())
                .build();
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
