package org.invloc.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.invloc.report.Samples.NEW_WEIGHTS;
import static org.invloc.report.Samples.html;
import static org.invloc.report.Samples.minisum;
import static org.invloc.report.Samples.result;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.invloc.api.Assignment;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.CostMap;
import org.invloc.api.Detail;
import org.invloc.api.Point;
import org.invloc.api.Result;
import org.invloc.api.Round;
import org.invloc.api.Site;
import org.invloc.api.SiteSet;
import org.invloc.api.Values;
import org.invloc.api.Warning;
import org.invloc.document.AnswerContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PageSizeTest {
    private static final int FIVE_MEGABYTES = 5_000_000;

    /** No character takes more room in JSON. */
    private static final String LONG_TEXT = "<".repeat(5000);

    private static Values awkwardNumbers(int size, long seed) {
        return Values.owning(new Random(seed).doubles(size, 1e-5, 2e-5).toArray());
    }

    private static Clients crowd(int size) {
        return Clients.builder(awkwardNumbers(size, 1), awkwardNumbers(size, 2))
                .weights(awkwardNumbers(size, 3))
                .ids(i -> LONG_TEXT)
                .build();
    }

    private static Report wordy(AnswerContext context) {
        List<Warning> warnings = IntStream.range(0, 2000)
                .mapToObj(i -> new Warning("long", i + LONG_TEXT))
                .toList();
        return Report.of(context.plusWarnings(warnings)).title(LONG_TEXT);
    }

    private static void assertSmallAndSays(String html, String... notes) {
        assertThat(html.getBytes(StandardCharsets.UTF_8).length).isLessThan(FIVE_MEGABYTES);
        assertThat(html.substring(0, html.indexOf("<footer>"))).contains(notes);
    }

    @Test
    void aMillionChangedClientsWithLongIdsAndALongTraceFit() {
        List<Round> trace = IntStream.rangeClosed(1, 100_000)
                .mapToObj(i -> Round.of(i, new Point(1.0 / i, 3.0 / i), i / 7.0)
                        .withChanges(1.0 / i, 1.0 / i)
                        .withGap(0))
                .toList();
        Result result = result().trace(trace).optimal(awkwardNumbers(1_000_000, 4), 1);
        assertSmallAndSays(
                html(wordy(AnswerContext.of(crowd(1_000_000))), result),
                "Thinned to 5,000 of 1,000,000 clients: the 100 changed most",
                "Thinned to 500 of 100,000 rounds",
                " of 1,000,000 changes",
                "Search and sorting reach ",
                "and 1,980 more");
    }

    @Test
    void theLongestListingFits() {
        Clients clients = crowd(30_000).toBuilder()
                .geographic(true)
                .ids(i -> "Customer no. " + (1_000_000 + i))
                .build();
        assertSmallAndSays(
                html(Report.of(clients), result().optimal(awkwardNumbers(30_000, 4), 1)),
                "Search and sorting reach 20,000 of 30,000 clients");
    }

    @Test
    void candidatesThatStandOnClientsAreNotSaidToBeThinned() {
        Clients clients = crowd(600);
        Candidates candidates = Candidates.builder(
                        IntStream.range(0, 600).mapToObj(i -> "S" + i).toList())
                .places(IntStream.range(0, 600).mapToObj(clients::point).toList())
                .count(1)
                .build();
        Result result = Result.builder(SiteSet.of(candidates, 0), minisum()).optimal(awkwardNumbers(600, 4), 1);
        assertThat(html(wordy(AnswerContext.of(clients)), result))
                .contains("\"others\":[]")
                .doesNotContain("other candidates");
    }

    @Test
    void setsOfThousandsOfSitesOnTheGlobeFit() {
        Clients clients = crowd(6000).toBuilder().geographic(true).build();
        Candidates candidates = Candidates.builder(
                        IntStream.range(0, 6000).mapToObj(i -> i + LONG_TEXT).toList())
                .places(IntStream.range(0, 6000)
                        .mapToObj(i -> new Point(clients.y(i), clients.x(i)))
                        .toList())
                .count(1000)
                .build();
        List<Site> sets = IntStream.range(0, 200)
                .<Site>mapToObj(k -> SiteSet.of(
                        candidates, IntStream.range(1000 + k, 2000 + k).toArray()))
                .toList();
        SiteSet target = SiteSet.of(candidates, IntStream.range(0, 1000).toArray());
        List<Round> trace = IntStream.rangeClosed(1, 1000)
                .mapToObj(i -> Round.of(i, sets.get(i % 200), i / 7.0))
                .toList();
        Result result = Result.builder(target, minisum())
                .trace(trace)
                .details(List.of(
                        Assignment.of(target, new int[6000], awkwardNumbers(6000, 6)),
                        new Detail.Rivals("rivals", "Competing sets", sets)))
                .optimal(awkwardNumbers(6000, 4), 1);
        assertSmallAndSays(
                html(wordy(AnswerContext.of(clients).withToday(Samples.bestToday(sets.get(0), 1))), result),
                "Thinned to 500 of the 4,000 other candidates",
                "The 100 first of 200 sets");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"400| Thinned to 150 × 150 of 400 × 400 sites", "0| Thinned to the 500 best of 160,000 candidates"
            })
    void aHugeCostMapFits(int gridSize, String note) {
        Values costs = awkwardNumbers(160_000, 5);
        Result.Builder result = result();
        List<CostMap.Entry> entries = IntStream.range(0, costs.size())
                .mapToObj(i -> CostMap.Entry.of(
                        LONG_TEXT, new Point(i % 400, i / 400), result.approximate(NEW_WEIGHTS, costs.get(i))))
                .toList();
        CostMap map = gridSize == 0 ? CostMap.ofCandidates(entries, minisum()) : CostMap.ofGrid(entries, minisum());
        assertSmallAndSays(html(wordy(AnswerContext.of(crowd(6000))), map), note);
    }

    @Test
    void thinningKeepsTheClientsThatMatterAndIsRepeatable() {
        int size = 200_000;
        Map<Integer, String> names =
                Map.of(150_001, "outlier", 150_002, "heavy", 150_003, "changed", 150_004, "holder");
        Clients clients = Clients.builder(Values.generate(size, i -> i == 150_001 ? 1e7 : i), Values.filled(size, 0))
                .weights(Values.generate(size, i -> i == 150_002 ? 2 : 1))
                .ids(i -> names.getOrDefault(i, ""))
                .build();
        Result result = result().details(List.of(new Detail.Group("holders", "Held by", List.of(150_004))))
                .optimal(Values.generate(size, i -> i == 150_003 ? 0.5 : clients.weight(i)), 0.5);
        String html = html(Report.of(clients), result);
        assertThat(names.values()).allMatch(name -> html.contains("[\"" + name + "\","));
        assertThat(html(Report.of(clients), result)).isEqualTo(html);
    }
}
