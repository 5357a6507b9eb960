package org.invloc.internal.cli;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Two towns on a line, West at 0 with a weight of 10 and East at 10 with 4. The transport is 40 from the site A at 0, 100
 * from B at 10, 70 from Ours at 5, 20 from A with Ours, and 0 from A with B. The rents are 30, 20 and 5.
 */
class NetworkOptionsTest {
    private static final Map<String, String> FILES = Map.ofEntries(
            entry("towns.csv", "id,x,y,weight,max_increase\nWest,0,0,10,0\nEast,10,0,4,0\n"),
            entry("offers.csv", "id,x,y,rent,room,zone\nA,0,0,30,8,w\nB,10,0,20,unlimited,e\n"),
            entry("ours.csv", "id,x,y,rent,room,zone\nOurs,5,0,5,14,e\n"),
            entry("idle.csv", "id,x,y,rent\nA,0,0,0.1\nB,10,0,0\nFar,5,5,0.2\n"),
            entry("bare.csv", "id,x,y\nOurs,5,0\n"),
            entry("ours-a.csv", "id,x,y\nA,0,0\n"),
            entry("dearer-a.csv", "id,x,y,rent\nA,0,0,31\n"),
            entry("moved-west.csv", "id,x,y\nWest,5,0\n"),
            entry("unnamed.csv", "x,y\n10,0\n"),
            entry("east.csv", "id\nEast\n"),
            entry("only-b.csv", "B\n"),
            entry("counted.csv", "id,street\n1,High Street\n"),
            entry("b.csv", "id\nb\n"),
            entry("limited.csv", "id,x,y,Capacity (t)\nA,0,0,8\nB,10,0,14\n"),
            entry("gappy.csv", "id,x,y,capacity\nA,0,0,8\nB,10,0,\n"),
            entry("costed.csv", "id,x,y,fixed_cost\nA,0,0,30\nB,10,0,20\n"),
            entry("twice.csv", "id,x,y,fixed_cost,opening_cost\nA,0,0,30,1\nB,10,0,20,1\n"),
            entry("priced.csv", "id,x,y,rent,cost_decrease,max_increase\nA,0,0,30,1,0\nB,10,0,50,3,0\n"),
            entry("plants.csv", "id,x,y,capacity\nWest,0,0,10\nEast,10,0,4\n"),
            entry("wide.csv", "town,A,B\nWest,0,10\nEast,10,0\n"),
            entry("numbered.csv", "town,1,2\nWest,0,10\nEast,10,0\n"),
            entry("seconds.csv", "from,to,time (s)\nWest,A,0\nWest,B,138\nEast,A,139\nEast,B,0\n"),
            entry("least.csv", "from,to,distance_min\nWest,A,0\nWest,B,138\nEast,A,139\nEast,B,0\n"),
            entry("osrm.json", "{\"durations\": [[0, 138], [139, 0]], \"distances\": [[0, 2300], [2301, 0]]}"),
            entry("ors.json", "{\"distances\": [[0, 2.3], [2.4, 0]], \"metadata\": {\"query\": {\"units\": \"km\"}}}"),
            entry("tenths.csv", "id,x,y,weight\nA,1.1,0,9\nB,4.1,0,1\nC,-0.6,0,1\n"),
            entry("halves.csv", "id,x,y,weight\nA,0.8,0,9\nB,2.3,0,1\n"),
            entry("globe.csv", "id,lat,lon,weight\nWest,0,20,10\nEast,0,21,4\n"),
            entry("utm.geojson", """
                    {"type": "FeatureCollection", "crs": {"type": "name", "properties": {"name": "EPSG:32632"}}, "features": [
                    {"type": "Feature", "properties": {"weight": 10}, "geometry": {"type": "Point", "coordinates": [500000, 5000000]}},
                    {"type": "Feature", "properties": {"weight": 4}, "geometry": {"type": "Point", "coordinates": [502300, 5000000]}}]}
                    """));

    private static final String RENTED = "towns.csv --sites offers.csv --existing ours.csv --opening-cost rent";
    private static final String VARIED = RENTED + " --vary opening-costs";

    @TempDir
    Path folder;

