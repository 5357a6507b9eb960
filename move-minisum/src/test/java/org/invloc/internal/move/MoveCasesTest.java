package org.invloc.internal.move;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Random;
import org.invloc.api.Clients;
import org.invloc.api.Heading;
import org.invloc.api.LimitKind;
import org.invloc.api.Mobility;
import org.invloc.api.MoveRequest;
import org.invloc.api.MoveResult;
import org.invloc.api.Moves;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.Warning;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.MoveAnswer;
import org.invloc.api.spi.MoveSolver;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.Support;
import org.invloc.core.ClientMover;
import org.invloc.core.InverseSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cases worked by hand. The target is the origin. */
class MoveCasesTest {
    private static final Point ORIGIN = new Point(0, 0);

    /** Takes x, y and the weight of each client. */
    private static Mobility clients(double... numbers) {
        int size = numbers.length / 3;
        return Mobility.of(Clients.builder(
                        Values.generate(size, i -> numbers[3 * i]), Values.generate(size, i -> numbers[3 * i + 1]))
                .weights(Values.generate(size, i -> numbers[3 * i + 2]))
                .build());
    }

    private static MoveResult move(String norm, Mobility mobility) {
        return ClientMover.of(InverseSolver.builder().norm(norm).build()).move(MoveRequest.of(mobility, ORIGIN));
    }

    private static Moves optimal(String norm, Mobility mobility) {
        MoveResult result = move(norm, mobility);
        assertThat(result).as("%s", result.warnings()).isInstanceOf(MoveResult.Optimal.class);
        return ((MoveResult.Optimal) result).moves();
    }

    @ParameterizedTest
    @ValueSource(strings = {"l1", "l2", "l3", "linf"})
    void clientWithMostOfTheWeightGoesOntoTheTarget(String norm) {
        Moves moves = optimal(norm, clients(3, 4, 5, -0.1, 0.7, 2, 6, 1.3, 2));
        assertThat(moves.cost()).isEqualTo(7);
        assertThat(moves.place(0)).isEqualTo(ORIGIN);
        assertThat(moves.place(1)).isEqualTo(new Point(-0.1, 0.7));
    }

    /** Cheapest is for the first to move south from (4, 3) to (4, 2/3), in line with the second. */
    @ParameterizedTest
    @ValueSource(strings = {"l1.5", "l2", "l8"})
    void twoEqualClientsEndOppositeEachOther(String norm) {
        assertThat(optimal(norm, clients(4, 3, 1, -6, -1, 1)).cost()).isCloseTo(3 - 2.0 / 3, within(1e-9));
    }

    /** They may move only north and west, to (1, t) and (-4/t, -4), for (t - 1) + (4/t - 1), which is least at 2. */
    @Test
    void twoEqualClientsShareTheTurnWhereThatIsCheapest() {
        Mobility mobility = clients(1, 1, 1, -1, -4, 1)
                .withBounds(Heading.WEST, Values.of(0, 9))
                .withBounds(Heading.NORTH, Values.of(9, 0));
        assertThat(optimal("l2", mobility).cost()).isCloseTo(2, within(1e-9));
    }

    /** Five stand east and one west, so the two nearest in the east must reach the target. */
    @ParameterizedTest
    @ValueSource(strings = {"l1", "l2", "linf"})
    void clientsOnARoadGatherAtTheTarget(String norm) {
        Mobility road = clients(1, 0, 1, 2, 0, 1, 30, 0, 1, 40, 0, 1, 50, 0, 1, -20, 0, 1);
        assertThat(optimal(norm, road).cost()).isCloseTo(3, within(1e-7));
    }

    /** The moment along x is 2·3 + 1·4 = 10. The heavier client removes 2 for each unit, but may go only 4. */
    @Test
    void squaredMovesTheClientWhoseWeightIsCheapestFirst() {
        Moves moves = optimal("squared", clients(3, 0, 2, 4, 0, 1).withBounds(Heading.WEST, Values.of(4, 9)));
        assertThat(moves.place(0)).isEqualTo(new Point(-1, 0));
        assertThat(moves.place(1)).isEqualTo(new Point(2, 0));
    }

