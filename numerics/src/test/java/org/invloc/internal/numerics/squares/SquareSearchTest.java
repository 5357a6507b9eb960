package org.invloc.internal.numerics.squares;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.invloc.api.LimitKind;
import org.invloc.api.LimitReachedException;
import org.invloc.api.Point;
import org.invloc.api.spi.Deadline;
import org.junit.jupiter.api.Test;

class SquareSearchTest {
    private static final Point START = new Point(0, 0);
    private static final List<Square> TWO_SHEETS = List.of(new Square(0, 0, 0, 8), new Square(1, 0, 0, 8));

    /** A cone on each sheet: its tip is 2 at (1, 1) on the first, and 1 at (-3.3, 0.7) on the second. */
    private static SquareSearch.Estimate<Point> cones(Square square, double cutoff) {
        double value = square.sheet() == 0
                ? 2 + Math.hypot(square.x() - 1, square.y() - 1)
                : 1 + Math.hypot(square.x() + 3.3, square.y() - 0.7);
        return new SquareSearch.Estimate<>(value - square.reach(), new Point(square.x(), square.y()), value);
    }

    private static SquareSearch<Point> search(double incumbentValue) {
        return new SquareSearch<>(SquareSearchTest::cones, START, incumbentValue, Deadline.none()).gap(1e-9, 0);
    }

    @Test
    void provesTheLowestTipOfAllSheets() {
        SquareSearch.Minimum<Point> outcome = search(10).minimise(TWO_SHEETS);

        assertThat(outcome.proved()).isTrue();
        assertThat(outcome.value()).isCloseTo(1, within(1e-9));
        assertThat(outcome.place().x()).isCloseTo(-3.3, within(1e-9));
    }

    @Test
    void findsTheSameOnAllCores() {
        SquareSearch.Estimator<Point> shared = new SquareSearch.Estimator<>() {
            @Override
            public SquareSearch.Estimate<Point> estimate(Square square, double cutoff) {
                return cones(square, cutoff);
            }

            @Override
            public boolean isWorthSharing() {
                return true;
            }
        };

        assertThat(new SquareSearch<>(shared, START, 10, Deadline.none())
                        .gap(1e-9, 0)
                        .minimise(TWO_SHEETS))
                .isEqualTo(search(10).minimise(TWO_SHEETS));
    }

    @Test
    void keepsAnIncumbentThatNothingBeats() {
        assertThat(search(1).minimise(TWO_SHEETS)).isEqualTo(new SquareSearch.Minimum<>(START, 1, true));
    }

    @Test
    void claimsNoProofWhenItRunsOutOfSquares() {
        assertThat(search(10).spendingAtMost(20).minimise(TWO_SHEETS).proved()).isFalse();
    }

    @Test
    void stopsUnprovedAtALeadThatIsEnough() {
        SquareSearch.Minimum<Point> outcome = search(11).contentWith(0.9).minimise(TWO_SHEETS);

        assertThat(outcome.proved()).isFalse();
        assertThat(outcome.value()).isBetween(1.0, 2.0);
    }

    @Test
    void claimsNoProofOverASquareTooSmallToDivide() {
        SquareSearch<Point> search = new SquareSearch<>(
                (square, cutoff) -> new SquareSearch.Estimate<>(0, START, 1), START, 1, Deadline.none());

        assertThat(search.minimise(List.of(new Square(0, 1, 1, 1e-15))).proved())
                .isFalse();
    }

    @Test
    void findsANeedleInAPlateauTooWideToQueue() {
        SquareSearch.Estimator<Point> plateau = (square, cutoff) -> {
            Point centre = new Point(square.x(), square.y());
            boolean needle = centre.equals(new Point(1023, -511));
            return new SquareSearch.Estimate<>(square.half() > 1 ? -square.half() : 1, centre, needle ? 0.5 : 1);
        };

        assertThat(new SquareSearch<>(plateau, START, 1, Deadline.none()).minimise(List.of(new Square(0, 0, 0, 1024))))
                .isEqualTo(new SquareSearch.Minimum<>(new Point(1023, -511), 0.5, true));
    }

    @Test
    void keepsItsBestPlaceAndABoundWhenStopped() {
        AtomicInteger left = new AtomicInteger(30);
        SquareSearch.Estimator<Point> tiring = (square, cutoff) -> {
            if (left.decrementAndGet() == 0) {
                throw new LimitReachedException(LimitKind.TIME);
            }
            return cones(square, cutoff);
        };
        SquareSearch<Point> search = new SquareSearch<>(tiring, START, 10, Deadline.none());

        assertThatThrownBy(() -> search.minimise(TWO_SHEETS)).isInstanceOf(LimitReachedException.class);

        assertThat(search.boundSoFar()).isBetween(-5.0, 1.0);
        assertThat(search.bestSoFar().x()).isCloseTo(-3.3, within(1.0));
    }

    @Test
    void stopsAtTheDeadline() {
        SquareSearch<Point> search =
                new SquareSearch<>(SquareSearchTest::cones, START, 10, Deadline.after(Duration.ZERO));

        assertThatThrownBy(() -> search.minimise(TWO_SHEETS)).isInstanceOf(LimitReachedException.class);
    }
}
