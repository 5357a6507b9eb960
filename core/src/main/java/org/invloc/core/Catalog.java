package org.invloc.core;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Warning;
import org.invloc.api.spi.Provider;

/** The providers that a class loader offers, and those that could not be loaded. Immutable. */
public final class Catalog {
    private final List<Provider> providers;
    private final List<Warning> failures;

    private Catalog(List<Provider> providers, List<Warning> failures) {
        this.providers = List.copyOf(providers);
        this.failures = List.copyOf(failures);
    }

    /**
     * Loads every provider. One that fails to load does not affect the others.
     *
     * @throws InvalidInputException if two providers of one kind have the same id
     */
    public static Catalog discover(ClassLoader loader) {
        return discover(loader, List.of());
    }

    static Catalog discover(ClassLoader loader, List<Provider> given) {
        Discovery discovery = new Discovery(loader);
        List<Provider> providers = new ArrayList<>();
        for (Role role : Role.values()) {
            for (Provider found : discovery.load(role.type())) {
                // A class that plays two roles is found twice, and one passed in replaces the one found.
                if (!hasClassOf(found, given) && !hasClassOf(found, providers)) {
                    providers.add(found);
                }
            }
        }
        providers.addAll(given);
        Catalog catalog = new Catalog(providers, discovery.failures());
        for (Role role : Role.values()) {
            catalog.refuseSharedIds(role);
        }
        return catalog;
    }

    private static boolean hasClassOf(Provider provider, List<Provider> others) {
        for (Provider other : others) {
            if (other.getClass() == provider.getClass()) {
                return true;
            }
        }
        return false;
    }

    private void refuseSharedIds(Role role) {
        Map<String, Provider> byId = new HashMap<>();
        for (Provider provider : providers(role.type())) {
            Provider other = byId.put(provider.id(), provider);
            if (other != null) {
                throw clash(role, provider.id(), other, provider);
            }
        }
    }

    static InvalidInputException clash(Role role, String id, Provider one, Provider other) {
        return new InvalidInputException("Two providers are the " + role.noun() + " \"" + id + "\": "
                + one.getClass().getName() + " in " + origin(one) + " and "
                + other.getClass().getName() + " in "
                + origin(other) + ". Remove one, or change its id.");
    }

    /** Returns the providers of one kind, such as {@code MasterSolver.class}, by falling priority and then by id. */
    public <T extends Provider> List<T> providers(Class<T> kind) {
        List<T> found = new ArrayList<>();
        for (Provider provider : providers) {
            if (kind.isInstance(provider)) {
                found.add(kind.cast(provider));
            }
        }
        found.sort((one, other) -> one.priority() == other.priority()
                ? one.id().compareTo(other.id())
                : Integer.compare(other.priority(), one.priority()));
        return found;
    }

    /** Returns a warning for each provider that could not be loaded, with its class, its jar and the reason. */
    public List<Warning> failures() {
        return failures;
    }

    /** Returns the name of the jar or folder that a provider came from. */
    public static String origin(Provider provider) {
        return Discovery.origin(
                provider.getClass().getClassLoader(), provider.getClass().getName());
    }
}
