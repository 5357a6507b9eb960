package org.invloc.integration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.DistanceSource;
import org.invloc.api.DistanceUnit;
import org.invloc.api.DistancesToSites;
import org.invloc.api.Location;
import org.invloc.api.Point;
import org.invloc.api.ProviderException;
import org.invloc.api.TradeOff;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Distance;
import org.invloc.api.spi.Metric;
import org.invloc.api.spi.Parameters;
import org.invloc.core.InverseSolver;
import org.invloc.core.SolveRequest;
import org.invloc.formats.OutputFormat;
import org.invloc.formats.ResultWriter;
import org.junit.jupiter.api.Test;

/** A provider that supplies the distances to all candidates together, as one for roads would. */
class SuppliedDistancesTest {
    private static final Clients TOWNS = Clients.builder(Values.of(0, 1), Values.of(0, 0))
            .weights(Values.of(3, 2))
            .build();
    private static final Candidates SITES = Candidates.at(TOWNS).build();

    private final AtomicInteger searches = new AtomicInteger();

    @Test
    void theBestSetFollowsTheSuppliedDistances() {
        Location best = solver(new double[][] {{0, 1}, {5, 0}}).locate(TOWNS.with(SITES));

        assertThat(best.site()).isEqualTo(SITES.select(List.of("2")));
        assertThat(best.score().value()).isEqualTo(3);
        assertThat(best.provenance().providers()).containsEntry("norm", "one-way");
    }

    /** The first site is best once w₁ ≥ 5w₂, so the second weight falls from 2 to 0.6. */
    @Test
    void aWholeCurveAsksForThemOnce() {
        SolveRequest request = SolveRequest.of(TOWNS.with(SITES), SITES.select(List.of("1")));

        TradeOff curve = solver(new double[][] {{0, 1}, {5, 0}}).tradeOff(request, 4);

        assertThat(curve.steps().get(3).cost().orElseThrow()).isBetween(1.4 - 1e-9, 1.4 + 1e-9);
        assertThat(searches).hasValue(1);
    }

    @Test
    void aFaultyDistanceOrSizeNamesTheNorm() {
        for (double[][] table : new double[][][] {{{0, Double.NaN}, {5, 0}}, {{0, -1}, {5, 0}}, {{0, 1}}}) {
            assertThatThrownBy(() -> solver(table).locate(TOWNS.with(SITES)))
                    .isInstanceOf(ProviderException.class)
                    .hasMessageStartingWith("The norm \"one-way\" gave");
        }
    }

    @Test
    void aMeasuredTableKeepsItsUnitAndItsCredit() throws IOException {
        DistanceSource source = new DistanceSource("ferries", "2027", "From the harbour's timetable");
        DistanceMatrix hours = DistanceMatrix.of(new double[][] {{0, 1}, {5, 0}})
                .withUnit(DistanceUnit.HOUR)
                .withSource(source);
        Clients network = TOWNS.with(SITES.toBuilder().matrix(hours).build());
        InverseSolver median = InverseSolver.builder().objective("p-median").build();
        ByteArrayOutputStream json = new ByteArrayOutputStream();

        DistanceMatrix table = median.distances(network).distances();
        ResultWriter.of(OutputFormat.JSON, network).write(median.locate(network), json);

        assertThat(table.unit()).contains(DistanceUnit.HOUR);
        assertThat(table.source()).contains(source);
        assertThat(json.toString(UTF_8)).contains(source.credit());
    }

    private InverseSolver solver(double[][] table) {
        return InverseSolver.builder()
                .provider(new OneWay(table, searches))
                .objective("p-median")
                .norm("one-way")
                .build();
    }

    private record OneWay(double[][] table, AtomicInteger searches) implements Distance, Metric, DistancesToSites {
        @Override
        public String id() {
            return "one-way";
        }

        @Override
        public String description() {
            return "A detour in one direction";
        }

        @Override
        public Metric metric(String name, Parameters parameters) {
            return this;
        }

        @Override
        public double between(Point site, double x, double y) {
            throw new AssertionError("No single distance is needed.");
        }

        @Override
        public DistancesToSites distancesToSites(Clients clients, List<Point> sites, Deadline deadline) {
            searches.incrementAndGet();
            return this;
        }

        @Override
        public int clients() {
            return table.length;
        }

        @Override
        public int sites() {
            return table[0].length;
        }

        @Override
        public double get(int client, int site) {
            return table[client][site];
        }
    }
}
