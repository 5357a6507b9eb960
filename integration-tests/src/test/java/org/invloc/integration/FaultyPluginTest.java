package org.invloc.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.invloc.api.spi.Distance;
import org.invloc.internal.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FaultyPluginTest {
    @TempDir
    Path work;

    @TempDir
    Path plugins;

    /** Builds a jar with one distance, from which the class {@code Library} is then missing. */
    private void install(String name, String id, String constructor, String distance) throws IOException {
        Path source = Files.writeString(work.resolve(name + ".java"), """
                import org.invloc.api.spi.*;
                class Library {}
                public class %1$s implements Distance {
                    public %1$s() { %3$s }
                    public String id() { return "%2$s"; }
                    public String description() { return "For a test"; }
                    public Metric metric(String name, Parameters parameters) {
                        return new Metric() {
                            public double between(org.invloc.api.Point site, double x, double y) { return %4$s; }
                            public boolean isConvex() { return true; }
                        };
                    }
                }
                """.formatted(name, id, constructor, distance));
        Path classes = work.resolve(name);
        Path services = Files.createDirectories(classes.resolve("META-INF/services"));
        Files.writeString(services.resolve(Distance.class.getName()), name);
        JdkTools.compile(classes, List.of(source));
        Files.delete(classes.resolve("Library.class"));
        JdkTools.jar(plugins.resolve(name + ".jar"), classes);
    }

    @Test
    void eachFaultIsNamedAndTheSoundJarStillSolves() throws IOException {
        Files.writeString(plugins.resolve("Broken.jar"), "no jar");
        install("Needy", "needy", "new Library();", "0");
        install("Throwing", "throwing", "throw new IllegalStateException(\"no licence\");", "0");
        install("Valued", "valued", "", "Math.hypot(site.x() - x, site.y() - y)");

        Run run = Run.invloc("solve ? --target 3,5 --norm valued --plugins ? --json", Run.PAPER, plugins);

        assertThat(run.optimalCost()).isCloseTo(72.746061, withinPercentage(1e-4));
        for (String text :
                List.of(run.err(), Run.invloc("providers --plugins ?", plugins).out())) {
            assertThat(text)
                    .contains("Broken.jar", "Needy.jar", "needs the class Library", "Throwing.jar", "no licence");
        }
    }

    /** Libraries find their own services through the context class loader, as this constructor does. */
    @Test
    void pluginFindsItsOwnServices() throws IOException {
        String lookUp = """
                if (Thread.currentThread().getContextClassLoader().getResource("Seeker.class") == null) {
                    throw new IllegalStateException("hidden from the context class loader");
                }
                """;
        install("Seeker", "seeker", lookUp, "Math.hypot(site.x() - x, site.y() - y)");
        ClassLoader before = Thread.currentThread().getContextClassLoader();

        Run run = Run.invloc("solve ? --target 3,5 --norm seeker --plugins ? --json", Run.PAPER, plugins);

        assertThat(run.optimalCost()).isCloseTo(72.746061, withinPercentage(1e-4));
        assertThat(Thread.currentThread().getContextClassLoader()).isSameAs(before);
    }

    @Test
    void pathWithoutAProviderIsNamed() {
        assertThat(Run.invloc("providers --plugins ?", plugins).out())
                .contains(plugins.toString(), "META-INF/services");
    }

    @Test
    void twoProvidersWithOneIdAreBothNamed() throws IOException {
        install("Impostor", "squared", "", "0");
        Run.invloc("solve ? --target 3,5 --plugins ?", Run.PAPER, plugins)
                .isRefusal("\"squared\"", "Impostor.jar", "org.invloc.internal.distances");
    }

    @Test
    void distanceThatIsNoNumberIsBlamed() throws IOException {
        install("Void", "void", "", "Double.NaN");
        Run run = Run.invloc("solve ? --target 3,5 --norm void --plugins ?", Run.PAPER, plugins);
        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err()).contains("\"void\"").hasLineCount(1);
    }
}
