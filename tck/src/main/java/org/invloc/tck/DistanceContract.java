package org.invloc.tck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.invloc.api.Clients;
import org.invloc.api.DistancesToSites;
import org.invloc.api.NearSites;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Distance;
import org.invloc.api.spi.Metric;
import org.invloc.api.spi.Parameters;
import org.invloc.api.spi.Slopes;
import org.invloc.api.spi.Terms;
import org.junit.jupiter.api.Test;

/** The contract of a {@link Distance}: its metrics' bulk methods, slopes and claims must agree with their values. */
public abstract class DistanceContract extends ProviderContract<Distance> {
    private static final int SIZE = 12;
    private static final int SEEDS = 30;
    private static final double VALUE_ACCURACY = 1e-11;
    private static final double STEP = 1e-7;
    private static final double SLOPE_ACCURACY = 2e-3;

    /** For subclasses. */
    protected DistanceContract() {
        super(Distance.class);
    }

    /** Returns the names of the metrics to test, by default the provider's id. */
    protected List<String> names() {
        return List.of(provider().id());
    }

    /** One site among some clients; in half of the trials all have whole coordinates, and one client is on the site. */
    private record Trial(Metric metric, Clients clients, Point site, Random random) {
        double distance(Point from, int client) {
            return metric.between(from, clients.x(client), clients.y(client));
        }
    }

    @Test
    final void answersToItsOwnNamesOnly() {
        assertThat(names()).isNotEmpty().allMatch(provider()::answersTo);
        assertThat(provider().answersTo("no-such-norm"))
                .as("whether it answers to any name")
                .isFalse();
    }

    @Test
    final void bulkMethodsAgreeWithSingleDistances() {
        for (Trial trial : trials(provider())) {
            Terms<Point> terms = trial.metric.distancesTo(trial.clients);
            double[] values = new double[SIZE];
            terms.values(trial.site, values);
            double sum = 0;
            for (int i = 0; i < SIZE; i++) {
                double distance = trial.distance(trial.site, i);
                assertThat(distance).as("a distance").isFinite().isNotNegative();
                assertClose("value()", terms.value(i, trial.site), distance, VALUE_ACCURACY);
                assertClose("values()", values[i], distance, VALUE_ACCURACY);
                sum += trial.clients.weight(i) * distance;
            }
            assertClose("sum()", terms.sum(trial.site, trial.clients.weights()), sum, VALUE_ACCURACY);
        }
    }

    @Test
    final void distancesToSitesAgreeWithSingleDistances() {
        for (Trial trial : trials(provider())) {
            List<Point> places = List.of(trial.site, Samples.point(trial.random, false));
            DistancesToSites all = trial.metric.distancesToSites(trial.clients, places, Deadline.none());
            assertThat(List.of(all.clients(), all.sites()))
                    .as("the numbers of clients and sites")
                    .containsExactly(SIZE, places.size());
            for (int site = 0; site < places.size(); site++) {
                Values toSite = all.toSite(site);
                for (int i = 0; i < SIZE; i++) {
                    double distance = trial.distance(places.get(site), i);
                    assertClose("get()", all.get(i, site), distance, VALUE_ACCURACY);
                    assertClose("toSite()", toSite.get(i), distance, VALUE_ACCURACY);
                    assertClose("fromClient()", all.fromClient(i).get(site), distance, VALUE_ACCURACY);
                }
            }
        }
    }

    @Test
    final void nearSitesLeaveOutNoNearerOne() {
        for (Trial trial : trials(provider())) {
            List<Point> places = Stream.generate(() -> Samples.point(trial.random, false))
                    .limit(100)
                    .toList();
            DistancesToSites all = trial.metric.distancesToSites(trial.clients, places, Deadline.none());
            int client = trial.random.nextInt(SIZE);
            int count = 1 + trial.random.nextInt(30);
            NearSites near = all.near(client, count);
            double[] row = all.fromClient(client).toArray();
            int sure = 0;
            for (int place = 0; place < near.size(); place++) {
                assertClose("near()", near.distance(place), row[near.site(place)], VALUE_ACCURACY);
                sure += near.distance(place) <= near.beyond() ? 1 : 0;
                row[near.site(place)] = Double.POSITIVE_INFINITY;
            }
            assertThat(sure).as("the sites that near() vouches for").isGreaterThanOrEqualTo(count);
            assertThat(Arrays.stream(row).min().orElseThrow())
                    .as("the nearest site that near() leaves out")
                    .isGreaterThanOrEqualTo(near.beyond());
        }
    }

