package org.invloc.internal.study.inputs;

import static org.invloc.api.Option.Section.CANDIDATES;
import static org.invloc.api.Option.Section.CHANGES;
import static org.invloc.api.Option.Section.MOVES;
import static org.invloc.api.Option.Section.PROBLEM;
import static org.invloc.api.Option.Section.QUESTION;
import static org.invloc.api.Option.Section.READING;
import static org.invloc.api.OptionType.file;
import static org.invloc.api.OptionType.number;
import static org.invloc.api.OptionType.onOrOff;
import static org.invloc.api.OptionType.text;
import static org.invloc.api.OptionType.whole;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.invloc.api.Box;
import org.invloc.api.Option;
import org.invloc.api.Option.Section;
import org.invloc.api.OptionType;
import org.invloc.api.OptionType.Kind;
import org.invloc.api.Rounding;
import org.invloc.api.Site;
import org.invloc.api.SolverOptions;
import org.invloc.formats.Degrees;
import org.invloc.internal.study.roads.RoadOptions;

/** The table of options: the {@link SolverOptions}, and the rows for the inputs and the questions. */
public final class StudyOptions {
    private static final List<Option<?>> TABLE = new ArrayList<>(SolverOptions.all());

    public static final Option<Site> TARGET = Option.of(
                    "target",
                    Section.TARGET,
                    TargetChoice.POINT_OR_LINE,
                    "The site, or a circle's centre; X1,Y1,X2,Y2 for a line.")
            .settles("target")
            .addTo(TABLE);

    public static final Option<Double> LAT = Option.of(
                    "lat",
                    Section.TARGET,
                    OptionType.of(Kind.NUMBER, "LAT", "a latitude", Degrees::latitude),
                    "The site's latitude: 52.4, 52,4 or 52°24'N. With it, x and y are read as degrees.")
            .settles("target")
            .addTo(TABLE);

    public static final Option<Double> LON = Option.of(
                    "lon",
                    Section.TARGET,
                    OptionType.of(Kind.NUMBER, "LON", "a longitude", Degrees::longitude),
                    "The site's longitude.")
            .settles("target")
            .addTo(TABLE);

    public static final Option<String> TARGET_ID = Option.of(
                    "target-id", Section.TARGET, text("ID"), "The site is this client's place.")
            .settles("target")
            .addTo(TABLE);

    public static final Option<List<String>> TARGET_SITES = Option.of(
                    "target-sites",
                    Section.TARGET,
                    IdList.TYPE,
                    "The ids of several candidate sites, which are to be the best set.")
            .settles("target")
            .addTo(TABLE);

    public static final Option<Varied> VARY = Option.of(
                    "vary",
                    QUESTION,
                    Varied.TYPE,
                    "What changes: weights, or opening-costs. Prices and bounds are then the sites'.")
            .byDefault("weights")
            .recordedAs("vary")
            .addTo(TABLE);

    public static final Option<Boolean> PROOF = Option.of(
                    "proof", QUESTION, onOrOff(), "Add the rows and multipliers that prove the lower bound.")
            .addTo(TABLE);
    public static final Option<Integer> STEPS = Option.of(
                    "steps",
                    QUESTION,
                    whole("N", "the number of shares to price, from 2 up", 2),
                    "How many shares to price.")
            .byDefault("11")
            .addTo(TABLE);

    public static final Option<Double> DRIFT = Option.of(
                    "drift",
                    QUESTION,
                    OptionType.share(1),
                    "Each weight may be off by this share of today's, as in 20% or 0.2.")
            .settles("goal")
            .addTo(TABLE);

    public static final Option<String> WEIGHTS = Option.of(
                    "weights", QUESTION, file("FILE"), "The weights to judge: a result of invloc, or any table.")
            .addTo(TABLE);

    public static final Option<Double> TOLERANCE = Option.of(
                    "tolerance",
                    QUESTION,
                    number("SHARE", "a share below 1, such as 1e-4", share -> share >= 0 && share < 1),
                    "How far rounded weights may miss a bound or a row, if by more than 1e-8.")
            .addTo(TABLE);

    public static final Option<Integer> GRID = Option.of(
                    "grid",
                    QUESTION,
                    whole("N", "the number of sites along a side, from 2 up", 2),
                    "The centres of N x N cells over the clients, less light outliers.")
            .settles("sites")
            .addTo(TABLE);

    public static final Option<Box> EXTENT = Option.of(
                    "extent", QUESTION, TargetChoice.BOX, "The grid's west, south, east and north edges.")
            .addTo(TABLE);

    public static final Option<String> SITES = Option.of(
                    "sites", CANDIDATES, file("FILE"), "The sites in this file, in any format of clients.")
            .repeatable()
            .settles("sites")
            .addTo(TABLE);

