package org.invloc.internal.cli;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Every option. A configuration file has the same keys. */
enum Option {
    TARGET("X,Y", "The site, or a circle's centre; X1,Y1,X2,Y2 for a line."),
    LAT("LAT", "The site's latitude, for a geographic file."),
    LON("LON", "The site's longitude."),
    TARGET_ID("ID", "The site is this client's place."),
    WEIGHTS("FILE", "The weights to judge: a result of invloc, or any table."),
    TOLERANCE("SHARE", "How far rounded weights may miss a bound or a row (default: 1e-8)."),
    GRID("N", "Try the centres of N x N cells over the clients."),
    SITES("FILE", "Try the places in this file."),

    OBJECTIVE("ID", "minisum (default), minimax, covering, line, circle, or a plug-in's."),
    NORM(
            "NAME",
            "l2 (default), l1, linf, l<p> as in l1.5, squared, great-circle (default for geographic files),"
                    + " or a plug-in's."),
    RADIUS("R", "The radius for covering and circle; short for --set radius=R."),
    SUBPROBLEM("ID", "The solver that finds the best site (default: auto)."),
    SET("KEY=VALUE", "A provider's parameter; 'invloc providers' lists them. Repeatable."),
    TIME_LIMIT("SECONDS", "Stop after this long."),

    COST("KIND", "linear (default), hamming or chebyshev."),
    KEEP_TOTAL("", "The weights keep their sum."),
    COST_INCREASE("PRICE", "The price of raising any weight, in place of the column."),
    COST_DECREASE("PRICE", "The price of lowering any weight."),
    MAX_INCREASE("BOUND", "How far any weight may rise: a number, a share such as 20%, or none."),
    MAX_DECREASE("BOUND", "How far any weight may fall."),

    MASTER("ID", "The solver that finds the cheapest weights: auto (default), dual, level, ojalgo, ortools."),
    METHOD("NAME", "exact (default), or paper for Algorithm A1 as printed."),
    STOP("RULES", "The paper's stopping rules, with commas: weights (default), site, score, target."),
    EPSILON("E", "The threshold of those rules (default: 0.01)."),
    MAX_ITERATIONS("N", "Stop after this many rounds (default: 10000)."),

    COLUMN(
            "ROLE=NAME",
            "The column that plays a role: id, x, y, lat, lon, weight, cost_increase, cost_decrease,"
                    + " max_increase, max_decrease. Repeatable."),
    SHEET("NAME", "The sheet of an .xlsx file."),
    DELIMITER("CHAR", "What separates the columns, if the file leaves it open."),
    DECIMAL("MARK", "The decimal mark, . or , if the file leaves it open."),
    ENCODING("NAME", "The file's encoding, if it is not recognised."),

    JSON("", "Print one JSON object instead of text."),
    OUT("FILE", "Also write the answer as .csv, .json or .geojson."),
    REPORT("FILE", "Also write a self-contained .html page."),
    CONFIG("FILE", "A properties file with these options as keys; the command line wins."),
    PLUGINS("PATH", "A provider's jar, or a folder of them. Repeatable.");

    static final Set<Option> TARGETS = EnumSet.range(TARGET, TARGET_ID);
    static final Set<Option> PROBLEM = EnumSet.range(OBJECTIVE, TIME_LIMIT);
    static final Set<Option> CHANGES = EnumSet.range(COST, MAX_DECREASE);
    static final Set<Option> LOOP = EnumSet.range(MASTER, MAX_ITERATIONS);
    static final Set<Option> READING = EnumSet.range(COLUMN, ENCODING);

    private final String label;
    private final String description;

    Option(String label, String description) {
        this.label = label;
        this.description = description;
    }

    static Optional<Option> withKey(String key) {
        return Arrays.stream(values())
                .filter(option -> option.key().equals(key))
                .findFirst();
    }

    String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    String flag() {
        return "--" + key();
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
        return this == SET || this == COLUMN || this == PLUGINS;
    }

    boolean isPath() {
        return label.equals("FILE") || label.equals("PATH");
    }
}
