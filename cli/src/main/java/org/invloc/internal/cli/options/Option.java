package org.invloc.internal.cli.options;

import static org.invloc.internal.cli.options.OptionGroup.CANDIDATES;
import static org.invloc.internal.cli.options.OptionGroup.CHANGES;
import static org.invloc.internal.cli.options.OptionGroup.MOVES;
import static org.invloc.internal.cli.options.OptionGroup.PROBLEM;
import static org.invloc.internal.cli.options.OptionGroup.QUESTION;
import static org.invloc.internal.cli.options.OptionGroup.READING;
import static org.invloc.internal.cli.options.OptionGroup.SETUP;
import static org.invloc.internal.cli.options.OptionGroup.WRITING;

import java.util.Locale;
import java.util.Optional;

/** Every option. A configuration file has the same keys. */
public enum Option {
    TARGET(OptionGroup.TARGET, "X,Y", "The site, or a circle's centre; X1,Y1,X2,Y2 for a line."),
    LAT(OptionGroup.TARGET, "LAT", "The site's latitude: 52.4, 52,4 or 52°24'N. With it, x and y are read as degrees."),
    LON(OptionGroup.TARGET, "LON", "The site's longitude."),
    TARGET_ID(OptionGroup.TARGET, "ID", "The site is this client's place."),
    TARGET_SITES(OptionGroup.TARGET, "A,B,C", "The ids of several candidate sites, which are to be the best set."),

    WITHIN(QUESTION, "SHARE", "Near enough: the target may trail the best site by this share, as in 2% or 0.02."),
    BUDGET(QUESTION, "COST", "Bring the target as near to optimal as this cost allows."),
    STEPS(QUESTION, "N", "How many shares to price (default: 11)."),
    WEIGHTS(QUESTION, "FILE", "The weights to judge: a result of invloc, or any table."),
    TOLERANCE(QUESTION, "SHARE", "How far rounded weights may miss a bound or a row (default: 1e-8)."),

    GRID(CANDIDATES, "N", "The centres of N x N cells over the clients."),
    SITES(CANDIDATES, "FILE", "The sites in this file, in any format of clients. Repeatable."),
    MATRIX(CANDIDATES, "FILE", "Distances or times between clients and sites, in place of a norm."),
    MATRIX_KEY(CANDIDATES, "KEY", "The table or sheet to use, if the matrix's file has several."),
    COUNT(CANDIDATES, "P", "How many sites to choose: of --sites, of the matrix, or else of the clients' places."),
    FIXED_SITES(CANDIDATES, "A,B", "Sites that every set contains. They count toward its size."),

    OBJECTIVE(
            PROBLEM,
            "ID",
            "minisum (default), minimax, covering, line, circle; for sets of sites p-median (default), max-cover; or a plug-in's."),
    NORM(
            PROBLEM,
            "NAME",
            "l2 (default), l1, linf, l<p> as in l1.5, squared, great-circle (default for geographic files),"
                    + " or a plug-in's."),
    RADIUS(PROBLEM, "R", "The radius for covering, max-cover and circle; short for --set radius=R."),
    SUBPROBLEM(PROBLEM, "ID", "The solver that finds the best site (default: auto)."),
    SET(PROBLEM, "KEY=VALUE", "A provider's parameter; 'invloc providers' lists them. Repeatable."),
    TIME_LIMIT(PROBLEM, "SECONDS", "Stop after this long."),

    COST(
            CHANGES,
            "KIND",
            "linear (default), quadratic (spreads the change), chebyshev (the dearest change), or hamming (a price for each changed client)."),
    RELATIVE(CHANGES, "", "Divide each price by the client's weight, so that changes count as shares."),
    KEEP_TOTAL(CHANGES, "", "The weights keep their sum."),
    KEEP_TOTAL_BY(CHANGES, "COLUMN", "Clients with the same text in this column keep their sum."),
    COST_INCREASE(CHANGES, "PRICE", "The price of raising any weight, in place of the column."),
    COST_DECREASE(CHANGES, "PRICE", "The price of lowering any weight."),
    MAX_INCREASE(CHANGES, "BOUND", "How far any weight may rise: a number, a share such as 20%, or none."),
    MAX_DECREASE(CHANGES, "BOUND", "How far any weight may fall."),