    public static final Option<String> SITES_SHEET = Option.of(
                    "sites-sheet",
                    CANDIDATES,
                    text("NAME"),
                    "The sheet or layer of the sites, if their file has several.")
            .addTo(TABLE);

    public static final Option<String> MATRIX = Option.of(
                    "matrix",
                    CANDIDATES,
                    file("FILE"),
                    "Distances or times between clients and sites, in place of a norm.")
            .settles("distances")
            .addTo(TABLE);

    public static final Option<String> MATRIX_KEY = Option.of(
                    "matrix-key",
                    CANDIDATES,
                    text("KEY"),
                    "The table or sheet to use, if the matrix's file has several.")
            .addTo(TABLE);

    static {
        TABLE.addAll(RoadOptions.all());
    }

    public static final Option<Counts> COUNT = Option.of(
                    "count",
                    CANDIDATES,
                    Counts.TYPE,
                    "How many sites to choose: of `sites`, of the matrix, or else of the clients' places. To locate, also a range such as 3-8.")
            .recordedAs("givenCount")
            .addTo(TABLE);

    public static final Option<Boolean> MARGINS = Option.of(
                    "margins",
                    QUESTION,
                    onOrOff(),
                    "For each candidate, find how much worse the best set is if that site must do the opposite.")
            .addTo(TABLE);

    public static final Option<List<String>> FIXED_SITES = Option.of(
                    "fixed-sites",
                    CANDIDATES,
                    IdList.TYPE,
                    "Sites that every set contains. They count toward its size.")
            .addTo(TABLE);

    public static final Option<List<String>> EXCLUDED_SITES = Option.of(
                    "excluded-sites", CANDIDATES, IdList.TYPE, "Sites that no set contains.")
            .recordedAs("excludedSites")
            .addTo(TABLE);

    public static final Option<String> EXISTING = Option.of(
                    "existing",
                    CANDIDATES,
                    file("FILE"),
                    "Today's facilities. They join the candidates, and are the default target.")
            .recordedAs("existingSites")
            .addTo(TABLE);

    public static final Option<String> EXISTING_SHEET = Option.of(
                    "existing-sheet", CANDIDATES, text("NAME"), "Their sheet or layer, if their file has several.")
            .addTo(TABLE);

    public static final Option<Integer> MAX_CLOSURES = Option.of(
                    "max-closures",
                    CANDIDATES,
                    whole("K", "the number of sites that may close, from 0 up", 0),
                    "Every set keeps all but so many of the existing sites.")
            .recordedAs("maxClosures")
            .addTo(TABLE);

    public static final Option<Measure> MAX_DISTANCE = Option.of(
                    "max-distance",
                    CANDIDATES,
                    Measure.TYPE,
                    "No client is served from farther away. It may have a unit, as in 60km or 45min.")
            .recordedAs("maxDistance")
            .addTo(TABLE);

    public static final Option<Rounding> ROUND = Option.of(
                    "round",
                    CANDIDATES,
                    OptionType.oneOf("HOW", Rounding.class),
                    "Round each distance to a site to a whole number: down, or nearest.")
            .recordedAs("round")
            .addTo(TABLE);

    public static final Option<SiteFigure> OPENING_COST = Option.of(
                    "opening-cost",
                    CANDIDATES,
                    SiteFigure.type(),
                    "What an open site costs: a number, a column of the sites, or none. A set then has any size,"
                            + " unless `count` is given.")
            .recordedAs("openingCost")
            .addTo(TABLE);

    public static final Option<Double> RATE = Option.of(
                    "rate",
                    CANDIDATES,
                    number("R", "an amount of money above zero", rate -> rate > 0),
                    "Beside opening costs, the money for a unit of weight over a unit of distance.")
            .byDefault("1")
            .recordedAs("rate")
            .addTo(TABLE);

    public static final Option<SiteFigure> CAPACITY = Option.of(
                    "capacity",
                    CANDIDATES,
                    SiteFigure.type(),
                    "The most weight that a site serves: a number, a column of the sites, or none.")
            .recordedAs("capacity")
            .addTo(TABLE);

    public static final Option<Boolean> SINGLE_SOURCE = Option.of(
                    "single-source", CANDIDATES, onOrOff(), "Under capacities, no client is split among sites.")
            .recordedAs("singleSource")
            .addTo(TABLE);

    public static final Option<String> COVER = Option.of(
                    "cover",
                    CANDIDATES,
                    text("SHARE"),
                    "The share of the weight that set-cover must cover; short for `set cover=SHARE`.")
            .shortFor(SolverOptions.SET)
            .addTo(TABLE);

