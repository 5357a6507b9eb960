package org.invloc.core;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import com.google.inject.Singleton;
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
    }

    @Provides
    @Singleton
    InverseSolver solver(Set<Provider> providers) {
        return builder.build(providers);
    }
}
