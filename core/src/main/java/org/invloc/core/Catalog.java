package org.invloc.core;

import java.util.List;
import java.util.Map;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Warning;
import org.invloc.api.spi.Distance;
import org.invloc.api.spi.Parameters;
import org.invloc.api.spi.Provider;
import org.invloc.api.spi.TableRequest;
import org.invloc.internal.core.discovery.InstalledProviders;
import org.invloc.internal.core.discovery.ProviderGuard;
import org.invloc.internal.core.discovery.ProviderKind;

/** The providers that a class loader offers, and those that could not be loaded. Immutable. */
public final class Catalog {
    private final InstalledProviders installed;

    Catalog(InstalledProviders installed) {
        this.installed = installed;
    }

    /**
     * Loads every provider. One that fails to load does not affect the others.
     *
     * @throws InvalidInputException if two providers of one kind have the same id
     */
    public static Catalog discover(ClassLoader loader) {
        return new Catalog(InstalledProviders.discover(List.of(loader), List.of()));
    }

    /** Returns the providers of one kind, such as {@code MasterSolver.class}, by falling priority and then by id. */
    public <T extends Provider> List<T> providers(Class<T> kind) {
        return installed.of(kind);
    }

    /**
     * Has a norm work out the distances to candidate sites from an input, as {@code roads} does from an extract. The
     * table is for {@link org.invloc.api.Candidates.Builder#matrix}.
     *
     * @param parameters the norm's. {@code roads} needs {@code travel} and {@code by}, as on the command line
     * @throws InvalidInputException if there is no such norm, or it refuses the input or a place
     */
    public DistanceMatrix measure(String norm, Map<String, String> parameters, TableRequest request) {
        Distance provider = providers(Distance.class).stream()
                .filter(distance -> distance.answersTo(norm))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(ProviderKind.NORM.the(norm)
                        + " is not installed. Add its jars, or give the distances as a `matrix`."));
        return new ProviderGuard(ProviderKind.NORM.the(norm))
                .ask(() -> provider.metric(norm, Parameters.of(parameters)).measure(request));
    }

    /** Returns a warning for each provider that could not be loaded, with its class, its jar and the reason. */
    public List<Warning> failures() {
        return installed.failures();
    }

    /** Returns the name of the jar or folder that a provider came from. */
    public static String origin(Provider provider) {
        return InstalledProviders.origin(provider.getClass());
    }

    InstalledProviders installed() {
        return installed;
    }

    /** Returns a summary for logs, whose form may change. */
    @Override
    public String toString() {
        return providers(Provider.class).stream().map(Provider::id).toList().toString();
    }
}
