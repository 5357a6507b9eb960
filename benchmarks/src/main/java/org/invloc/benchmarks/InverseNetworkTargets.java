package org.invloc.benchmarks;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Whole runs of the inverse questions on networks of a country's size, in a 2 GB heap. Each is timed once. */
final class InverseNetworkTargets {
    /** Nothing in the answer may be short of a proof. */
    private static final String PROVED = "(?s)\\A(?!.*\"status\": ?\"(approximate|limit|infeasible)\").*\"optimal\"";

    private static final int LIMIT_SECONDS = 100;

    private final int shrinking;
    private final ResultTables report;

    InverseNetworkTargets(Scale scale, ResultTables report) {
        shrinking = scale.equals(Scale.FULL) ? 1 : 5;
        this.report = report;
    }

    /** The candidates are towns drawn at random, and so is the target. */
    void poorTarget() {
        Country country = Country.CLUSTERED.withSize(Country.CLUSTERED.size() / shrinking);
        List<String> sites = country.lines().subList(0, 1 + 200 / shrinking);
        String name = " on " + ResultTables.clients(country.size()) + ", for a poor target of 10 among "
                + (sites.size() - 1) + " sites";
        for (String options : List.of(
                "solve --relative --cost quadratic --within 5%",
                "solve --relative --cost chebyshev --within 10%",
                "tradeoff --relative --cost quadratic",
                "tradeoff --relative --cost chebyshev")) {
            time(options, name, country, sites, 10);
        }
    }

    /** The candidates are the largest towns, and the target the largest of those. */
    void largestTowns() {
        Country country = Country.TOWNS.withSize(Country.TOWNS.size() / shrinking);
        List<String> lines = country.lines();
        Stream<String> largest = lines.stream()
                .skip(1)
                .sorted(Comparator.comparingDouble(line -> -Double.parseDouble(line.replaceAll(".*,", ""))))
                .limit(400 / shrinking);
        List<String> sites = Stream.concat(Stream.of(lines.get(0)), largest).toList();
        String name = " on " + ResultTables.clients(country.size()) + ", for the largest %d of the largest "
                + (sites.size() - 1);
        time("solve --relative --cost chebyshev --within 5%", name.replace("%d", "20"), country, sites, 20);
        time("solve --relative --cost chebyshev --within 5% --gap 1%", name.replace("%d", "20"), country, sites, 20);
        time("solve --cost linear", name.replace("%d", "50"), country, sites, 50);
    }

    /** The target is the first sites, whose lines follow a header. */
    private void time(String options, String name, Country country, List<String> sites, int facilities) {
        String target = sites.subList(1, 1 + facilities).stream()
                .map(line -> line.substring(0, line.indexOf(',')))
                .collect(Collectors.joining(","));
        TimedCommand command = TimedCommand.invloc(options.split(" ", -1))
                .and(Scratch.table(country), "--sites", Scratch.table("sites.csv", sites), "--target-sites", target)
                .and("--keep-total", "--json")
                .withJavaOptions("-Xmx2g")
                .endedAfter(LIMIT_SECONDS);
        String measure = "`" + options + "`" + name + ", against the 18 points";
        double seconds = command.seconds(options.contains("--gap") ? "\"cost\": \\d" : PROVED);
        if (Double.isFinite(seconds)) {
            report.against(measure, seconds, CommandLineTargets.paperSeconds());
        } else {
            report.unproved(measure, LIMIT_SECONDS);
        }
    }
}