    MOVE_COST(MOVES, "PRICE", "The price of a unit along x or y for any client, in place of the columns."),
    MAX_MOVE(MOVES, "BOUND", "How far any client may go along x and along y: a number, or none."),
    MOVER(MOVES, "ID", "The solver that finds the cheapest moves (default: auto)."),

    MASTER(
            OptionGroup.METHOD,
            "ID",
            "The solver that finds the cheapest weights: auto (default), dual, level, holders, ojalgo, ortools."),
    METHOD(OptionGroup.METHOD, "NAME", "exact (default), or paper for Algorithm A1 as printed."),
    STOP(
            OptionGroup.METHOD,
            "RULES",
            "The paper's stopping rules, with commas: weights (default), site, score, target."),
    EPSILON(OptionGroup.METHOD, "E", "The threshold of those rules (default: 0.01)."),
    MAX_ITERATIONS(OptionGroup.METHOD, "N", "Stop after this many rounds (default: 10000)."),

    COLUMN(
            READING,
            "ROLE=NAME",
            "The column that plays a role: id, x, y, lat, lon, weight, cost_increase, cost_decrease,"
                    + " max_increase, max_decrease; for moves cost_east, max_east and so on; in a matrix from, to, distance. Repeatable."),
    SHEET(READING, "NAME", "The sheet of a workbook, or the layer of a GeoPackage."),
    UNWEIGHTED(READING, "", "Every client weighs 1."),
    PLANAR(READING, "", "x and y are a plane, although they look like degrees."),
    DEGREES(READING, "", "x and y are the longitude and the latitude."),
    SKIP_INCOMPLETE(READING, "", "Leave out rows that lack coordinates or a weight."),
    DELIMITER(READING, "CHAR", "What separates the columns, if the file leaves it open."),
    DECIMAL(READING, "MARK", "The decimal mark, . or , if the file leaves it open."),
    ENCODING(READING, "NAME", "The file's encoding, if it is not recognised."),

    JSON(WRITING, "", "Print one JSON object instead of text."),
    OUT(WRITING, "FILE", "Also write the answer as .csv, .json or .geojson."),
    REPORT(WRITING, "FILE", "Also write a self-contained .html page."),

    CONFIG(SETUP, "FILE", "A properties file with these options as keys; the command line wins."),
    PLUGINS(SETUP, "PATH", "A plug-in's jar, or a folder of them. Repeatable.");

    private final OptionGroup group;
    private final String label;
    private final String description;
    private final String key = name().toLowerCase(Locale.ROOT).replace('_', '-');

    /** @param label names the value in the help; a switch has none */
    Option(OptionGroup group, String label, String description) {
        this.group = group;
        this.label = label;
        this.description = description;
    }

    static Optional<Option> withKey(String key) {
        for (Option option : values()) {
            if (option.key.equals(key)) {
                return Optional.of(option);
            }
        }
        return Optional.empty();
    }

    /** Returns the name in a configuration file, such as {@code keep-total}. */
    public String key() {
        return key;
    }

    /** Returns the name on the command line, such as {@code --keep-total}. */
    public String flag() {
        return "--" + key;
    }

    OptionGroup group() {
        return group;
    }

    String label() {
        return label;
    }

    String description() {
        return description;
    }

    boolean isSwitch() {
        return label.isEmpty();
    }

    boolean isRepeatable() {
        return this == SET || this == COLUMN || this == PLUGINS || this == SITES;
    }

    boolean isPath() {
        return label.equals("FILE") || label.equals("PATH");
    }
}
