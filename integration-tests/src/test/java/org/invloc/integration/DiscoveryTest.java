package org.invloc.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.invloc.api.Point;
import org.invloc.api.Status;
import org.invloc.api.Warning;
import org.invloc.api.spi.Distance;
import org.invloc.api.spi.MasterSolver;
import org.invloc.api.spi.SumObjective;
import org.invloc.core.Catalog;
import org.invloc.core.InverseSolver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Ways of packaging a program under which {@link java.util.ServiceLoader} alone misses providers. */
class DiscoveryTest {
    private static final ClassLoader OWN = DiscoveryTest.class.getClassLoader();

    @TempDir
    Path folder;

    /** A common-pool thread has such a loader in a Spring Boot jar. */
    @Test
    void providersAreFoundThoughTheContextLoaderSeesNone() {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(ClassLoader.getPlatformClassLoader());
        try {
            assertThat(InverseSolver.builder()
                            .build()
                            .solve(Instance.paperClients(), new Point(3, 5))
                            .status())
                    .isEqualTo(Status.OPTIMAL);
        } finally {
            thread.setContextClassLoader(before);
        }
    }

    @Test
    void aServiceFileNamedAfterSumObjectiveIsPointedOut() throws IOException {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.writeString(services.resolve(SumObjective.class.getName()), "com.example.Spread # ours\n");

        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, OWN)) {
            assertThat(Catalog.discover(loader).failures())
                    .extracting(Warning::message)
                    .singleElement()
                    .asString()
                    .contains("com.example.Spread", "Rename that file to org.invloc.api.spi.Objective");
        }
    }

    /** Both masters have a service file of the same name, and only the last one survives. */
    @Test
    void aJarWhoseServiceFilesWereNotMergedIsPointedOut() throws Exception {
        List<Class<?>> parts = Stream.concat(
                        Stream.of(Distance.class, Catalog.class),
                        Stream.of("ojalgo", "dual").map(DiscoveryTest::masterClass))
                .toList();
        Path classes = folder.resolve("classes");
        for (Class<?> part : parts) {
            unpack(
                    Path.of(part.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI()),
                    classes);
        }
        Path shaded = folder.resolve("shaded.jar");
        JdkTools.jar(shaded, classes);

        try (URLClassLoader loader = new ShadedProgram(shaded)) {
            Class<?> catalog = loader.loadClass(Catalog.class.getName());
            Object found = catalog.getMethod("discover", ClassLoader.class).invoke(null, loader);
            assertThat(catalog.getMethod("failures").invoke(found).toString())
                    .contains("shaded.jar", parts.get(2).getSimpleName(), "ServicesResourceTransformer")
                    .doesNotContain(parts.get(3).getSimpleName());
        }
    }

    private static Class<?> masterClass(String id) {
        return Catalog.discover(OWN).providers(MasterSolver.class).stream()
                .filter(master -> master.id().equals(id))
                .findFirst()
                .orElseThrow()
                .getClass();
    }

    private static void unpack(Path jarOrFolder, Path into) throws IOException {
        try (FileSystem jar = Files.isDirectory(jarOrFolder) ? null : FileSystems.newFileSystem(jarOrFolder)) {
            Path root = jar == null ? jarOrFolder : jar.getPath("/");
            try (Stream<Path> files = Files.walk(root)) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    if (!file.endsWith("module-info.class")) {
                        Path copy = into.resolve(root.relativize(file).toString());
                        Files.createDirectories(copy.getParent());
                        Files.write(copy, Files.readAllBytes(file));
                    }
                }
            }
        }
    }

    /** Sees the service files of one jar alone, and borrows the classes that it lacks. */
    private static final class ShadedProgram extends URLClassLoader {
        ShadedProgram(Path jar) throws IOException {
            super(new URL[] {jar.toUri().toURL()}, ClassLoader.getPlatformClassLoader());
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            return findResource(name.replace('.', '/') + ".class") == null
                    ? OWN.loadClass(name)
                    : super.findClass(name);
        }
    }
}
