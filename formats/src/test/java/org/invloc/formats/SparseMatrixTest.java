package org.invloc.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.InvalidInputException;
import org.invloc.api.NearSites;
import org.invloc.formats.source.NamedInput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Long tables that leave out most pairs, and the limit on those that they hold. */
class SparseMatrixTest {
    private static final ClientReader READER =
            ClientReader.builder().placesOptional().build();

    private static Clients clients(int count) {
        String rows = IntStream.range(0, count).mapToObj(i -> "c" + i + ",1\n").collect(Collectors.joining());
        return READER.read(NamedInput.of("towns.csv", ("id,weight\n" + rows).getBytes(UTF_8)))
                .clients();
    }

    @ParameterizedTest
    @CsvSource({"9000, 9000, 5, false", "9000, 9000, 5, true", "40, 3000, 900, false", "40, 300, 900, true"})
    void itHoldsJustThePairsOfAShuffledTable(int clients, int sites, int draws, boolean startsAtSites) {
        Random random = new Random(1);
        List<Map<String, Double>> expected = new ArrayList<>();
        List<String> lines = new ArrayList<>();
        for (int client = 0; client < clients; client++) {
            Map<String, Double> own = new HashMap<>();
            random.ints(draws, 0, sites).forEach(site -> own.put("s" + site, random.nextInt(1, 999) / 4.0));
            String id = "c" + client;
            own.forEach((site, way) -> lines.add((startsAtSites ? site + "," + id : id + "," + site) + "," + way));
            expected.add(own);
        }
        Collections.shuffle(lines, random);
        byte[] table = ("from,to,distance\n" + String.join("\n", lines)).getBytes(UTF_8);

        Candidates read = CandidateReader.builder(READER)
                .matrix(NamedInput.of("near.csv", table))
                .build()
                .read(clients(clients))
                .candidates();

        DistanceMatrix matrix = read.matrix().orElseThrow();
        assertThat(matrix.unreachablePairs()).isEqualTo((long) clients * matrix.sites() - lines.size());
        for (int client = 0; client < clients; client++) {
            NearSites near = matrix.near(client, 1);
            Map<String, Double> found = new HashMap<>();
            for (int place = 0; place < near.size(); place++) {
                if (Double.isFinite(matrix.get(client, near.site(place)))) {
                    found.put(read.ids().get(near.site(place)), near.distance(place));
                }
            }
            assertThat(found).isEqualTo(expected.get(client));
            assertThat(matrix.get(client, 7))
                    .isEqualTo(matrix.fromClient(client).get(7))
                    .isEqualTo(found.getOrDefault(read.ids().get(7), Double.POSITIVE_INFINITY));
        }
    }

    @Test
    void aFileOfTooManyRowsIsRefusedBeforeTheyAreRead(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("all.csv"),
                "from,to,distance\n" + "c0,P,1\n".repeat(5000) + "c0,P,2\n" + "\n".repeat(DistanceMatrix.MOST_PAIRS));
        CandidateReader reader = CandidateReader.builder(READER).matrix(file).build();

        assertThatThrownBy(() -> reader.read(clients(1)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("all.csv", "25 million");
    }

    @Test
    void theBuilderRefusesAPairTwiceAndANegativeDistance() {
        DistanceMatrix.Builder builder =
                DistanceMatrix.builder(2, 3).add(1, 2, 5).add(1, 0, 4);
        DistanceMatrix before = builder.build();

        assertThatThrownBy(() -> builder.add(0, 1, -1)).hasMessageContaining("row 1, column 2");
        assertThatThrownBy(builder.add(1, 2, 6)::build).hasMessageContainingAll("row 2, column 3", "twice");
        assertThat(before.fromClient(1).toArray()).containsExactly(4, Double.POSITIVE_INFINITY, 5);
    }
}
