package org.invloc.tck;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.invloc.api.Clients;
import org.invloc.api.DistancesToSites;
import org.invloc.api.Point;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Distance;
import org.invloc.api.spi.Metric;
import org.invloc.api.spi.Parameters;
import org.invloc.api.spi.Slopes;
import org.junit.jupiter.api.Test;

class DistanceContractTest {
    private record Fixed(Metric only) implements Distance, Named {
        @Override
        public Metric metric(String name, Parameters parameters) {
            return only;
        }
    }

    /** Has the values of L1, and the claims and slopes of another metric. */
    private record Impostor(Metric other) implements Metric {
        @Override
        public double between(Point site, double x, double y) {
            return new PlainNorm(1).between(site, x, y);
        }

        @Override
        public OptionalDouble exponent() {
            return other.exponent();
        }

        @Override
        public Optional<Slopes> slopesAt(Point site, Clients clients) {
            return other.slopesAt(site, clients);
        }
    }

    private static DistanceContract contract(Metric metric) {
        return new DistanceContract() {
            @Override
            protected Distance provider() {
                return new Fixed(metric);
            }
        };
    }

    @Test
    void theKitsNormsAndAMetricOfValuesAlonePass() {
        List<Metric> metrics = new ArrayList<>(PlainNorm.ALL.values());
        metrics.add((site, x, y) -> Math.sqrt(Math.hypot(site.x() - x, site.y() - y)));
        for (Metric metric : metrics) {
            contract(metric).answersToItsOwnNamesOnly();
            contract(metric).bulkMethodsAgreeWithSingleDistances();
            contract(metric).distancesToSitesAgreeWithSingleDistances();
            contract(metric).isWhatItDeclares();
            contract(metric).slopesAreTheOneSidedDerivatives();
        }
    }

    @Test
    void distancesToSitesInAnotherOrderFail() {
        Metric plain = new PlainNorm(2);
        Metric swapped = new Metric() {
            @Override
            public double between(Point site, double x, double y) {
                return plain.between(site, x, y);
            }

            @Override
            public DistancesToSites distancesToSites(Clients clients, List<Point> sites, Deadline deadline) {
                return plain.distancesToSites(clients, List.of(sites.get(1), sites.get(0)), deadline);
            }
        };
        assertThatThrownBy(contract(swapped)::distancesToSitesAgreeWithSingleDistances)
                .hasMessageContaining("get()");
    }

    @Test
    void aNegativeDistanceFails() {
        assertThatThrownBy(contract((site, x, y) -> site.x() - x)::bulkMethodsAgreeWithSingleDistances)
                .hasMessageContaining("a distance");
    }

    @Test
    void theExponentAndSlopesOfAnotherNormFail() {
        DistanceContract contract = contract(new Impostor(new PlainNorm(2)));
        assertThatThrownBy(contract::isWhatItDeclares).hasMessageContaining("an Lp norm");
        assertThatThrownBy(contract::slopesAreTheOneSidedDerivatives).hasMessageContaining("a slope");
    }

    @Test
    void aFalseClaimOfConvexityFails() {
        assertThatThrownBy(contract(new PlainNorm(0.5))::isWhatItDeclares).hasMessageContaining("convex");
    }
}
