package org.invloc.internal.cli;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.jar.JarFile;
import org.invloc.api.Warning;
import org.jspecify.annotations.Nullable;

/** The class loader over the installation's {@code plugins} folder and the paths given with {@code --plugins}. */
final class Plugins implements AutoCloseable {
    private final List<URL> jars = new ArrayList<>();
    private final List<Warning> failures = new ArrayList<>();
    private final @Nullable URLClassLoader loader;

    Plugins(Arguments arguments) {
        String home = System.getProperty("invloc.home");
        if (home != null && new File(home, "plugins").isDirectory()) {
            add(new File(home, "plugins"));
        }
        for (Argument argument : arguments.all(Option.PLUGINS)) {
            if (argument.text().isEmpty() || !Files.exists(argument.path())) {
                throw argument.unfit("a jar, or a folder of jars, that exists");
            }
            add(argument.path().toFile());
        }
        loader = jars.isEmpty() ? null : new URLClassLoader(jars.toArray(new URL[0]), Main.class.getClassLoader());
    }

    ClassLoader loader() {
        return loader == null ? Main.class.getClassLoader() : loader;
    }

    /** Returns a warning for each file that is no jar, which a class loader would pass over in silence. */
    List<Warning> failures() {
        return failures;
    }

    private void add(File path) {
        File[] inside = path.listFiles();
        if (inside == null) {
            addJar(path);
            return;
        }
        Arrays.sort(inside);
        for (File file : inside) {
            if (file.getName().toLowerCase(Locale.ROOT).endsWith(".jar")) {
                addJar(file);
            }
        }
    }

    private void addJar(File file) {
        try {
            new JarFile(file).close();
            jars.add(file.toURI().toURL());
        } catch (IOException e) {
            failures.add(new Warning(
                    "provider-not-loaded",
                    "The plug-in " + file.getName() + " could not be read as a jar (" + e.getMessage()
                            + "). Replace or remove it."));
        }
    }

    @Override
    public void close() {
        try {
            if (loader != null) {
                loader.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
