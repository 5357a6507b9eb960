package org.invloc.benchmarks;

import java.util.Locale;

/** The objectives that need many rows, each with a target inside the hull and a radius of 35% of the extent. */
enum Shape {
    COVERING(2.2),
    LINE(1.3),
    CIRCLE(1.3);

    private final double growth;

    Shape(double growth) {
        this.growth = growth;
    }

    String objective() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns about the power of the number of clients that the time grows with. It only guides a search. */
    double growth() {
        return growth;
    }

    TimedCommand on(String file) {
        TimedCommand solve = TimedCommand.invloc("solve", file, "--json", "--objective", objective());
        return this == LINE
                ? solve.and("--target", Layout.TARGET_TEXT + ",80,60")
                : solve.and("--target", Layout.TARGET_TEXT, "--radius", "35");
    }
}
