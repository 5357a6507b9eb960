package org.invloc.internal.dual.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Random;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.dual.program.MasterProgram;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClientSampleTest {
    /** The mean of an even sample of this size would be off by a quarter, as a rule. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void hasTheMeanWeightOfPopulations(int seed) {
        Random random = new Random(seed);
        Values weights = Values.of(random.doubles(30_000)
                .map(unused -> Math.exp(2 * random.nextGaussian()))
                .toArray());
        Clients towns = Clients.builder(weights.size()).weights(weights).build();

        ClientSample sample = new ClientSample(new MasterProgram(towns, new ArrayList<>(), Deadline.none()), 1000);

        double mean = sample.withShareOfShortfalls().clients().weights().sum()
                / sample.factors().sum();
        assertThat(mean).isCloseTo(weights.sum() / weights.size(), withinPercentage(8));
    }
}
