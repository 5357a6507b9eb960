package org.invloc.internal.sites.centres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Location;
import org.invloc.api.Status;
import org.invloc.api.Values;
import org.invloc.core.InverseSolver;
import org.junit.jupiter.api.Test;

/** Problems beyond enumeration, whose answers are known from combinatorics. */
class LargeCentresTest {
    private static InverseSolver.Builder centre() {
        return InverseSolver.builder().objective("p-centre");
    }

    private static InverseSolver.Builder cover(String radius) {
        return InverseSolver.builder().objective("set-cover").set("radius", radius);
    }

    private static Clients grid(int width, int height) {
        int size = width * height;
        return Clients.builder(
                        Values.generate(size, i -> i % width), Values.generate(size, i -> Math.floorDiv(i, width)))
                .build();
    }

    private static Clients atOwnPlaces(Clients clients, int count) {
        return clients.with(Candidates.at(clients).count(count).build());
    }

    private static Clients atOwnPlaces(Clients clients) {
        return clients.with(Candidates.at(clients).build());
    }

    /** The 117 lines of the space with 3³ points, each at 1 from its three. Nine points at most hold no whole line. */
    private static Clients linesOfThree() {
        DistanceMatrix.Builder matrix = DistanceMatrix.builder(117, 27);
        int line = 0;
        for (int a = 0; a < 27; a++) {
            for (int b = 0; b < a; b++) {
                int c = 0;
                for (int digit = 1; digit < 27; digit *= 3) {
                    c += digit * Math.floorMod(-(a / digit) - (b / digit), 3);
                }
                if (c < b) {
                    matrix.add(line, a, 1).add(line, b, 1).add(line++, c, 1);
                }
            }
        }
        List<String> points = IntStream.range(0, 27).mapToObj(i -> "p" + i).toList();
        return Clients.builder(line)
                .build()
                .with(Candidates.builder(points).matrix(matrix.build()).build());
    }

    /** The domination number of the grid of 10 by 10 is 24. */
    @Test
    void aGridTakesItsDominationNumber() {
        Clients grid = grid(10, 10);
        List<Location> found = List.of(
                cover("1").build().locate(atOwnPlaces(grid)),
                centre().build().locate(atOwnPlaces(grid, 24)),
                centre().build().locate(atOwnPlaces(grid, 23)));

        assertThat(found).extracting(Location::status).containsOnly(Status.OPTIMAL);
        assertThat(found).extracting(best -> best.score().value()).containsExactly(24.0, 1.0, Math.sqrt(2));
    }

    @Test
    void aDeepSearchGivesTheSameSetOnOneThreadAndOnMany() {
        List<Location> found = IntStream.of(1, 4)
                .mapToObj(threads -> {
                    ForkJoinPool pool = new ForkJoinPool(threads);
                    Location best = pool.submit(() -> cover("1").build().locate(linesOfThree()))
                            .join();
                    pool.shutdown();
                    return best;
                })
                .toList();

        assertThat(found.get(0).status()).isEqualTo(Status.OPTIMAL);
        assertThat(found.get(0).score().value()).isEqualTo(27 - 9);
        assertThat(found.get(1).site().toString()).isEqualTo(found.get(0).site().toString());
    }

    @Test
    void aGapEndsTheSearchWithAValidBound() {
        Location lines = cover("1").gap(0.8).build().locate(linesOfThree());
        Location centres = centre().gap(0.5).build().locate(atOwnPlaces(grid(3000, 1), 7));

        assertThat(List.of(lines, centres)).extracting(Location::status).containsOnly(Status.APPROXIMATE);
        assertThat(lines.bound().orElseThrow().value()).isBetween(lines.score().value() / 1.8, 18.0);
        assertThat(centres.bound().orElseThrow().value())
                .isBetween(centres.score().value() / 1.5, 214.0);
    }

    /** A site serves 2r + 1 towns of a row. All pairs of these would be 49 million. */
    @Test
    void aRowOfTownsNeedsNoTableOfAllPairs() {
        Clients row = grid(7000, 1);

        assertThat(centre().build().locate(atOwnPlaces(row, 5)).score().value()).isEqualTo(700);
        assertThat(cover("17").build().locate(atOwnPlaces(row)).score().value()).isEqualTo(200);
    }

    @Test
    void aPartialCoverOfTooManyPairsIsRefused() {
        InverseSolver solver = cover("1e6").set("cover", "90%").build();

        assertThatThrownBy(() -> solver.locate(atOwnPlaces(grid(250, 200))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("2 billion");
    }
}
