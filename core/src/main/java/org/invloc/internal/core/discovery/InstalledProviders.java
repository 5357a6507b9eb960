package org.invloc.internal.core.discovery;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Warning;
import org.invloc.api.spi.Provider;

/** The providers that were found or passed in, and a warning for each that could not be loaded. Immutable. */
public final class InstalledProviders {
    private final List<ClassLoader> loaders;
    private final List<Provider> given;
    private final List<Provider> providers;
    private final List<Warning> failures;

    private InstalledProviders(
            List<ClassLoader> loaders, List<Provider> given, List<Provider> providers, Collection<Warning> failures) {
        this.loaders = List.copyOf(loaders);
        this.given = List.copyOf(given);
        this.providers = List.copyOf(providers);
        this.failures = List.copyOf(failures);
    }

    /**
     * Loads every provider that these class loaders offer. One that is passed in replaces any of its class.
     *
     * @throws InvalidInputException if two providers of one kind have the same id
     */
    public static InstalledProviders discover(List<ClassLoader> loaders, List<Provider> given) {
        Set<String> classesSeen = new HashSet<>();
        for (Provider provider : given) {
            classesSeen.add(provider.getClass().getName());
        }
        List<Provider> providers = new ArrayList<>();
        Set<Warning> failures = new LinkedHashSet<>();
        for (ClassLoader loader : loaders) {
            ServiceDiscovery discovery = new ServiceDiscovery(loader);
            for (ProviderKind kind : ProviderKind.values()) {
                for (Provider found : discovery.load(kind.type())) {
                    // A class is found again if it is of two kinds, or if two loaders see it.
                    if (classesSeen.add(found.getClass().getName())) {
                        providers.add(found);
                    }
                }
            }
            failures.addAll(discovery.failures());
            failures.addAll(ServiceFileMistakes.misnamed(loader, classesSeen));
        }
        failures.addAll(ServiceFileMistakes.unmerged(loaders, classesSeen, failures));
        providers.addAll(given);
        InstalledProviders installed = new InstalledProviders(loaders, given, providers, failures);
        for (ProviderKind kind : ProviderKind.values()) {
            installed.refuseSharedIds(kind);
        }
        return installed;
    }

    /**
     * Returns the loaders to ask when the caller names none: the thread's context loader, and the solver's own. In a
     * Spring Boot jar, the context loader of a common-pool thread sees neither the solver nor its providers.
     */
    public static List<ClassLoader> defaultLoaders() {
        ClassLoader own = InstalledProviders.class.getClassLoader();
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        for (ClassLoader ancestor = context; ancestor != null; ancestor = ancestor.getParent()) {
            if (ancestor == own) {
                return List.of(context);
            }
        }
        return context != null && sharesTheApi(context) ? List.of(context, own) : List.of(own);
    }

    /** Providers made for another copy of the API would all fail to load. */
    private static boolean sharesTheApi(ClassLoader loader) {
        try {
            return Class.forName(Provider.class.getName(), false, loader) == Provider.class;
        } catch (ClassNotFoundException | LinkageError e) {
            return false;
        }
    }

    private void refuseSharedIds(ProviderKind kind) {
        Map<String, Provider> byId = new HashMap<>();
        for (Provider provider : of(kind.type())) {
            Provider other = byId.put(provider.id(), provider);
            if (other != null) {
                throw clash(kind, provider.id(), other, provider);
            }
        }
    }

    /** Returns the refusal of two providers that answer to one name. */
    public static InvalidInputException clash(ProviderKind kind, String id, Provider one, Provider other) {
        return new InvalidInputException("Two providers are the " + kind.noun() + " \"" + id + "\": "
                + one.getClass().getName() + " in " + origin(one.getClass()) + " and "
                + other.getClass().getName() + " in "
                + origin(other.getClass()) + ". Remove one, or change its id.");
    }

    /** Returns the providers of one type, by falling priority and then by id. */
    public <T extends Provider> List<T> of(Class<T> type) {
        List<T> found = new ArrayList<>();
        for (Provider provider : providers) {
            if (type.isInstance(provider)) {
                found.add(type.cast(provider));
            }
        }
        found.sort((one, other) -> one.priority() == other.priority()
                ? one.id().compareTo(other.id())
                : Integer.compare(other.priority(), one.priority()));
        return found;
    }

    /** Returns the class loaders that were asked. */
    public List<ClassLoader> loaders() {
        return loaders;
    }

    /** Returns the providers that were passed in. */
    public List<Provider> given() {
        return given;
    }

    /** Returns a warning for each provider that could not be loaded. */
    public List<Warning> failures() {
        return failures;
    }

    /** Returns the name of the jar or folder that a provider came from. */
    public static String origin(Class<?> type) {
        return ServiceDiscovery.origin(type.getClassLoader(), type.getName());
    }
}
