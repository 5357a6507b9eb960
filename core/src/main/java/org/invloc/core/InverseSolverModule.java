package org.invloc.core;

import com.google.inject.AbstractModule;
import com.google.inject.Key;
import com.google.inject.Scopes;
import com.google.inject.TypeLiteral;
import com.google.inject.multibindings.Multibinder;
import java.util.Set;
import org.invloc.api.spi.Provider;

/**
 * Binds one {@link InverseSolver} in the host's Guice injector.
 *
 * <p>A provider that needs the host's services joins through a multibinder:
 *
 * <pre>{@code
 * Multibinder.newSetBinder(binder(), org.invloc.api.spi.Provider.class).addBinding().to(RoadDistance.class);
 * }</pre>
 */
public final class InverseSolverModule extends AbstractModule {
    private final InverseSolver.Builder builder;

    /** Takes the settings. The builder must not be changed afterwards. */
    public InverseSolverModule(InverseSolver.Builder builder) {
        this.builder = builder;
    }

    @Override
    protected void configure() {
        Multibinder.newSetBinder(binder(), Provider.class);
        // For a provider method Guice would generate bytecode, and on JDK 25 print a warning about sun.misc.Unsafe.
        var contributed = getProvider(Key.get(new TypeLiteral<Set<Provider>>() {}));
        bind(InverseSolver.class)
                .toProvider(() -> builder.build(contributed.get()))
                .in(Scopes.SINGLETON);
    }
}
