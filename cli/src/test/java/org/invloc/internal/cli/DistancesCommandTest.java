package org.invloc.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistancesCommandTest {
    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void writesEachPairAfterTheRoundingAndTheLimit() throws IOException {
        Path clients = write("c.csv", "id,x,y\nA,0,0\n=B,300,400\n");
        Path sites = write("s.csv", "id,x,y,opening_cost\nP,300,0,5\nQ,1,1,7\n");
        Path out = folder.resolve("m.csv");
        Run run = Run.invloc("distances ? --sites ? --round down --max-distance 450 --out ?", clients, sites, out);
        assertThat(run.out()).as(run.err()).contains("from 2 clients to 2 sites.", "no way for 1 of 4 pairs");
        assertThat(out).hasContent("from,to,distance\nA,P,300\nA,Q,1\n'=B,P,400\n'=B,Q,inf\n");
    }

    @Test
    void measuresDegreesOnTheGlobe() throws IOException {
        JsonNode table = Run.invloc("distances ? --json", write("c.csv", "id,lat,lon\nA,10,20\nB,11,20\n"))
                .json();
        assertThat(table.get("unit").asText()).isEqualTo("km");
        assertThat(table.at("/pairs/1/distance").asDouble()).isCloseTo(6371.0088 * Math.PI / 180, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({
        "paper-18.csv, --norm l1",
        "paper-18.csv, --max-distance 3",
        "valley.csv, ''",
        "towns.csv, --matrix examples/data/road-minutes.csv"
    })
    void matrixReadsTheTableBack(String clients, String options) {
        assertReadBack(Path.of("examples/data", clients), options);
    }

    @Test
    void clientsThatShareAnIdAreNumbered() throws IOException {
        JsonNode table = Run.invloc("distances ? --json", write("c.csv", "id,x,y\nMill,0,0\nMill,300,400\n"))
                .json();
        assertThat(table.at("/pairs/1")).hasToString("{\"from\":\"Mill#1\",\"to\":\"Mill#2\",\"distance\":500}");
    }

    @Test
    void pairThatIsClosedInOneDirectionStaysClosed() throws IOException {
        Path clients = write("c.csv", "id,weight\nA,1\nB,1\nC,1\n");
        Path matrix = write("w.csv", ",A,B,C\nA,0,1,2\nB,9,0,3\nC,9,9,0\n");
        assertReadBack(clients, "--max-distance 5 --matrix " + matrix);
    }

    private void assertReadBack(Path clients, String options) {
        Path table = folder.resolve("table.csv");
        JsonNode written = Run.invloc("distances ? --json --out ? " + options, clients, table)
                .json();
        JsonNode read =
                Run.invloc("distances ? --json --matrix ?", clients, table).json();
        assertThat(written.get("pairs")).isNotEmpty();
        assertThat(read.get("pairs")).isEqualTo(written.get("pairs"));
    }
}
