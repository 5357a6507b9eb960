package org.invloc.benchmarks;

import java.util.List;

/** Whole runs of the p-median on networks of a country's size, in a 2 GB heap. Each is timed once. */
final class ForwardNetworkTargets {
    private final int shrinking;
    private final ResultTables report;

    ForwardNetworkTargets(Scale scale, ResultTables report) {
        shrinking = scale.equals(Scale.FULL) ? 1 : 10;
        this.report = report;
    }

    /** Every town is a candidate, and the best set is proved. */
    void allTowns() {
        Country country = Country.TOWNS.withSize(Country.TOWNS.size() / shrinking);
        for (int count : List.of(10, 20, 50)) {
            time(
                    "The best " + count + " of " + ResultTables.clients(country.size()) + " as sites",
                    TimedCommand.invloc("locate", "--count", Integer.toString(count))
                            .and(Scratch.table(country)),
                    "optimal");
        }
    }

    /** The candidates are clients drawn at random. */
    void manyClients() {
        Country country = Country.CLUSTERED.withSize(100_000 / shrinking);
        List<String> sites = country.lines().subList(0, 1 + 2000 / shrinking);
        time(
                "20 of " + (sites.size() - 1) + " sites for " + ResultTables.clients(country.size()) + " within 0.1%",
                TimedCommand.invloc("locate", "--count", "20", "--gap", "0.1%")
                        .and(Scratch.table(country), "--sites", Scratch.table("sites.csv", sites)),
                "(optimal|approximate)");
    }

    private void time(String name, TimedCommand command, String status) {
        report.against(
                name + ", against the 18 points",
                CommandLineTargets.seconds(
                        command.and("--json").withJavaOptions("-Xmx2g"), "\"status\": ?\"" + status + "\""),
                CommandLineTargets.paperSeconds());
    }
}
