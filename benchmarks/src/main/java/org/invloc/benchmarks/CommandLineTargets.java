package org.invloc.benchmarks;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.openjdk.jmh.util.ListStatistics;

/** The targets for whole runs of {@code ./invloc}, from the start of the process to its end. */
final class CommandLineTargets {
    /** Matches the answer's own status or a map's cheapest site, but not the status of today's best site. */
    private static final String OPTIMAL = "(\"formatVersion\": 1,\\s*|\"rank\":1,[^}]*)\"status\": ?\"optimal\"";

    private static final List<String> MOVE_NORMS = List.of("l2", "l1", "squared");
    private static final int MOVERS = 10_000;
    private static final int WARMING_CALLS = 20;

    /** About the power of the number of clients that the time of a move grows with. It only guides a search. */
    private static final double MOVE_GROWTH = 1.3;

    private final Scale scale;
    private final ResultTables report;

    CommandLineTargets(Scale scale, ResultTables report) {
        this.scale = scale;
        this.report = report;
    }

    void launcher() {
        TimedCommand empty = TimedCommand.java("-cp", "benchmarks/target/classes", EmptyProgram.class.getName());
        compare(
                "`./invloc solve` on the 18 points, against a JVM that starts and exits",
                CommandLineTargets::paperSeconds,
                () -> seconds(empty, ""));
        TimedCommand large =
                TimedCommand.invloc("solve", Scratch.table(scale.large()), "--target", Layout.TARGET_TEXT, "--json");
        againstPaper(
                "`./invloc solve --json` on a CSV of " + ResultTables.clients(scale.large()) + " in a 512 MB heap",
                large.withJavaOptions("-Xmx512m"));
    }

    void shapes() {
        String file = Scratch.table(Scale.SMALL);
        for (Shape shape : Shape.values()) {
            againstPaper(
                    "`--objective " + shape.objective() + "` on " + ResultTables.clients(Scale.SMALL), shape.on(file));
        }
    }

    void map() {
        TimedCommand map = TimedCommand.invloc("map", Scratch.table(Scale.SMALL), "--grid", "100", "--json");
        againstPaper("`./invloc map --grid 100` on " + ResultTables.clients(Scale.SMALL), map);
    }

    /** Ordinary questions on places with populations, which are much harder than uniform clients. */
    void countries() {
        TimedCommand map =
                TimedCommand.invloc("map", Scratch.table(Country.CITIES), "--grid", "50", "--keep-total", "--json");
        againstPaper("`map --grid 50 --keep-total` on 1,000 cities with two outliers", map);
        TimedCommand solve =
                TimedCommand.invloc("solve", Scratch.table(Country.TOWNS), "--lat", "41.2", "--lon", "-1.9", "--json");
        for (String options : List.of("--cost hamming --max-increase 100%", "--objective minimax --keep-total")) {
            againstPaper("`" + options + "` on 8,000 towns", solve.and(options.split(" ", -1)));
        }
        TimedCommand centre =
                TimedCommand.invloc("locate", Scratch.table(Country.TOWNS), "--objective", "p-centre", "--json");
        for (String options : List.of("--count 10", "--count 50", "--count 10 --unweighted")) {
            againstPaper("`p-centre " + options + "` among 8,000 towns", centre.and(options.split(" ", -1)));
        }
    }

    void server() {
        String file = Scratch.table(Country.CITIES);
        TimedCommand typed =
                TimedCommand.invloc("solve", file, "--lat", "38", "--lon", "-95", "--keep-total", "--json");
        try (RunningServer server = new RunningServer(file)) {
            String options = "\"lat\": 38, \"lon\": -95, \"keep-total\": true";
            for (int call = 0; call < WARMING_CALLS; call++) {
                server.seconds(options);
            }
            compare(
                    "The command line on 1,000 cities, against a warm server",
                    () -> seconds(typed, OPTIMAL),
                    () -> server.seconds(options));
        }
    }

    void risk() {
        int size = scale.large() / 10;
        TimedCommand risk = TimedCommand.invloc("risk", Scratch.table(size), "--target", Layout.TARGET_TEXT, "--json");
        againstPaper("`risk --drift 20%` on " + ResultTables.clients(size), risk.and("--drift", "20%"));
    }

    void moves() {
        String file = Scratch.table(MOVERS);
        for (String norm : MOVE_NORMS) {
            againstPaper("`move --norm " + norm + "` on " + ResultTables.clients(MOVERS), move(file, norm));
        }
    }

    void largest() {
        for (Shape shape : Shape.values()) {
            largest("Objective", shape.objective(), shape.growth(), shape::on);
        }
    }

    void largestMoves() {
        for (String norm : MOVE_NORMS) {
            largest("Norm of `move`", norm, MOVE_GROWTH, file -> move(file, norm));
        }
    }

    /** The search ends at a few million clients, beyond which it would only measure the disk. */
    private void largest(String heading, String name, double growth, Function<String, TimedCommand> onFile) {
        double limit = (double) scale.limit().toSeconds();
        int most = 3 * scale.large();
        SizeSearch.Run run = new SizeSearch(limit, growth)
                .largest(size -> size > most
                        ? Double.POSITIVE_INFINITY
                        : onFile.apply(Scratch.table(size))
                                .and("--time-limit", Double.toString(limit))
                                .seconds(OPTIMAL));
        report.add(
                List.of(
                        heading,
                        "Largest solved within " + ResultTables.time(limit) + ", up to " + ResultTables.clients(most),
                        "Time"),
                List.of(name, ResultTables.clients(run.size()), ResultTables.time(run.seconds())));
    }

    private static TimedCommand move(String file, String norm) {
        return TimedCommand.invloc("move", file, "--target", Layout.TARGET_TEXT, "--norm", norm, "--json");
    }

    private void againstPaper(String measure, TimedCommand command) {
        compare(measure + ", against the 18 points", () -> seconds(command, OPTIMAL), CommandLineTargets::paperSeconds);
    }

    static double paperSeconds() {
        return seconds(TimedCommand.invloc("solve", "examples/data/paper-18.csv", "--target", "3,5"), "costs 72\\.7");
    }

    static double seconds(TimedCommand command, String expected) {
        double seconds = command.seconds(expected);
        if (Double.isInfinite(seconds)) {
            throw new IllegalStateException(command + " did not print " + expected);
        }
        return seconds;
    }

    /** Takes turns, so that a change in the machine's load affects both alike. The median discounts a cold first turn. */
    private void compare(String measure, DoubleSupplier measured, DoubleSupplier yardstick) {
        ListStatistics own = new ListStatistics();
        ListStatistics others = new ListStatistics();
        for (int turn = 0; turn < scale.repeats(); turn++) {
            own.addValue(measured.getAsDouble());
            others.addValue(yardstick.getAsDouble());
        }
        report.against(measure, own.getPercentile(50), others.getPercentile(50));
    }
}
