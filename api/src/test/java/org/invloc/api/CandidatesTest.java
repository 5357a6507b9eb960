package org.invloc.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CandidatesTest {
    private static final List<String> IDS = List.of("A", "B");
    private static final DistanceMatrix MATRIX = DistanceMatrix.of(new double[][] {{1, Double.NaN}});

    private static Candidates.Builder two() {
        return Candidates.builder(IDS).matrix(MATRIX);
    }

    private static Arguments refusal(String words, ThrowingCallable call) {
        return arguments(words, call);
    }

    static Stream<Arguments> misfits() {
        return Stream.of(
                refusal(
                        "Two candidate sites have the id",
                        Candidates.builder(List.of("A", "A")).matrix(MATRIX)::build),
                refusal("2 sites are fixed, but only 1", two().count(1).fixed(IDS)::build),
                refusal("no coordinates", Candidates.builder(IDS)::build),
                refusal("but 1 places", two().places(List.of(new Point(0, 0)))::build),
                refusal(
                        "the matrix has 2 columns",
                        Candidates.builder(List.of("A")).matrix(MATRIX)::build),
                refusal("with the index 2", () -> SiteSet.of(two().build(), 2)),
                refusal("named twice", () -> two().build().select(List.of("B", "B"))),
                refusal("row 2, column 1", () -> DistanceMatrix.of(new double[][] {{0, 1}, {-1, 0}})),
                refusal("Row 2 of the matrix has 1", () -> DistanceMatrix.of(new double[][] {{0, 1}, {1}})),
                refusal("25005000 pairs", () -> DistanceMatrix.pairs(5001, 5000)));
    }

    @ParameterizedTest
    @MethodSource("misfits")
    void partsThatDoNotFitAreRefused(String words, ThrowingCallable call) {
        assertThatThrownBy(call).isInstanceOf(InvalidInputException.class).hasMessageContaining(words);
    }

    @Test
    void aMissingDistanceMeansThatThereIsNoWay() {
        assertThat(MATRIX.fromClient(0)).isEqualTo(Values.of(1, Double.POSITIVE_INFINITY));
        assertThat(MATRIX.toSite(0)).isEqualTo(Values.of(1));
    }
}