    @Test
    final void isWhatItDeclares() {
        for (Trial trial : trials(provider())) {
            Point other = Samples.point(trial.random, false);
            for (int i = 0; i < SIZE; i++) {
                double distance = trial.distance(trial.site, i);
                if (trial.metric.isConvex()) {
                    assertThat(trial.distance(Samples.middle(trial.site, other), i))
                            .as("a convex distance halfway between two sites")
                            .isLessThanOrEqualTo((distance + trial.distance(other, i)) / 2 * (1 + VALUE_ACCURACY));
                }
                if (trial.metric.exponent().isPresent()) {
                    Metric norm = new PlainNorm(trial.metric.exponent().getAsDouble());
                    assertClose(
                            "an Lp norm",
                            distance,
                            norm.between(trial.site, trial.clients.x(i), trial.clients.y(i)),
                            VALUE_ACCURACY);
                }
                if (trial.metric.isGeographic()) {
                    Point roundTheWorld = new Point(trial.site.x() - 360, trial.site.y());
                    assertClose("a distance from 360° further west", trial.distance(roundTheWorld, i), distance, STEP);
                }
            }
        }
    }

    @Test
    final void slopesAreTheOneSidedDerivatives() {
        for (Trial trial : trials(provider())) {
            trial.metric.slopesAt(trial.site, trial.clients).ifPresent(slopes -> checkSlopes(trial, slopes));
            trial.metric
                    .distancesTo(trial.clients)
                    .slopesAt(trial.site)
                    .ifPresent(slopes -> checkSlopes(trial, slopes));
        }
    }

    private static void checkSlopes(Trial trial, Slopes slopes) {
        double vx = trial.random.nextDouble(-2, 2);
        double vy = trial.random.nextDouble(-2, 2);
        // On the globe a direction is a length east and north, in the metric's unit, rather than degrees.
        Point site = trial.site;
        boolean globe = trial.metric.isGeographic();
        double east = globe ? trial.metric.between(site, site.x() + 1, site.y()) : 1;
        double north = globe ? trial.metric.between(site, site.x(), site.y() + 1) : 1;
        double step = STEP * north;
        Point moved = new Point(site.x() + step * vx / east, site.y() + step * vy / north);
        double[] gradientX = new double[SIZE];
        double[] gradientY = new double[SIZE];
        int[] kinked = slopes.gradients(gradientX, gradientY);
        assertThat(kinked).as("the kinked clients").isSorted();
        for (int i = 0; i < SIZE; i++) {
            double slope = slopes.along(i, vx, vy);
            assertClose("a slope", slope, (trial.distance(moved, i) - trial.distance(site, i)) / step, SLOPE_ACCURACY);
            double byGradient = gradientX[i] * vx + gradientY[i] * vy;
            assertClose("a gradient", byGradient, Arrays.binarySearch(kinked, i) >= 0 ? 0 : slope, VALUE_ACCURACY);
        }
    }

    private static void assertClose(String what, double actual, double expected, double share) {
        assertThat(actual).as(what).isCloseTo(expected, within(share * (1 + Math.abs(expected))));
    }

    @Override
    final Object sampleAnswer(Distance provider) {
        return trials(provider).stream()
                .map(trial -> trial.metric.distancesTo(trial.clients).sum(trial.site, trial.clients.weights()))
                .toList();
    }

    private List<Trial> trials(Distance provider) {
        List<Trial> trials = new ArrayList<>();
        for (String name : names()) {
            Metric metric = provider.metric(name, Parameters.of(parameters()));
            for (int seed = 0; seed < SEEDS; seed++) {
                Random random = Samples.random(seed);
                boolean whole = seed % 2 == 0;
                Clients clients = Samples.clients(random, whole, SIZE)
                        .geographic(metric.isGeographic())
                        .build();
                trials.add(new Trial(metric, clients, whole ? clients.point(0) : Samples.point(random, false), random));
            }
        }
        return trials;
    }
}