    public static final Option<String> RADIUS = Option.of(
                    "radius",
                    PROBLEM,
                    text("R"),
                    "The radius of a cover or a circle, as in 12 or 250mi; short for `set radius=R`.")
            .shortFor(SolverOptions.SET)
            .addTo(TABLE);

    public static final Option<String> KEEP_TOTAL_BY = Option.of(
                    "keep-total-by",
                    CHANGES,
                    text("COLUMN"),
                    "Clients with the same text in this column keep their sum.")
            .addTo(TABLE);

    public static final Option<Amount> COST_INCREASE = Option.of(
                    "cost-increase", CHANGES, Amount.PRICE, "The price of raising any weight, in place of the column.")
            .addTo(TABLE);

    public static final Option<Amount> COST_DECREASE = Option.of(
                    "cost-decrease", CHANGES, Amount.PRICE, "The price of lowering any weight.")
            .addTo(TABLE);

    public static final Option<Amount> MAX_INCREASE = Option.of(
                    "max-increase",
                    CHANGES,
                    Amount.WEIGHT_BOUND,
                    "How far any weight may rise: a number, a share such as 20%, or none.")
            .addTo(TABLE);

    public static final Option<Amount> MAX_DECREASE = Option.of(
                    "max-decrease", CHANGES, Amount.WEIGHT_BOUND, "How far any weight may fall.")
            .addTo(TABLE);

    public static final Option<Amount> MOVE_COST = Option.of(
                    "move-cost",
                    MOVES,
                    Amount.PRICE,
                    "The price of a unit along x or y for any client, in place of the columns.")
            .addTo(TABLE);

    public static final Option<Amount> MAX_MOVE = Option.of(
                    "max-move",
                    MOVES,
                    Amount.DISTANCE_BOUND,
                    "How far any client may go along x and along y: a number, or none.")
            .addTo(TABLE);

    public static final Option<String> MOVER = Option.of(
                    "mover", MOVES, text("ID"), "The solver that finds the cheapest moves.")
            .byDefault(SolverOptions.AUTO)
            .addTo(TABLE);

    public static final Option<String> FILE = Option.of(
                    "file",
                    READING,
                    file("FILE"),
                    "The clients: a table, .xlsx, GeoJSON, a shapefile, a GeoPackage or a graph.")
            .addTo(TABLE);

    public static final Option<Map.Entry<String, String>> COLUMN = Option.of(
                    "column",
                    READING,
                    OptionType.pair("ROLE=NAME", "weight=Population"),
                    "The column that plays a role: id, x, y, lat, lon, weight, cost_increase, cost_decrease, max_increase,"
                            + " max_decrease; for moves cost_east, max_east and so on; in a matrix from, to, distance.")
            .addTo(TABLE);

    public static final Option<String> SHEET = Option.of(
                    "sheet", READING, text("NAME"), "The sheet of a workbook, or the layer of a GeoPackage.")
            .addTo(TABLE);

    public static final Option<Boolean> UNWEIGHTED = Option.of(
                    "unweighted", READING, onOrOff(), "Every client weighs 1.")
            .addTo(TABLE);

    public static final Option<Boolean> PLANAR = Option.of(
                    "planar", READING, onOrOff(), "x and y are a plane, although they look like degrees.")
            .settles("surface")
            .addTo(TABLE);

    public static final Option<Boolean> DEGREES = Option.of(
                    "degrees", READING, onOrOff(), "x and y are the longitude and the latitude.")
            .settles("surface")
            .addTo(TABLE);

    public static final Option<Boolean> SKIP_INCOMPLETE = Option.of(
                    "skip-incomplete", READING, onOrOff(), "Leave out rows that lack coordinates or a weight.")
            .addTo(TABLE);

    public static final Option<Boolean> ALL_ROWS = Option.of(
                    "all-rows",
                    READING,
                    onOrOff(),
                    "Read as clients also the rows that look like a total, a count, a comment or a failed geocode, and as sites those far from the rest.")
            .addTo(TABLE);

    public static final Option<String> DELIMITER = Option.of(
                    "delimiter", READING, text("CHAR"), "What separates the columns, if the file leaves it open.")
            .addTo(TABLE);

    public static final Option<String> DECIMAL = Option.of(
                    "decimal", READING, text("MARK"), "The decimal mark, . or , if the file leaves it open.")
            .addTo(TABLE);

    public static final Option<String> ENCODING = Option.of(
                    "encoding",
                    READING,
                    text("NAME"),
                    "The encoding of text that is not UTF-8 and has no byte-order mark.")
            .addTo(TABLE);

    private StudyOptions() {}

    /** Returns all rows, in the order of the help within each section. */
    public static List<Option<?>> all() {
        return List.copyOf(TABLE);
    }
}
