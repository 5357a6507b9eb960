package org.invloc.internal.roads;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Values;
import org.invloc.api.spi.ByteInput;
import org.invloc.api.spi.Metric;
import org.invloc.api.spi.Parameters;
import org.invloc.api.spi.TableRequest;
import org.junit.jupiter.api.Test;

/** What an embedder can get wrong, and the command line cannot. */
class RoadRequestTest {
    private static final Clients TOWN =
            Clients.builder(Values.of(0), Values.of(0)).geographic(true).build();
    private static final ByteInput EXTRACT = new Trip.Upload("map.osm.pbf", new byte[0]);

    @Test
    void aMisspeltKeyIsRefused() {
        Metric metric = new RoadDistance().metric("roads", Parameters.of(Map.of("travle", "bike", "by", "time")));
        TableRequest request = new TableRequest(TOWN, Candidates.at(TOWN).build(), EXTRACT, warning -> {});

        assertThatThrownBy(() -> metric.measure(request))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("\"travel\"");
    }

    @Test
    void sitesWithoutPlacesAreRefused() {
        Candidates sites = Candidates.builder(List.of("A"))
                .matrix(DistanceMatrix.of(new double[1][1]))
                .build();

        assertThatThrownBy(() -> new TableRequest(TOWN, sites, EXTRACT, warning -> {}))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("need the places");
    }
}
