package org.invloc.internal.core.discovery;

import java.net.URL;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.invloc.api.Warning;
import org.invloc.api.spi.Provider;
import org.jspecify.annotations.Nullable;

/** Runs {@link ServiceLoader} so that a provider that fails is named, and the rest are still found. */
final class ServiceDiscovery {
    static final String NOT_LOADED = "provider-not-loaded";

    private final ClassLoader loader;
    private final List<Warning> failures = new ArrayList<>();

    ServiceDiscovery(ClassLoader loader) {
        this.loader = loader;
    }

    List<Provider> load(Class<? extends Provider> kind) {
        WatchingLoader watcher = new WatchingLoader(loader);
        Iterator<? extends Provider> iterator =
                ServiceLoader.load(kind, watcher).iterator();
        List<Provider> found = new ArrayList<>();
        while (true) {
            watcher.lastAsked = null;
            try {
                if (!iterator.hasNext()) {
                    return found;
                }
                found.add(probed(iterator.next()));
            } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
                Warning failure = failure(watcher.lastAsked, e);
                if (failures.contains(failure) && watcher.lastAsked == null) {
                    return found; // The loader itself is failing, and would do so for ever.
                }
                failures.add(failure);
            }
        }
    }

    List<Warning> failures() {
        return failures;
    }

    /** Asks now what every solve will ask of every provider, so that one that throws cannot stop them all. */
    private static Provider probed(Provider provider) {
        Objects.requireNonNull(provider.id(), "its id is null");
        Objects.requireNonNull(provider.description(), "its description is null");
        provider.parameters().forEach(parameter -> Objects.requireNonNull(parameter, "a parameter is null"));
        provider.priority();
        return provider;
    }

    private Warning failure(@Nullable String className, Throwable thrown) {
        Throwable cause = thrown.getCause() == null ? thrown : thrown.getCause();
        cause = cause instanceof ExceptionInInitializerError && cause.getCause() != null ? cause.getCause() : cause;
        String who =
                className == null ? "A provider" : "The provider " + className + " in " + origin(loader, className);
        String why = cause instanceof ClassNotFoundException || cause instanceof NoClassDefFoundError
                ? "it needs the class " + cause.getMessage() + ". Add the jar that has it."
                : cause + ". Repair or remove its jar.";
        return new Warning(NOT_LOADED, who + " could not be loaded: " + why);
    }

    static String origin(@Nullable ClassLoader loader, String className) {
        String resource = className.replace('.', '/') + ".class";
        URL url = loader == null ? null : loader.getResource(resource);
        if (url == null || !url.toString().endsWith(resource)) {
            return "an unknown jar";
        }
        String root = url.toString().substring(0, url.toString().length() - resource.length());
        root = root.replaceFirst("!?/$", "");
        return URLDecoder.decode(root.substring(root.lastIndexOf('/') + 1).replace("+", "%2B"), StandardCharsets.UTF_8);
    }

    /** Notes which class is being loaded, as a linkage error names only the class that is missing. */
    private static final class WatchingLoader extends ClassLoader {
        private @Nullable String lastAsked;

        WatchingLoader(ClassLoader parent) {
            super(parent);
        }

        @Override
        protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            lastAsked = name;
            return super.loadClass(name, resolve);
        }
    }
}
