package org.invloc.internal.cli.commands;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarFile;
import org.invloc.api.OptionValue;
import org.invloc.api.Options;
import org.invloc.api.Warning;
import org.invloc.internal.cli.options.CommandOptions;
import org.jspecify.annotations.Nullable;

/**
 * The class loader over the installation's {@code plugins} folder and the paths given with {@code --plugins}. While it
 * is open it is the thread's context class loader too, so that a plug-in finds its own services.
 */
final class PluginLoader implements AutoCloseable {
    private final List<URL> jars = new ArrayList<>();
    private final List<Warning> failures = new ArrayList<>();
    private final @Nullable URLClassLoader loader;
    private final @Nullable BundleLoader roads;
    private final @Nullable ClassLoader formerContext = Thread.currentThread().getContextClassLoader();

    /** @param withRoads whether to open the jars in {@code lib/roads} too, which would slow the start of any other run */
    PluginLoader(Options options, boolean withRoads) {
        String home = System.getProperty("invloc.home");
        if (home != null && new File(home, "plugins").isDirectory()) {
            add(new File(home, "plugins"));
        }
        for (OptionValue<String> given : options.valuesOf(CommandOptions.PLUGINS)) {
            Path path = CommandOptions.path(given.value());
            if (!Files.exists(path)) {
                throw given.unfit("a jar, or a folder of jars, that exists");
            }
            int failed = failures.size();
            if (!add(path.toFile()) && failures.size() == failed) {
                failures.add(new Warning(
                        "provider-not-loaded",
                        "No jar at " + path + " lists a provider. Name each class in"
                                + " META-INF/services, in a file called after its interface."));
            }
        }
        loader = jars.isEmpty()
                ? null
                : new URLClassLoader(jars.toArray(new URL[0]), PluginLoader.class.getClassLoader());
        roads = withRoads && home != null ? new BundleLoader(new File(home, "lib/roads"), plugins()) : null;
        Thread.currentThread().setContextClassLoader(plugins());
    }

    /** Returns the loader that offers all providers. */
    ClassLoader loader() {
        return roads == null ? plugins() : roads;
    }

    private ClassLoader plugins() {
        return loader == null ? PluginLoader.class.getClassLoader() : loader;
    }

    /** Returns a warning for each file that is no jar, and for each path that lists no provider. */
    List<Warning> failures() {
        return failures;
    }

    /** Returns whether any jar at the path lists a provider. */
    private boolean add(File path) {
        boolean provides = false;
        for (File file : path.isDirectory() ? BundleLoader.jarsIn(path) : List.of(path)) {
            provides |= addJar(file);
        }
        return provides;
    }

    private boolean addJar(File file) {
        try (JarFile jar = new JarFile(file)) {
            jars.add(file.toURI().toURL());
            return jar.stream().anyMatch(entry -> entry.getName().startsWith("META-INF/services/org.invloc."));
        } catch (IOException e) {
            failures.add(new Warning(
                    "provider-not-loaded",
                    "The plug-in " + file.getName() + " could not be read as a jar (" + e.getMessage()
                            + "). Replace or remove it."));
            return false;
        }
    }

    @Override
    public void close() throws IOException {
        Thread.currentThread().setContextClassLoader(formerContext);
        if (roads != null) {
            roads.close();
        }
        if (loader != null) {
            loader.close();
        }
    }
}
