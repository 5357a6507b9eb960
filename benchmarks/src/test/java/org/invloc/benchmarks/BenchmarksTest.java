package org.invloc.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import org.invloc.api.Clients;
import org.invloc.core.InverseSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests the benchmarks' judgements. Nothing is timed here. */
class BenchmarksTest {
    @Test
    void theGeneralSolversGetTheProblemThatInvlocSolves() {
        Clients clients = Layout.UNIFORM.clients(50);
        double cost = SolveBenchmark.provedCost(InverseSolver.builder().build().solve(clients, Layout.TARGET));

        assertThat(Contestant.OJALGO
                        .prepare(new TwoRowProgram(clients, Layout.TARGET))
                        .getAsDouble())
                .isPositive()
                .isCloseTo(cost, withinPercentage(1e-6));
    }

    @Test
    void scipGetsThePMedianThatInvlocSolves() {
        assertSameValue(SiteInstances.nodes(SiteInstances.graph(30), 4));
    }

    @Test
    void scipGetsTheOpeningCostsToo() {
        assertSameValue(SiteInstances.depotsForRent(30, 8, 3));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void scipGetsTheCapacitiesToo(boolean singleSource) {
        assertSameValue(SiteInstances.limitedDepots(30, 8, 3, singleSource));
    }

    private static void assertSameValue(Clients clients) {
        assertThat(AssignmentModel.solve(clients, Duration.ofMinutes(1)).cost())
                .isPositive()
                .isCloseTo(ScipRaces.locate(clients).cost(), withinPercentage(1e-6));
    }

    @Test
    void aDifferentCostOrNoneFailsTheRun() {
        assertThatThrownBy(() -> LibraryTargets.requireSameCost(Contestant.CLP, new Heat(1, 100.01), 100))
                .hasMessage("CLP found the cost 100.01, but Invloc 100.0.");
        assertThatThrownBy(() -> LibraryTargets.requireSameCost(Contestant.CLP, new Heat(1, Double.NaN), 100))
                .hasMessageContaining("NaN");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 2, 3})
    void theSearchEndsNearTheLimitThoughItMisjudgesTheGrowth(double trueGrowth) {
        SizeSearch.Run run = new SizeSearch(60, 2).largest(size -> 60 * Math.pow(size / 30_000.0, trueGrowth));

        assertThat(run.size()).isBetween(20_000, 30_000);
    }

    @Test
    void theTableGivesBothTimesAndTheirRatio() {
        ResultTables report = new ResultTables(line -> {});
        report.against("slow", 0.05, 0.002);
        report.faster("fast", 0.03, 60, true);

        assertThat(report.markdown()).isEqualTo("""
                | Measure | Invloc | Yardstick | Ratio |
                |---|---|---|---|
                | slow | 50 ms | 2 ms | 25× |
                | fast | 30 ms | over 60 s | over 2000× faster |
                """);
    }
}