    @ParameterizedTest
    @CsvSource({"squared, moves west", "l1, must stay east", "linf, must stay north-east", "l2, to the east"})
    void infeasibleAnswerNamesTheSide(String norm, String words) {
        Mobility stuck = clients(9, 1, 1, 9, 0, 1, 9, -1, 1);
        for (Heading way : Heading.values()) {
            stuck = stuck.withBounds(way, Values.filled(3, 1));
        }
        assertThat(move(norm, stuck))
                .isInstanceOfSatisfying(
                        MoveResult.Infeasible.class,
                        result -> assertThat(result.explanation()).contains(words));
    }

    @ParameterizedTest
    @ValueSource(strings = {"l1", "l2", "linf"})
    void freeMovesAreNoLongerThanNeeded(String norm) {
        Mobility free = clients(3, 4, 5, 7, 7, 1);
        for (Heading way : Heading.values()) {
            free = free.withPrices(way, Values.filled(2, 0));
        }
        Moves moves = optimal(norm, free);
        assertThat(moves.cost()).isZero();
        assertThat(moves.isMoved(1)).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"squared", "l1", "l2", "linf"})
    void weightlessClientsStayWithAWarning(String norm) {
        MoveResult result = move(norm, clients(3, 4, 0, 7, 7, 0));
        assertThat(result)
                .isInstanceOfSatisfying(
                        MoveResult.Optimal.class,
                        optimal -> assertThat(optimal.moves().cost()).isZero());
        assertThat(result.warnings()).extracting(Warning::code).containsExactly(Warning.ALL_WEIGHTS_ZERO);
    }

    /** The farther east the first goes, the less the second must move south, but it never gets down to 2. */
    @Test
    void endlessFreeMoveIsFlaggedAndItsBoundHolds() {
        MoveResult result = move("l2", clients(-9, 3, 1, -6, 2, 1).withPrices(Heading.EAST, Values.of(0, 1)));
        assertThat(result.lowerBound()).isBetween(1.99, 2.0);
        assertThat(result.warnings()).extracting(Warning::code).contains("endless-move");
    }

    /** The heavy client is held in place, so the light one must balance its moment from a million units away. */
    @Test
    void longMoveWithAPriceIsNotCalledEndless() {
        MoveResult result = move("squared", clients(1, 0, 1e6, 0, 0, 1).withBounds(Heading.WEST, Values.of(0, 2e6)));
        assertThat(result)
                .isInstanceOfSatisfying(
                        MoveResult.Optimal.class,
                        optimal -> assertThat(optimal.moves().cost()).isEqualTo(1e6));
        assertThat(result.warnings()).extracting(Warning::code).doesNotContain("endless-move");
    }

    @Test
    void movesThatLeaveTheTargetBeatenAreNoAnswer() {
        InverseSolver solver = InverseSolver.builder().provider(new IdleMover()).build();
        MoveRequest request = MoveRequest.of(clients(3, 4, 5, 7, 7, 1), ORIGIN);
        assertThatThrownBy(() -> ClientMover.of(solver, "idle").move(request))
                .hasMessageContaining("\"idle\"")
                .hasMessageContaining("still beats the target");
    }

    /** Claims that nobody needs to move. */
    private static final class IdleMover implements MoveSolver {
        @Override
        public String id() {
            return "idle";
        }

        @Override
        public String description() {
            return "Moves nobody";
        }

        @Override
        public Support supports(Setup setup) {
            return Support.yes();
        }

        @Override
        public MoveAnswer solve(Setup setup, MoveRequest request, Deadline deadline) {
            Clients clients = request.clients();
            Values x = Values.generate(clients.size(), clients::x);
            Values y = Values.generate(clients.size(), clients::y);
            return MoveAnswer.solved(Moves.of(request.mobility(), x, y), 0);
        }
    }

    @Test
    void timeLimitEndsTheSearch() {
        InverseSolver hurried =
                InverseSolver.builder().timeLimit(Duration.ofNanos(1)).build();
        assertThat(ClientMover.of(hurried).move(MoveSamples.SCATTERED.request(new Random(1), 50)))
                .isInstanceOfSatisfying(
                        MoveResult.Limit.class,
                        limit -> assertThat(limit.kind()).isEqualTo(LimitKind.TIME));
    }
}
