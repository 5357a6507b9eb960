package org.invloc.internal.study.inputs;

import static org.invloc.internal.study.inputs.StudyOptions.ALL_ROWS;
import static org.invloc.internal.study.inputs.StudyOptions.COLUMN;
import static org.invloc.internal.study.inputs.StudyOptions.COST_DECREASE;
import static org.invloc.internal.study.inputs.StudyOptions.COST_INCREASE;
import static org.invloc.internal.study.inputs.StudyOptions.DECIMAL;
import static org.invloc.internal.study.inputs.StudyOptions.DEGREES;
import static org.invloc.internal.study.inputs.StudyOptions.DELIMITER;
import static org.invloc.internal.study.inputs.StudyOptions.ENCODING;
import static org.invloc.internal.study.inputs.StudyOptions.EXISTING;
import static org.invloc.internal.study.inputs.StudyOptions.EXISTING_SHEET;
import static org.invloc.internal.study.inputs.StudyOptions.FILE;
import static org.invloc.internal.study.inputs.StudyOptions.KEEP_TOTAL_BY;
import static org.invloc.internal.study.inputs.StudyOptions.LAT;
import static org.invloc.internal.study.inputs.StudyOptions.MATRIX;
import static org.invloc.internal.study.inputs.StudyOptions.MATRIX_KEY;
import static org.invloc.internal.study.inputs.StudyOptions.MAX_DECREASE;
import static org.invloc.internal.study.inputs.StudyOptions.MAX_INCREASE;
import static org.invloc.internal.study.inputs.StudyOptions.MAX_MOVE;
import static org.invloc.internal.study.inputs.StudyOptions.MOVE_COST;
import static org.invloc.internal.study.inputs.StudyOptions.PLANAR;
import static org.invloc.internal.study.inputs.StudyOptions.SHEET;
import static org.invloc.internal.study.inputs.StudyOptions.SITES;
import static org.invloc.internal.study.inputs.StudyOptions.SITES_SHEET;
import static org.invloc.internal.study.inputs.StudyOptions.SKIP_INCOMPLETE;
import static org.invloc.internal.study.inputs.StudyOptions.UNWEIGHTED;
import static org.invloc.internal.study.inputs.StudyOptions.WEIGHTS;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Option;
import org.invloc.api.OptionValue;
import org.invloc.api.Options;
import org.invloc.api.Warning;
import org.invloc.document.AnswerContext;
import org.invloc.formats.CandidateFile;
import org.invloc.formats.CandidateReader;
import org.invloc.formats.ClientFile;
import org.invloc.formats.ClientReader;
import org.invloc.formats.FileOutline;
import org.invloc.formats.OutputFormat;
import org.invloc.formats.WeightFile;
import org.invloc.formats.source.NamedInput;

/** Reads the inputs of one question as its options say, and keeps the readers' warnings. */
public final class InputReader {
    /** Each of these replaces the column of its name. */
    private static final List<Option<Amount>> FOR_COLUMNS =
            List.of(COST_INCREASE, COST_DECREASE, MAX_INCREASE, MAX_DECREASE, MOVE_COST, MAX_MOVE);

    private final Options options;
    private final Predicate<Option<?>> taken;
    private final Function<String, NamedInput> inputs;
    private final ClassLoader loader;
    private final List<OutputFormat> outputs;
    private final Consumer<String> progress;
    private final List<Warning> warnings = new ArrayList<>();
    private final List<FileOutline> siteOutlines = new ArrayList<>();
    private FileOutline outline = FileOutline.NONE;

    /**
     * @param taken tells whether the question takes an option
     * @param outputs the formats that the answer will be written in
     */
    public InputReader(
            Options options,
            Predicate<Option<?>> taken,
            Function<String, NamedInput> inputs,
            ClassLoader loader,
            List<OutputFormat> outputs,
            Consumer<String> progress) {
        this.options = options;
        this.taken = taken;
        this.inputs = inputs;
        this.loader = loader;
        this.outputs = outputs;
        this.progress = progress;
    }

