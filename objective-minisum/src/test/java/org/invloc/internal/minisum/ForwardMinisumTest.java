package org.invloc.internal.minisum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Distance;
import org.invloc.api.spi.Parameters;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Rival;
import org.invloc.api.spi.Scoring;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.Subproblem;
import org.invloc.internal.distances.LpDistance;
import org.invloc.internal.distances.SquaredDistance;
import org.invloc.internal.search.SearchSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForwardMinisumTest {
    private static final List<String> NORMS =
            List.of("l1", "l1.02", "l1.5", "l2", "l2", "l3", "l8", "l50", "l1000", "linf", "squared");

    @Property(tries = 300, seed = "11")
    void specialisedSolversAreNoWorseThanTheGeneralSearch(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 1 + random.nextInt(8);
        int shape = random.nextInt(3);
        Values x = Values.generate(size, i -> shape == 0 ? 10 * random.nextDouble() : random.nextInt(5));
        Values y = Values.generate(size, i -> shape == 2 ? 3 * x.get(i) : random.nextInt(5));
        Values weights = Values.generate(size, i -> random.nextInt(4) * (random.nextInt(8) == 0 ? 1e3 : 1));
        Problem problem = problem(NORMS.get(random.nextInt(NORMS.size())), x, y, weights);
        Scoring<Point> scoring = new Minisum().scoring(problem);
        Subproblem<Point> specialised = specialised(problem);
        Rival<Point> general = new SearchSolver().open(problem, scoring).best(weights);
        double expected = scoring.score(general.site(), weights);

        Point start = new Point(random.nextInt(7) - 1, random.nextInt(7) - 1);
        for (Rival<Point> rival :
                List.of(specialised.best(weights), specialised.challenge(start, weights, 0), general)) {
            String about = problem.setup().norm() + x + y + weights + " from " + start + " to " + rival.site();
            assertThat(rival.isGlobal()).as(about).isTrue();
            assertThat(scoring.score(rival.site(), weights))
                    .as(about)
                    .isCloseTo(expected, within(1e-9 * expected + 1e-13 * weights.sum()));
        }
    }

    @Test
    void aStartOnAClientThatIsNotTheMedianIsLeft() {
        // The centroid is the client at the origin. On the axis the pulls balance where 2·cos θ = 1.
        Point median = best("l2", Values.of(0, 3, -1, -1, -1), Values.of(0, 0, 0, 0.1, -0.1), Values.filled(5, 1));

        assertThat(median.x()).isCloseTo(-1 + 0.1 / Math.sqrt(3), within(1e-10));
        assertThat(median.y()).isCloseTo(0, within(1e-10));
    }

    @Test
    void aClientThatJustHoldsTheOthersIsTheMedian() {
        assertThat(best("l2", Values.of(0, 1, 0), Values.of(0, 0, 1), Values.of(5, 3, 4)))
                .isEqualTo(new Point(0, 0));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-4, 1e-6})
    void aMedianNextToAClientIsFound(double offset) {
        // At (offset, 0) the two outer clients pull east with exactly the first one's weight.
        double pull = 2 * (1 - offset) / Math.hypot(1 - offset, 1);

        Point median = best("l2", Values.of(0, 1, 1), Values.of(0, 1, -1), Values.of(pull, 1, 1));

        assertThat(median.x()).isCloseTo(offset, withinPercentage(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"l2", "l3", "l8"})
    void theMedianOfASquareFarFromTheOriginIsItsCentre(String norm) {
        double far = 5_400_000;
        Problem problem = problem(
                norm,
                Values.of(far, far + 2, far, far + 2),
                Values.of(far, far, far + 2, far + 2),
                Values.filled(4, 1));

        Point median = specialised(problem)
                .challenge(new Point(far, far + 0.1), Values.filled(4, 1), 0)
                .site();

        assertThat(Math.hypot(median.x() - far - 1, median.y() - far - 1)).isLessThan(1e-4);
    }

    private static Point best(String norm, Values x, Values y, Values weights) {
        Rival<Point> rival = specialised(problem(norm, x, y, weights)).best(weights);
        assertThat(rival.isGlobal()).isTrue();
        return rival.site();
    }

    private static Problem problem(String norm, Values x, Values y, Values weights) {
        Distance distance = norm.equals("squared") ? new SquaredDistance() : new LpDistance();
        Setup setup = Setup.of(new Minisum(), norm, distance.metric(norm, Parameters.of(Map.of())));
        return Problem.of(setup, Clients.builder(x, y).weights(weights).build(), Deadline.none());
    }

    private static Subproblem<Point> specialised(Problem problem) {
        return Stream.of(new NewtonSolver(), new MedianSolver(), new CentroidSolver())
                .filter(solver -> solver.supports(problem.setup()).refusal().isEmpty())
                .findFirst()
                .orElseThrow()
                .open(problem, new Minisum().scoring(problem));
    }
}
