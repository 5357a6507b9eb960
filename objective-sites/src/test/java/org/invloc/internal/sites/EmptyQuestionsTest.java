package org.invloc.internal.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.InvalidInputException;
import org.invloc.api.SiteSet;
import org.invloc.core.InverseSolver;
import org.invloc.core.SolveRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Questions whose answer would be the same whatever the weights are refused. */
class EmptyQuestionsTest {
    private static final double[][] MINUTES = {{0, 19, 30}, {12, 0, 21}, {25, 14, 5}};
    private static final InverseSolver MEDIAN =
            InverseSolver.builder().objective("p-median").build();

    @Test
    void aTargetOfAllCandidatesHasNoRivalButAScore() {
        Candidates all = sites(MINUTES).count(3).build();

        assertRefused(inverseQuestions(MEDIAN, all, "A", "B", "C"), "holds every candidate");
        assertThat(MEDIAN.locate(towns(all)).score().value()).isEqualTo(5);
    }

    @Test
    void aTargetOfFixedSitesHasNoRival() {
        Candidates fixed = sites(MINUTES).count(2).fixed(List.of("A", "C")).build();

        assertRefused(inverseQuestions(MEDIAN, fixed, "A", "C"), "no other candidate");
    }

    @ParameterizedTest
    @CsvSource({"4.9, no site covers a client", "30, every site covers every client"})
    void aRadiusMustLieAmongTheDistances(String radius, String cause) {
        Candidates one = sites(MINUTES).count(1).build();

        assertRefused(inverseQuestions(cover(radius), one, "A"), cause);
        assertRefused(List.of(() -> cover(radius).locate(towns(one))), "from 5 to 30");
    }

    @ParameterizedTest
    @CsvSource({"5, 1", "29, 3"})
    void aRadiusAtTheEdgeOfThatRangeIsTaken(String radius, double covered) {
        assertThat(bestCover(radius, MINUTES)).isEqualTo(covered);
    }

    @Test
    void absentPairsAndSharedPlacesGiveARadiusItsMeaning() {
        assertThat(bestCover("60", new double[][] {{9, 9, Double.NaN}, {Double.NaN, 9, 9}, {9, 9, Double.NaN}}))
                .isEqualTo(3);
        assertThat(bestCover("0.5", new double[][] {{0, 1, 1}, {0, 1, 1}, {1, 0, 1}}))
                .isEqualTo(2);
    }

    private static double bestCover(String radius, double[][] distances) {
        return cover(radius)
                .locate(towns(sites(distances).count(1).build()))
                .score()
                .value();
    }

    private static Candidates.Builder sites(double[][] distances) {
        return Candidates.builder(List.of("A", "B", "C")).matrix(DistanceMatrix.of(distances));
    }

    private static Clients towns(Candidates candidates) {
        return Clients.builder(3).build().with(candidates);
    }

    private static InverseSolver cover(String radius) {
        return InverseSolver.builder()
                .objective("max-cover")
                .set("radius", radius)
                .build();
    }

    private static List<ThrowingCallable> inverseQuestions(InverseSolver solver, Candidates candidates, String... ids) {
        Clients towns = towns(candidates);
        SiteSet target = candidates.select(List.of(ids));
        SolveRequest request = SolveRequest.of(towns, target);
        return List.of(
                () -> solver.solve(request),
                () -> solver.solve(request.withBudget(1)),
                () -> solver.tradeOff(request, 3),
                () -> solver.verify(request, towns.weights()));
    }

    private static void assertRefused(List<ThrowingCallable> questions, String words) {
        for (ThrowingCallable question : questions) {
            assertThatThrownBy(question)
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining(words);
        }
    }
}