    List<Warning> warnings() {
        return warnings;
    }

    /** Returns what was seen of the clients' file, even if it was refused. */
    public FileOutline outline() {
        return outline;
    }

    /** Returns what was seen of each file of sites, even of one that was refused. */
    public List<FileOutline> siteOutlines() {
        return List.copyOf(siteOutlines);
    }

    /** Returns a file's clients, to which more may have been attached, with the warnings so far. */
    public AnswerContext contextOf(ClientFile file, Clients clients) {
        AnswerContext context = AnswerContext.of(clients).plusWarnings(warnings);
        return file.weightName().map(context::withWeightName).orElse(context);
    }

    /** Reads the clients with no question in mind. */
    public ClientFile clients(boolean placesOptional) {
        return clients(placesOptional, Varied.WEIGHTS);
    }

    /** A column that an option replaces, or that the question has no use for, is not read. */
    ClientFile clients(boolean placesOptional, Varied varied) {
        boolean weightsVary = varied == Varied.WEIGHTS;
        ClientReader.Builder builder = reader().progress(count -> progress.accept("Reading: " + count + " clients"));
        options.find(KEEP_TOTAL_BY).filter(column -> weightsVary).ifPresent(builder::groupBy);
        for (Option<Amount> option : FOR_COLUMNS) {
            if (options.has(option) || (option.isIn(Option.Section.CHANGES) && !(weightsVary && taken.test(option)))) {
                builder.ignore(option.key().replace('-', '_'));
            }
        }
        when(options.get(UNWEIGHTED), () -> builder.ignore("weight"));
        when(taken.test(MOVE_COST), builder::moves);
        when(placesOptional, builder::placesOptional);
        progress.accept("Reading");
        String name = options.find(FILE)
                .orElseThrow(() -> new InvalidInputException("There are no clients. Name their `file`."));
        ClientFile file = builder.build().read(inputs.apply(name), seen -> outline = seen);
        refuseOtherSurface(file.clients());
        outputs.forEach(format -> format.requireRoom(file.clients().size()));
        warnings.addAll(file.warnings());
        return file;
    }

    /** Reads the sites and the matrix. Without either, the candidates are a graph's nodes or the clients' places. */
    public Candidates candidates(Clients clients) {
        return candidates(clients, builder -> {}).candidates();
    }

    /** Reads the candidates, with the further columns that the caller asks the reader for. */
    CandidateFile candidates(Clients clients, Consumer<CandidateReader.Builder> columns) {
        if (!clients.hasPlaces()
                && !options.has(MATRIX)
                && clients.attachment(Candidates.class).isEmpty()) {
            throw noDistances();
        }
        CandidateReader.Builder builder = CandidateReader.builder(reader().build());
        options.all(SITES).forEach(name -> builder.sites(inputs.apply(name)));
        options.find(EXISTING).map(inputs).ifPresent(builder::existing);
        columns.accept(builder);
        options.find(EXISTING_SHEET).ifPresent(builder::existingSheet);
        options.find(SITES_SHEET).ifPresent(builder::sitesSheet);
        if (options.has(MATRIX)) {
            builder.matrix(inputs.apply(options.get(MATRIX)));
            options.find(MATRIX_KEY).ifPresent(builder::matrixKey);
            options.pairs(COLUMN).forEach((role, name) -> when(isOfMatrix(role), () -> builder.column(role, name)));
        }
        progress.accept("Reading the candidate sites");
        CandidateFile file = builder.build().read(clients, siteOutlines::add);
        warnings.addAll(file.warnings());
        return file;
    }

    /** Returns the input that an option names, for a provider to read. */
    NamedInput input(Option<String> option) {
        return inputs.apply(options.get(option));
    }

