package org.invloc.internal.core.discovery;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.invloc.api.Warning;
import org.invloc.api.spi.Objective;
import org.invloc.api.spi.Provider;
import org.invloc.api.spi.SumObjective;
import org.jspecify.annotations.Nullable;

/** Finds providers that are on the class path, but that {@link java.util.ServiceLoader} passes over in silence. */
final class ServiceFileMistakes {
    private static final String SERVICES = "META-INF/services/";

    /** The project's own providers are top-level classes in the first internal package of their modules. */
    private static final String BUILT_IN_CLASS = "org/invloc/internal/\\w+/\\w+\\.class";

    private ServiceFileMistakes() {}

    /** Warns of objectives that are listed only in a service file named after their base class. */
    static List<Warning> misnamed(ClassLoader loader, Set<String> classesFound) {
        String file = SERVICES + SumObjective.class.getName();
        List<Warning> warnings = new ArrayList<>();
        try {
            for (URL url : Collections.list(loader.getResources(file))) {
                for (String name : classesListedIn(url)) {
                    if (!classesFound.contains(name)) {
                        warnings.add(new Warning(
                                ServiceDiscovery.NOT_LOADED,
                                "The provider " + name + " in " + ServiceDiscovery.origin(loader, name)
                                        + " is listed in " + file + ", which is not read. Rename that file to "
                                        + Objective.class.getName() + "."));
                    }
                }
            }
        } catch (IOException e) {
            return warnings; // A file that cannot be read gives no hint, and no provider depends on it.
        }
        return warnings;
    }

    private static List<String> classesListedIn(URL serviceFile) throws IOException {
        URLConnection connection = serviceFile.openConnection();
        connection.setUseCaches(false);
        try (InputStream bytes = connection.getInputStream()) {
            return new String(bytes.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.replaceFirst("#.*", "").strip())
                    .filter(name -> !name.isEmpty())
                    .toList();
        }
    }

    /**
     * Warns of built-in providers that a merged jar holds, but does not list. A shading tool keeps only one of the
     * service files of each name, unless it is told to merge them.
     */
    static List<Warning> unmerged(List<ClassLoader> loaders, Set<String> classesFound, Collection<Warning> failures) {
        ClassLoader own = ServiceFileMistakes.class.getClassLoader();
        URL jar = location(ServiceFileMistakes.class);
        if (jar == null || !jar.toString().equals(String.valueOf(location(Provider.class))) || !reaches(loaders, own)) {
            return List.of();
        }
        List<String> lost = new ArrayList<>();
        for (String name : builtInClassesIn(jar)) {
            boolean reported =
                    failures.stream().anyMatch(failure -> failure.message().contains(name));
            if (!classesFound.contains(name) && !reported && isProvider(name, own)) {
                lost.add(name.substring(name.lastIndexOf('.') + 1));
            }
        }
        return lost.isEmpty()
                ? List.of()
                : List.of(new Warning(
                        ServiceDiscovery.NOT_LOADED,
                        ServiceDiscovery.origin(own, Provider.class.getName()) + " holds providers that its service"
                                + " files do not list: " + String.join(", ", lost) + ". Merge the files in " + SERVICES
                                + " when you build it, as Maven Shade's ServicesResourceTransformer does."));
    }

    private static @Nullable URL location(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        return source == null ? null : source.getLocation();
    }

    /** A caller who names a loader that cannot see the merged jar has not lost its providers, but left them out. */
    private static boolean reaches(List<ClassLoader> loaders, ClassLoader own) {
        for (ClassLoader loader : loaders) {
            for (ClassLoader ancestor = loader; ancestor != null; ancestor = ancestor.getParent()) {
                if (ancestor == own) {
                    return true;
                }
            }
        }
        return false;
    }

    private static List<String> builtInClassesIn(URL jar) {
        try (JarFile file = new JarFile(new File(jar.toURI()))) {
            return file.stream()
                    .map(JarEntry::getName)
                    .filter(Pattern.compile(BUILT_IN_CLASS).asMatchPredicate())
                    .map(entry -> entry.substring(0, entry.lastIndexOf('.')).replace('/', '.'))
                    .sorted()
                    .toList();
        } catch (IOException | URISyntaxException | IllegalArgumentException e) {
            return List.of(); // It is no plain jar, so no shading tool made it.
        }
    }

    private static boolean isProvider(String className, ClassLoader loader) {
        try {
            Class<?> type = Class.forName(className, false, loader);
            return Provider.class.isAssignableFrom(type)
                    && !Modifier.isAbstract(type.getModifiers())
                    && Modifier.isPublic(type.getConstructor().getModifiers());
        } catch (ReflectiveOperationException | LinkageError e) {
            return false;
        }
    }
}