    @BeforeEach
    void writeFiles() throws IOException {
        for (Map.Entry<String, String> file : FILES.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue());
        }
    }

    private Run invloc(String line) {
        Pattern file = Pattern.compile("[a-z-]+\\.[a-z]+");
        return Run.invloc(
                file.matcher(line).replaceAll("?"),
                file.matcher(line)
                        .results()
                        .map(name -> folder.resolve(name.group()))
                        .toArray());
    }

    private static String joined(JsonNode list) {
        return list.valueStream().map(JsonNode::asText).collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            towns.csv --sites offers.csv --existing ours.csv                                | 40  | A
            towns.csv --sites offers.csv --existing ours.csv --max-closures 0 --count 2     | 20  | A Ours
            towns.csv --sites offers.csv --existing ours.csv --excluded-sites A             | 70  | Ours
            towns.csv --sites offers.csv --existing ours.csv --max-distance 5               | 70  | Ours
            towns.csv --sites ours.csv --existing offers.csv                                | 0   | A B
            towns.csv --existing east.csv --max-closures 0                                  | 100 | East
            towns.csv --sites offers.csv --existing only-b.csv --max-closures 0             | 100 | B
            towns.csv --existing bare.csv                                                   | 40  | West
            towns.csv --existing moved-west.csv                                             | 40  | West#1
            towns.csv --matrix wide.csv --existing b.csv --max-closures 0                   | 100 | B
            towns.csv --sites offers.csv --existing ours.csv --opening-cost rent            | 50  | A B
            towns.csv --sites offers.csv --existing ours.csv --opening-cost rent --rate 0.1 | 12  | Ours
            towns.csv --sites offers.csv --existing ours-a.csv --opening-cost RENT          | 50  | A B
            towns.csv --sites offers.csv --opening-cost 50 --fixed-sites B                  | 100 | A B
            towns.csv --sites costed.csv --rate 0.25                                        | 40  | A
            towns.csv --sites costed.csv --opening-cost none                                | 40  | A
            towns.csv --sites limited.csv                                                   | 100 | B
            towns.csv --sites gappy.csv --capacity none                                     | 40  | A
            towns.csv --sites offers.csv --capacity room --count 2                          | 20  | A B
            towns.csv --sites offers.csv --capacity room --count 2 --single-source          | 100 | A B
            towns.csv --sites offers.csv --objective set-cover --radius 1 --cover 70%       | 1   | A
            towns.csv --sites offers.csv --objective set-cover --radius 1 --fixed-sites A   | 2   | A B
            towns.csv --sites offers.csv --objective p-center                               | 40  | A
            towns.csv --matrix seconds.csv --max-distance 2.3min                            | 1380 | B
            towns.csv --matrix osrm.json --matrix-key durations --max-distance 2.3min       | 1380 | East
            towns.csv --matrix osrm.json --matrix-key distances --max-distance 2.3km        | 23000 | East
            towns.csv --matrix ors.json --max-distance 2300m                                | 23  | East
            tenths.csv --count 1 --round down                                               | 3   | A
            tenths.csv --count 1 --round nearest                                            | 5   | A
            halves.csv --count 1 --round nearest                                            | 2   | A
            halves.csv --round down --max-distance 1                                        | 1   | A
            towns.csv --matrix ors.json --round down                                        | 8   | West
            globe.csv --objective set-cover --radius 70mi                                   | 1   | West
            globe.csv --objective set-cover --radius 69mi                                   | 2   | West East
            utm.geojson --objective set-cover --radius 2.3km                                | 1   | 1
            utm.geojson --objective set-cover --radius 1.4mi                                | 2   | 1 2
            """)
    void locates(String options, double value, String sites) {
        JsonNode best = invloc("locate " + options + " --json").json();
        assertThat(best.get("value").asDouble()).isCloseTo(value, within(1e-9));
        assertThat(joined(best.get("sites"))).isEqualTo(sites);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            locate towns.csv --sites offers.csv --opening-cost lease                     | "lease" for --opening-cost. The columns are "id", "x", "y", "rent"
            locate towns.csv --sites costed.csv --opening-cost rent                      | no column "rent"
            locate towns.csv --opening-cost rent                                         | Give --sites FILE
            locate towns.csv --opening-cost 6,000,000                                    | without commas
            locate towns.csv --capacity -1                                               | zero or more
            locate towns.csv --sites offers.csv --existing bare.csv --opening-cost rent  | bare.csv: the site "Ours" has no opening cost
            locate towns.csv --existing ours.csv --capacity room                         | "West" has no capacity
            locate towns.csv --sites offers.csv --existing dearer-a.csv --opening-cost rent | is 31, but was given as 30
            locate towns.csv --sites costed.csv                                          | Give --rate R
            locate towns.csv --sites twice.csv --rate 1                                  | the opening cost could be
            locate towns.csv --sites gappy.csv                                           | line 3
            locate towns.csv --sites limited.csv --objective p-centre                    | Give --capacity none
            locate towns.csv --sites offers.csv --objective p-centre --opening-cost 1    | does not read opening costs
            locate towns.csv --sites offers.csv --rate 2                                 | --rate weighs
            locate towns.csv --round down                                                | with --count 1
            solve towns.csv --target 1,1 --round down                                    | with --target-sites
            locate towns.csv --count 1 --round up                                        | nearest
            locate towns.csv --single-source                                             | --single-source keeps
            locate towns.csv --max-closures 1                                            | --existing
            locate towns.csv --count 1 --cover 70%                                       | --objective set-cover
            locate towns.csv --cover 70%                                                 | --objective set-cover
            locate towns.csv --excluded-sites North                                      | "North"
            locate towns.csv --matrix wide.csv --existing bare.csv                       | no distances to the site "Ours"
            locate towns.csv --matrix numbered.csv --existing unnamed.csv                    | no column holds the ids
            locate towns.csv --sites offers.csv --existing east.csv                      | "East" has no coordinates, and no candidate has its id
            locate towns.csv --sites unnamed.csv --existing counted.csv                  | no ids but their rows' numbers
            locate plants.csv                                                            | --column weight=NAME
            locate towns.csv --max-distance 5km                                          | what x and y are measured in
            locate towns.csv --matrix wide.csv --max-distance 5km                        | does not name its unit
            locate towns.csv --matrix least.csv --max-distance 5min                      | does not name its unit
            locate towns.csv --matrix seconds.csv --max-distance 5km                     | the distances are times
            locate globe.csv --objective covering --radius 45min                         | --radius: 45 min cannot be converted
            locate globe.csv --objective covering --radius 3leagues                      | unknown unit
            locate utm.geojson --norm squared --max-distance 5km                         | "squared" has no known unit
            solve towns.csv --existing ours.csv --target 1,1                             | leave out --existing
            solve towns.csv --existing ours.csv --vary opening-costs                     | no opening costs to vary
            solve towns.csv --target 1,1 --vary opening-costs                            | no opening costs to vary
            solve towns.csv --target 1,1 --vary rents                                    | weights or opening-costs
            solve towns.csv --sites offers.csv --capacity room --opening-cost 1 --target-sites A --vary opening-costs | capacit
            solve towns.csv --sites offers.csv --opening-cost 1 --target-sites A --vary opening-costs --max-distance 5 | "East"
            solve towns.csv --sites offers.csv --opening-cost 1 --target-sites A --vary opening-costs --fixed-sites B | lacks the fixed site
            solve towns.csv --sites offers.csv --opening-cost 1 --target-sites A --vary opening-costs --cost hamming | site "A" has none
            solve towns.csv --sites offers.csv --opening-cost 1 --target-sites A --vary opening-costs --column cost_increase=fee | no column "fee"
            solve towns.csv --existing ours.csv --opening-cost 1 --vary opening-costs --objective max-cover --radius 1 | does not read opening costs
            map towns.csv --grid 2 --vary opening-costs                                  | does not apply to map
            """)
    void refuses(String line, String words) {
        invloc(line).isRefusal(words);
    }

    @Test
    void aMapReadsOnlyThePlacesOfItsSites() {
        assertThat(invloc("map towns.csv --sites gappy.csv --sites twice.csv --json")
                        .json()
                        .get("sites"))
                .hasSize(2);
    }

    /** Ours scores 75. The costs are those of SciPy's linprog over all seven sets. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --cost linear                                     | 25
            --cost-increase 2 --cost-decrease 1               | 45
            --within 25%                                      | 10
            --count 1                                         | 5
            """)
    void pricesAndRulesApplyToTheSites(String options, double cost) {
        assertThat(invloc("solve " + VARIED + " --json " + options).optimalCost())
                .isCloseTo(cost, within(1e-7));
    }

    /** A with Ours scores 55, and A with B 50. Ours can fall only as far as B rises, since they share a zone. */
    @Test
    void groupsOfSitesKeepTheirTotals() {
        JsonNode result = invloc("solve " + VARIED + " --keep-total-by zone --target-sites A,Ours --json")
                .json();
        assertThat(result.get("openingCosts").valueStream().map(JsonNode::asDouble))
                .containsExactly(30.0, 22.5, 2.5);
    }

    @Test
    void theSitesColumnsPriceAndBoundTheirRents() {
        JsonNode result = invloc(
                        "solve towns.csv --sites priced.csv --opening-cost rent --vary opening-costs --target-sites A,B --json")
                .json();
        assertThat(result.get("cost").asDouble()).isCloseTo(3 * 10, within(1e-9));
        assertThat(result.get("openingCosts").valueStream().map(JsonNode::asDouble))
                .containsExactly(30.0, 40.0);
        assertThat(joined(result.get("ids"))).isEqualTo("A B");
        assertThat(result.has("weights")).isFalse();
        assertThat(result.at("/today/gap").asDouble()).isCloseTo(80.0 / 70 - 1, within(1e-12));
    }

    @Test
    void theCostsOfATargetAreSaidToBeTodays() {
        assertThat(invloc("solve " + VARIED).out())
                .containsPattern("Transport cost today +70 ")
                .containsPattern("Opening costs today +5 ");
    }

    /** Its margin is its rent, but for the rounding of 0.1 + 0.2 - 0.1. */
    @Test
    void aSiteThatWouldServeNobodyTurnsAtZero() {
        assertThat(invloc("locate towns.csv --sites idle.csv --opening-cost rent --margins")
                        .out())
                .containsPattern("Far +closed +0.2 +0.2 +0 +open Far");
    }

    @Test
    void aTradeOffAndABudgetPriceTheSameShares() {
        JsonNode points =
                invloc("tradeoff " + VARIED + " --steps 3 --json").json().get("points");
        assertThat(points.at("/0/within").asDouble()).isCloseTo(0.5, within(1e-9));
        assertThat(points.at("/1/cost").asDouble()).isCloseTo(10, within(1e-7));
        assertThat(invloc("solve " + VARIED + " --budget 10 --json")
                        .json()
                        .get("within")
                        .asDouble())
                .isCloseTo(0.25, within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan.json", "plan.csv", "plan.geojson"})
    void newRentsAreVerifiedOnlyAsRents(String plan) {
        assertThat(invloc("solve " + VARIED + " --out " + plan).out())
                .contains("opening costs", "Site")
                .doesNotContain("weights", "Client ");
        Run accepted = invloc("verify " + VARIED + " --weights " + plan);
        assertThat(accepted.out() + accepted.err()).startsWith("Accepted").doesNotContain("warning");
        assertThat(invloc("verify " + VARIED + " --max-increase 1 --weights " + plan)
                        .out())
                .contains("site \"A\" has the opening cost");
        assertThat(invloc("verify " + RENTED + " --weights " + plan).exit()).isEqualTo(2);
    }

    @Test
    void aConfigurationGivesEveryOptionAndVerifyNamesThoseThatDiffer() throws IOException {
        Files.writeString(folder.resolve("study.properties"), """
                sites=offers.csv
                existing=ours.csv
                max-closures=1
                excluded-sites=B
                max-distance=10
                round=down
                opening-cost=rent
                rate=2
                capacity=room
                single-source=true
                vary=opening-costs
                """);
        assertThat(invloc("solve towns.csv --config study.properties --out plan.json")
                        .exit())
                .isZero();
        assertThat(invloc("verify towns.csv --config study.properties --weights plan.json")
                        .err())
                .isEmpty();
        assertThat(invloc(
                                "verify towns.csv --sites offers.csv --sites ours.csv --target-sites Ours --opening-cost 7 --count 1"
                                        + " --vary opening-costs --weights plan.json")
                        .err())
                .contains(
                        "give --excluded-sites B --existing FILE --max-closures 1 --max-distance 10 --round down",
                        "--opening-cost rent --rate 2",
                        "--capacity room --single-source and leave out --count.");
        assertThat(invloc("solve towns.csv --config study.properties --target 0,0 --json")
                        .optimalCost())
                .isZero();
    }
}
