package org.invloc.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.core.InverseSolver;
import org.invloc.internal.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the packaged example jar through the command line. */
class ExamplePluginTest {
    private static final Path JAR = Path.of("examples/plugin/target/invloc-example-plugin.jar");
    private static final Clients CLIENTS = Instance.paperClients();

    /** The hexagon's sides lie at a distance of cos 30° from its centre, square to 30°, 90° and 150°. */
    private static double hexagonal(double x, double y) {
        return DoubleStream.of(30, 90, 150)
                        .map(Math::toRadians)
                        .map(angle -> Math.abs(x * Math.cos(angle) + y * Math.sin(angle)))
                        .max()
                        .orElseThrow()
                / Math.cos(Math.toRadians(30));
    }

    /** Differences over a short step, which are exact for a norm that is linear in pieces. */
    @ParameterizedTest
    @CsvSource({"3, 5", "2, 2", "7, 7", "4, 4"})
    void hexagonalCostsWhatRowsAlongItsSixCornersCost(double x, double y) {
        double step = 1e-3;
        List<IntToDoubleFunction> slopes = new ArrayList<>();
        for (int corner = 0; corner < 6; corner++) {
            double stepX = step * Math.cos(corner * Math.PI / 3);
            double stepY = step * Math.sin(corner * Math.PI / 3);
            slopes.add(i -> (hexagonal(x + stepX - CLIENTS.x(i), y + stepY - CLIENTS.y(i))
                            - hexagonal(x - CLIENTS.x(i), y - CLIENTS.y(i)))
                    / step);
        }
        Run run = Run.invloc("solve ? --target ? --norm hexagonal --plugins ? --json", Run.PAPER, x + "," + y, JAR);
        assertThat(run.optimalCost()).isCloseTo(TangentProgram.leastCost(CLIENTS, slopes), withinPercentage(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"3, 5, 1.5", "6, 6, 1.7", "5, 4, 3.3"})
    void excessCostsWhatBalancingTheClientsBeyondTheRadiusCosts(double x, double y, double radius) {
        List<IntToDoubleFunction> slopes = new ArrayList<>();
        for (int[] direction : new int[][] {{1, 0}, {-1, 0}, {0, 1}, {0, -1}}) {
            slopes.add(i -> {
                double distance = Math.hypot(x - CLIENTS.x(i), y - CLIENTS.y(i));
                double along = direction[0] * (x - CLIENTS.x(i)) + direction[1] * (y - CLIENTS.y(i));
                return distance > radius ? along / distance : 0;
            });
        }
        Run run = Run.invloc(
                "solve ? --target ? --objective excess --radius ? --plugins ? --json",
                Run.PAPER,
                x + "," + y,
                radius,
                JAR);
        assertThat(run.optimalCost()).isCloseTo(TangentProgram.leastCost(CLIENTS, slopes), withinPercentage(1e-6));
    }

    @Test
    void providersNamesTheJarAndTheParameters() {
        assertThat(Run.invloc("providers --plugins ?", JAR).out())
                .containsSubsequence("excess (invloc-example-plugin.jar", "--set radius", "hexagonal (");
    }

    @Test
    void jarIsNotOnTheDefaultClassPath() {
        Run.invloc("solve ? --target 3,5 --norm hexagonal", Run.PAPER).isRefusal("hexagonal", "is unknown");
    }

    @Test
    void builderTakesAClassLoader() throws IOException {
        try (var loader = new URLClassLoader(new URL[] {JAR.toUri().toURL()})) {
            InverseSolver solver = InverseSolver.builder()
                    .classLoader(loader)
                    .norm("hexagonal")
                    .build();
            Clients one = Clients.builder(Values.of(0), Values.of(0)).build();
            assertThat(solver.score(one, new Point(1, 2)).value()).isCloseTo(hexagonal(1, 2), within(1e-12));
        }
    }
}
