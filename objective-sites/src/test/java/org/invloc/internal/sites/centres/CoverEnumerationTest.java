package org.invloc.internal.sites.centres;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.Location;
import org.invloc.api.NoSetException;
import org.invloc.api.OpeningCosts;
import org.invloc.api.SiteSet;
import org.invloc.api.Status;
import org.invloc.api.Values;
import org.invloc.core.InverseSolver;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares the set cover with trying every set. */
class CoverEnumerationTest {
    @ParameterizedTest
    @ValueSource(ints = {100, 90, 50})
    void theCoverIsTheCheapestAndHasNoSpareSite(int percent) {
        int solved = 0;
        for (int seed = 0; seed < 300; seed++) {
            SmallNetwork network = new SmallNetwork(seed, 30, 11, seed % 4 == 0);
            double radius = 0.5 + network.levels * network.pick(2, 3, 5) / 10;
            OpeningCosts costs = costs(network, seed % 5);
            Clients clients = seed % 5 == 0 ? network.clients : network.clients.with(costs);
            InverseSolver solver = InverseSolver.builder()
                    .objective("set-cover")
                    .set("radius", Double.toString(radius))
                    .set("cover", percent + "%")
                    .build();
            List<SiteSet> covers = network.sets().stream()
                    .filter(set -> covers(network, set, radius, percent))
                    .toList();
            if (covers.isEmpty()) {
                assertThatThrownBy(() -> solver.locate(clients)).isInstanceOf(NoSetException.class);
                continue;
            }
            double least = covers.stream().mapToDouble(costs::sumOver).min().orElseThrow();
            Location found = solver.locate(clients);
            SiteSet best = (SiteSet) found.site();
            assertThat(found.status()).isEqualTo(Status.OPTIMAL);
            assertThat(covers).as("seed %d", seed).contains(best);
            assertThat(found.score().value()).as("seed %d", seed).isCloseTo(least, within(1e-9 * least));
            assertThat(covers)
                    .as("seed %d", seed)
                    .noneMatch(
                            set -> set.size() < best.size() && set.without(best).size() == 0);
            solved++;
        }
        assertThat(solved).isGreaterThan(100);
    }

    private static OpeningCosts costs(SmallNetwork network, int kind) {
        return OpeningCosts.of(Values.generate(network.candidates.ids().size(), site -> switch (kind) {
            case 0 -> 1;
            case 1 -> network.random.nextInt(3);
            case 2 -> 0.1 * network.random.nextInt(1, 5);
            case 3 -> 1e6 + network.random.nextDouble();
            default -> Math.exp(6 * network.random.nextGaussian());
        }));
    }

    private static boolean covers(SmallNetwork network, SiteSet set, double radius, int percent) {
        double[] lengths = network.lengths(set);
        int[] missed = IntStream.range(0, lengths.length)
                .filter(i -> lengths[i] > radius)
                .toArray();
        double weight =
                IntStream.of(missed).mapToDouble(network.clients::weight).sum();
        return percent == 100
                ? missed.length == 0
                : 100 * weight <= (100 - percent) * network.clients.weights().sum();
    }
}
