package org.invloc.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The survey's two kinds of clients, each with a column {@code region} of twelve groups, and a target among them. */
enum SurveyPlaces {
    /** Uniform in a square of side 100, with weights, prices and largest increases uniform in [1, 10]. */
    PLANE("x,y,weight,cost_increase,cost_decrease,max_increase", "--target 35,42") {
        @Override
        String row(Random random, double[] centres) {
            return String.format(Locale.ROOT, "%.4f,%.4f", random.nextDouble(100), random.nextDouble(100))
                    + String.format(
                            Locale.ROOT,
                            ",%.2f".repeat(4),
                            random.doubles(4, 1, 10).boxed().toArray());
        }
    },
    /** Towns in clusters over a country, with log-normal populations, equal prices and no upper bounds. */
    GLOBE("lat,lon,population", "--lat 41.2 --lon -1.9") {
        @Override
        String row(Random random, double[] centres) {
            int cluster = random.nextInt(CLUSTERS);
            return String.format(
                    Locale.ROOT,
                    "%.5f,%.5f,%.0f",
                    36 + 8 * centres[2 * cluster] + random.nextGaussian() / 2,
                    -9 + 12 * centres[2 * cluster + 1] + random.nextGaussian() / 2,
                    Math.ceil(550 * Math.exp(2 * random.nextGaussian())));
        }
    };

    private static final int CLUSTERS = 40;
    private static final int REGIONS = 12;

    private final String header;
    private final String target;

    SurveyPlaces(String header, String target) {
        this.header = header;
        this.target = target;
    }

    abstract String row(Random random, double[] centres);

    String target() {
        return target;
    }

    /** Returns the lines of a CSV. */
    List<String> lines(int size, long seed) {
        Random random = new Random(seed);
        double[] centres = random.doubles(2L * CLUSTERS).toArray();
        Stream<String> rows =
                IntStream.range(0, size).mapToObj(i -> row(random, centres) + ",R" + random.nextInt(REGIONS));
        return Stream.concat(Stream.of(header + ",region"), rows).toList();
    }
}