    /** The reader says which row made it drop the coordinates, if the file has any. */
    private InvalidInputException noDistances() {
        return new InvalidInputException(warnings.stream()
                .filter(warning -> warning.code().equals("unused-coordinates"))
                .map(gap -> gap.message() + " Without coordinates, the distances need `matrix FILE`.")
                .findFirst()
                .orElseGet(() -> inputs.apply(options.get(FILE)) + " has no coordinates. Give distances with"
                        + " `matrix FILE`, or name the columns, as in `column x=NAME` `column y=NAME`."));
    }

    /** Reads a new weight for each of the clients. */
    public WeightFile weights(Clients clients) {
        WeightFile file = reader().build().readWeights(inputs.apply(options.get(WEIGHTS)), clients);
        warnings.addAll(file.warnings());
        return file;
    }

    /** Returns a reader with what all files of a question share: their dialect, columns and coordinates. */
    private ClientReader.Builder reader() {
        refuseStrayOptions();
        ClientReader.Builder builder = ClientReader.builder().classLoader(loader);
        options.find(DELIMITER).ifPresent(builder::delimiter);
        options.find(DECIMAL).ifPresent(builder::decimal);
        options.find(ENCODING).ifPresent(builder::encoding);
        options.find(SHEET).ifPresent(builder::sheet);
        options.pairs(COLUMN).forEach((role, name) -> when(!isOfMatrix(role), () -> builder.column(role, name)));
        when(options.get(SKIP_INCOMPLETE), builder::skipIncomplete);
        when(outputs.stream().anyMatch(OutputFormat::hasRows), builder::otherColumns);
        when(options.get(ALL_ROWS), builder::allRows);
        when(options.get(PLANAR), builder::planar);
        when(options.get(DEGREES) || options.has(LAT), builder::degrees);
        return builder;
    }

    private void refuseStrayOptions() {
        if (options.get(PLANAR) && (options.get(DEGREES) || options.has(LAT))) {
            throw new InvalidInputException("`planar` says that x and y are a plane, and "
                    + (options.has(LAT) ? LAT : DEGREES) + " that they are degrees. Give one.");
        }
        if (options.hasOwn(EXISTING_SHEET) && !options.has(EXISTING)) {
            throw new InvalidInputException(
                    "`existing-sheet` chooses a sheet of today's sites. Give `existing FILE` too.");
        }
        if (options.hasOwn(SITES_SHEET) && !options.has(SITES)) {
            throw new InvalidInputException("`sites-sheet` chooses a sheet of the sites. Give `sites FILE` too.");
        }
        if (options.has(MATRIX)) {
            return;
        }
        if (options.hasOwn(MATRIX_KEY)) {
            throw new InvalidInputException("`matrix-key` chooses a table of a matrix. Give `matrix FILE` too.");
        }
        for (OptionValue<Map.Entry<String, String>> column : options.valuesOf(COLUMN)) {
            String role = column.value().getKey();
            if (column.isOwn() && isOfMatrix(role)) {
                throw column.unfit("a role of the clients' file. The role " + role + " belongs to `matrix`");
            }
        }
    }

    private void refuseOtherSurface(Clients clients) {
        if (options.get(DEGREES) && clients.hasPlaces() && !clients.isGeographic()) {
            throw new InvalidInputException("The file's x and y are not latitudes and longitudes. Leave out `degrees`,"
                    + " or name the columns with `column lat=NAME` `column lon=NAME`.");
        }
        if (options.get(PLANAR) && clients.isGeographic()) {
            throw new InvalidInputException("The file has latitudes and longitudes, and no x and y. Leave out `planar`,"
                    + " or name the columns of the plane with `column x=NAME` `column y=NAME`.");
        }
    }

    private static boolean isOfMatrix(String role) {
        return CandidateReader.isRole(role);
    }

    private static void when(boolean condition, Runnable setting) {
        if (condition) {
            setting.run();
        }
    }
}
