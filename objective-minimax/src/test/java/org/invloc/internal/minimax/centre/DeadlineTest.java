package org.invloc.internal.minimax.centre;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.invloc.internal.minimax.Fixtures.clients;
import static org.invloc.internal.minimax.Fixtures.problem;

import java.time.Duration;
import org.invloc.api.Clients;
import org.invloc.api.LimitReachedException;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Problem;
import org.invloc.internal.distances.GreatCircleDistance;
import org.junit.jupiter.api.Test;

class DeadlineTest {
    private static final Deadline PASSED = Deadline.after(Duration.ZERO);
    private static final Clients PAIR =
            clients(-1, 0, 1, 3, 0, 1).geographic(true).build();

    @Test
    void searchesForTheCentreStop() {
        Problem late = problem(new GreatCircleDistance(), PAIR, PASSED);

        assertThatThrownBy(() -> new WeightedCentre(late).best(PAIR.weights()))
                .isInstanceOf(LimitReachedException.class);
        assertThatThrownBy(new GlobeCentreSearch(late, PAIR.weights(), new int[] {0, 1})::centre)
                .isInstanceOf(LimitReachedException.class);
    }
}
