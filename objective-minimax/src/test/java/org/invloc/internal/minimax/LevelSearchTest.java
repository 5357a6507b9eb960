package org.invloc.internal.minimax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.junit.jupiter.api.Test;

class LevelSearchTest {
    /** Dear increases put the best level among many that cost nearly the same, where the bounds must do their work. */
    @Test
    void findsWhatTryingEveryLevelFinds() {
        Random random = new Random(3);
        int size = 400;
        for (int trial = 0; trial < 30; trial++) {
            Clients clients = Clients.builder(
                            Values.generate(size, i -> random.nextDouble(-3, 30)),
                            Values.generate(size, i -> random.nextDouble(-1, 1)))
                    .costIncrease(Values.generate(size, i -> random.nextDouble(10, 30)))
                    .maxIncrease(Values.generate(size, i -> random.nextDouble(10)))
                    .build();
            Surroundings around =
                    new Surroundings(Fixtures.problem(PluginNorm.ELLIPSE, clients, Deadline.none()), new Point(0, 0));
            Lowering lowering = new Lowering(around);
            Raising raising = new Raising(around, lowering.floor());

            int best = IntStream.range(0, lowering.count())
                    .boxed()
                    .min(Comparator.comparingDouble(rank -> lowering.cost(rank) + raising.cost(lowering.level(rank))))
                    .orElseThrow();
            assertThat(new LevelSearch(lowering, raising, Deadline.none()).cheapestLevel())
                    .hasValue(lowering.level(best));
        }
    }
}
