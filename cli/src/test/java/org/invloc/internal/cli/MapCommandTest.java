package org.invloc.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MapCommandTest {
    @Test
    void candidatesAreRankedByThePapersCosts() {
        String candidates = "name,x,y\nA,2,2\nOutside,20,20\nB,3,5\nC,7,7\n";
        JsonNode sites = Run.withInput(candidates, "map ? --sites - --json", Run.PAPER)
                .json()
                .get("sites");
        assertThat(sites.findValuesAsText("id")).containsExactly("C", "B", "A", "Outside");
        assertThat(sites.get(0).get("cost").asDouble()).isCloseTo(58.480714, within(1e-6));
        assertThat(sites.get(3).get("status").asText()).isEqualTo("infeasible");
    }

    @ParameterizedTest
    @CsvSource({"exact, false", "paper, true"})
    void theFirstLineSaysIfTheRankingIsNotProved(String method, boolean doubted) {
        String sentence = Run.invloc("map ? --grid 2 --method ?", Run.PAPER, method)
                .out()
                .lines()
                .findFirst()
                .orElseThrow();
        assertThat(sentence.contains("not proved")).as(sentence).isEqualTo(doubted);
    }

    /** The four middle sites (±1, ±1) score 1 + √5, which is 61.8% above the best; all others score over 6. */
    @Test
    void sitesThatTieAtNoCostAreCountedAndNoneIsTheCheapest() {
        String command = "map - --grid 4 --extent -4,-4,4,4 --within 62% --keep-total";
        String clients = "x,y\n-1,0\n1,0\n";
        assertThat(Run.withInput(clients, command).out())
                .startsWith("Of 16 grid sites, 4 tie: each is within 62% of the best site at no cost.")
                .doesNotContainIgnoringCase("cheapest");
        assertThat(Run.withInput(clients, command + " --json")
                        .json()
                        .get("tiedAtNoCost")
                        .asInt())
                .isEqualTo(4);
    }

    @Test
    void aSiteThatIsRefusedIsNamed() {
        String world = "lat,lon,weight\n0,0,1\n10,120,1\n-10,-120,1\n60,50,1\n-50,10,1\n";
        Run.withInput(world, "map - --grid 4 --objective minimax --all-rows").isRefusal("invloc: Site \"", "from afar");
    }
}
