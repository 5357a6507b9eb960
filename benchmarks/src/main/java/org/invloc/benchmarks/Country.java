package org.invloc.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import org.invloc.api.Box;
import org.invloc.api.Point;

/**
 * Seeded places on the globe with populations, shaped like the files that planners bring.
 *
 * @param size how many places there are
 * @param mainland where all but the outliers lie, in degrees
 * @param outliers places far overseas
 * @param population gives the population of the place with this rank
 */
record Country(int size, Box mainland, List<Point> outliers, ToDoubleBiFunction<Integer, Random> population) {
    /** The largest cities of a continent. The population falls with the rank, from 8 million to about 40,000. */
    static final Country CITIES = new Country(
            1000,
            new Box(-123, 26, -70, 48),
            List.of(new Point(-149.9, 61.2), new Point(-157.9, 21.3)),
            (rank, random) -> 8e6 / Math.pow(rank, 0.77));

    /** All towns of a country. Half have under 550 people, and the largest about a million. */
    static final Country TOWNS = new Country(
            8000,
            new Box(-9, 36.2, 3, 43.6),
            List.of(new Point(-16.3, 28.5), new Point(-15.4, 28.1)),
            (rank, random) -> 550 * Math.exp(2 * random.nextGaussian()));

    /** The towns of a larger country, in no order. They differ less in size, and none is overseas. */
    static final Country CLUSTERED = new Country(
            20_000, new Box(0, 42, 13, 51), List.of(), (rank, random) -> 550 * Math.exp(1.2 * random.nextGaussian()));

    private static final int REGIONS = 40;

    Country withSize(int places) {
        return new Country(places, mainland, outliers, population);
    }

    /** Returns the lines of a CSV. The places gather round the centres of regions. */
    List<String> lines() {
        Random random = new Random(size);
        double[] longitudes =
                random.doubles(REGIONS, mainland.minX(), mainland.maxX()).toArray();
        double[] latitudes =
                random.doubles(REGIONS, mainland.minY(), mainland.maxY()).toArray();
        double spread = mainland.extent() / 25;
        List<String> lines = new ArrayList<>(List.of("name,lat,lon,population"));
        for (int rank = 1; rank <= size; rank++) {
            int region = random.nextInt(REGIONS);
            Point place = size - rank < outliers.size()
                    ? outliers.get(size - rank)
                    : new Point(
                            longitudes[region] + spread * random.nextGaussian(),
                            latitudes[region] + spread * random.nextGaussian());
            lines.add(String.format(
                    Locale.ROOT,
                    "p%d,%.5f,%.5f,%.0f",
                    rank,
                    place.y(),
                    place.x(),
                    Math.ceil(population.applyAsDouble(rank, random))));
        }
        return lines;
    }
}
