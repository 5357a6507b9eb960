package org.invloc.internal.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.Loader;
import com.sun.jna.Platform;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.LinearRow;
import org.invloc.api.PeakRow;
import org.invloc.api.Row;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Master;
import org.invloc.api.spi.MasterAnswer;
import org.invloc.api.spi.MasterRequest;
import org.invloc.api.spi.MasterSolver;
import org.invloc.api.spi.Parameters;
import org.invloc.internal.milp.MilpMaster;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class OrToolsSolverTest {
    private static final int SIZE = 10;

    @ParameterizedTest
    @EnumSource(names = {"LINEAR", "HAMMING", "CHEBYSHEV"})
    void theBackEndsAgreeWhenWeightsAndPricesSpanSixOrders(ChangeCost cost) {
        Random random = new Random(5);
        for (int trial = 0; trial < 4; trial++) {
            Clients clients = Clients.builder(Values.filled(SIZE, 0), Values.filled(SIZE, 0))
                    .weights(spread(random))
                    .costIncrease(spread(random))
                    .costDecrease(spread(random))
                    .build();
            Values left = Values.generate(SIZE, i -> random.nextDouble(1, 3));
            List<Row> rows = List.of(
                    LinearRow.equalTo(Values.filled(SIZE, 1), clients.weights().sum()),
                    new PeakRow(left, Values.generate(SIZE, i -> i % 2 == 0 ? left.get(i) : 0)),
                    new PeakRow(left, Values.generate(SIZE, i -> i % 2 == 1 ? left.get(i) : 0)));

            double proved = leastCost("glop", cost, clients, rows);

            assertThat(proved).isPositive();
            assertThat(leastCost("scip", cost, clients, rows)).isCloseTo(proved, within(1e-7 * proved));
        }
    }

    @Test
    void anUnknownBackEndIsRefusedBeforeSolving() {
        assertThatThrownBy(() -> new OrToolsSolver().supports(request("highs", ChangeCost.LINEAR)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("ortools.backend", "highs", "auto, scip, glop");
    }

    @Test
    void withoutItsNativesItLoadsAndSaysWhyItCannotRun() throws IOException, ReflectiveOperationException {
        URL[] path = Stream.of(OrToolsSolver.class, MilpMaster.class, MasterSolver.class, Loader.class, Platform.class)
                .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
                .toArray(URL[]::new);
        try (URLClassLoader loader = new URLClassLoader(path, ClassLoader.getPlatformClassLoader())) {
            Class<?> type = loader.loadClass(OrToolsSolver.class.getName());
            Object availability =
                    type.getMethod("availability").invoke(type.getConstructor().newInstance());

            assertThat(availability.getClass().getMethod("refusal").invoke(availability))
                    .asString()
                    .contains("native code for " + System.getProperty("os.name"));
        }
    }

    private static Values spread(Random random) {
        return Values.generate(SIZE, i -> Math.pow(10, random.nextDouble(-3, 3)));
    }

    private static MasterRequest request(String backend, ChangeCost cost) {
        return MasterRequest.of(cost, Set.of(LinearRow.class, PeakRow.class))
                .with(Parameters.of(Map.of("ortools.backend", backend)));
    }

    private static double leastCost(String backend, ChangeCost cost, Clients clients, List<Row> rows) {
        try (Master master = new OrToolsSolver().open(request(backend, cost), clients, Deadline.none())) {
            rows.forEach(master::add);
            return cost.total(clients, ((MasterAnswer.Solved) master.solve()).weights());
        }
    }
}
