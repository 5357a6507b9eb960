package org.invloc.internal.minimax.level;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.LimitReachedException;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.distances.GreatCircleDistance;
import org.invloc.internal.minimax.Fixtures;
import org.invloc.internal.minimax.PluginNorm;
import org.invloc.internal.minimax.geometry.TargetSurroundings;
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
            TargetSurroundings around = new TargetSurroundings(
                    Fixtures.problem(PluginNorm.ELLIPSE, clients, Deadline.none()), new Point(0, 0));
            LoweringCosts lowering = new LoweringCosts(around);
            RaisingCosts raising = new RaisingCosts(around, lowering.floor());

            int best = IntStream.range(0, lowering.count())
                    .boxed()
                    .min(Comparator.comparingDouble(rank -> lowering.cost(rank) + raising.cost(lowering.level(rank))))
                    .orElseThrow();
            assertThat(new LevelSearch(lowering, raising, Deadline.none()).cheapestLevel())
                    .hasValue(lowering.level(best));
        }
    }

    @Test
    void stopsAtTheDeadline() {
        Clients pair = Fixtures.clients(-1, 0, 1, 3, 0, 1).geographic(true).build();
        TargetSurroundings around = new TargetSurroundings(
                Fixtures.problem(new GreatCircleDistance(), pair, Deadline.none()), new Point(0, 0));
        LoweringCosts lowering = new LoweringCosts(around);
        LevelSearch search =
                new LevelSearch(lowering, new RaisingCosts(around, lowering.floor()), Deadline.after(Duration.ZERO));

        assertThatThrownBy(search::cheapestLevel).isInstanceOf(LimitReachedException.class);
    }
}
