package org.invloc.benchmarks;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.openjdk.jmh.util.ListStatistics;

/** The targets for whole runs of {@code ./invloc}, from the start of the process to its end. */
final class CommandLineTargets {
    private static final String OPTIMAL = "\"status\": ?\"optimal\"";

    private final Scale scale;
    private final Report report;

    CommandLineTargets(Scale scale, Report report) {
        this.scale = scale;
        this.report = report;
    }

    void launcher() {
        Command empty = Command.java("-cp", "benchmarks/target/classes", EmptyProgram.class.getName());
        compare(
                6,
                "`./invloc solve` on the 18 points, against a JVM that starts and exits",
                CommandLineTargets::paperSeconds,
                () -> seconds(empty, ""));
        Command large = Command.invloc("solve", Scratch.table(scale.large()), "--target", Layout.TARGET_TEXT, "--json");
        againstPaper(
                8,
                "`./invloc solve --json` on a CSV of " + Report.clients(scale.large()) + " in a 512 MB heap",
                large.withJavaOptions("-Xmx512m"));
    }

    void shapes() {
        String file = Scratch.table(Scale.SMALL);
        for (Shape shape : Shape.values()) {
            againstPaper(
                    20, "`--objective " + shape.objective() + "` on " + Report.clients(Scale.SMALL), shape.on(file));
        }
    }

    void map() {
        Command map = Command.invloc("map", Scratch.table(Scale.SMALL), "--grid", "100", "--json");
        againstPaper(5, "`./invloc map --grid 100` on " + Report.clients(Scale.SMALL), map);
    }

    void largest() {
        double limit = (double) scale.limit().toSeconds();
        for (Shape shape : Shape.values()) {
            SizeSearch.Run run = new SizeSearch(limit, shape.growth())
                    .largest(size -> shape.on(Scratch.table(size))
                            .and("--time-limit", Double.toString(limit))
                            .seconds(OPTIMAL));
            report.add(
                    List.of("Objective", "Largest solved within " + Report.time(limit), "Time"),
                    List.of(shape.objective(), Report.clients(run.size()), Report.time(run.seconds())));
        }
    }

    private void againstPaper(double times, String measure, Command command) {
        compare(
                times,
                measure + ", against the 18 points",
                () -> seconds(command, OPTIMAL),
                CommandLineTargets::paperSeconds);
    }

    private static double paperSeconds() {
        return seconds(Command.invloc("solve", "examples/data/paper-18.csv", "--target", "3,5"), "costs 72\\.7");
    }

    private static double seconds(Command command, String expected) {
        double seconds = command.seconds(expected);
        if (Double.isInfinite(seconds)) {
            throw new IllegalStateException(command + " did not print " + expected);
        }
        return seconds;
    }

    /** Takes turns, so that a change in the machine's load affects both alike. The median discounts a cold first turn. */
    private void compare(double times, String measure, DoubleSupplier measured, DoubleSupplier yardstick) {
        ListStatistics own = new ListStatistics();
        ListStatistics others = new ListStatistics();
        for (int turn = 0; turn < scale.repeats(); turn++) {
            own.addValue(measured.getAsDouble());
            others.addValue(yardstick.getAsDouble());
        }
        report.atMost(times, measure, own.getPercentile(50), others.getPercentile(50));
    }
}
