package org.invloc.internal.cli.commands;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.invloc.api.spi.Provider;
import org.jspecify.annotations.Nullable;

/**
 * Adds the providers of a folder of jars to those of its parent. The jars see only Java and Invloc's API, and nothing
 * else sees their libraries, so each side may have its own version of one.
 */
final class BundleLoader extends ClassLoader implements Closeable {
    private final URLClassLoader jars;

    /** A folder that is missing adds nothing. */
    BundleLoader(File folder, ClassLoader parent) {
        super(parent);
        URL[] urls = jarsIn(folder).stream().map(BundleLoader::urlOf).toArray(URL[]::new);
        jars = new URLClassLoader(urls, new ApiOnly());
    }

    static List<File> jarsIn(File folder) {
        return Stream.of(Objects.requireNonNullElse(folder.listFiles(), new File[0]))
                .filter(file -> file.getName().toLowerCase(Locale.ROOT).endsWith(".jar"))
                .sorted()
                .toList();
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        if (!isOffered(name)) {
            throw new ClassNotFoundException(name);
        }
        return jars.loadClass(name);
    }

    @Override
    protected @Nullable URL findResource(String name) {
        return isOffered(name) ? jars.findResource(name) : null;
    }

    @Override
    protected Enumeration<URL> findResources(String name) throws IOException {
        return isOffered(name) ? jars.findResources(name) : Collections.emptyEnumeration();
    }

    /** Tells whether a class, its file or a service file is Invloc's own. */
    private static boolean isOffered(String name) {
        return name.replace('/', '.').contains("org.invloc.");
    }

    @Override
    public void close() throws IOException {
        jars.close();
    }

    private static URL urlOf(File jar) {
        try {
            return jar.toURI().toURL();
        } catch (MalformedURLException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static final class ApiOnly extends ClassLoader {
        ApiOnly() {
            super(ClassLoader.getPlatformClassLoader());
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            if (!name.startsWith("org.invloc.api.")) {
                throw new ClassNotFoundException(name);
            }
            return Provider.class.getClassLoader().loadClass(name);
        }
    }
}
