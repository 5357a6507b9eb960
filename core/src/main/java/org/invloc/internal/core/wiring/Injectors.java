package org.invloc.internal.core.wiring;

import com.google.inject.Guice;
import com.google.inject.Inject;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.util.Providers;

/** Makes Guice's injectors. The first takes about a quarter of a small run, so a program may have it made early. */
public final class Injectors {
    private Injectors() {}

    /** Wires a trivial part, which loads and initialises what any later injector needs. Any thread may call it. */
    public static synchronized void preload() {
        Injector injector = Guice.createInjector(binder -> {
            binder.bind(String.class).toProvider(Providers.of(""));
            InjectedConstructor.bind(binder, TrivialPart.class);
        });
        injector.getInstance(TrivialPart.class);
    }

    /** Waits for {@link #preload}, since two threads that initialise the same classes can deadlock. */
    static synchronized Injector create(Module module) {
        return Guice.createInjector(module);
    }

    private static final class TrivialPart {
        @Inject
        @SuppressWarnings({"UnusedMethod", "UnusedVariable"}) // Guice calls it, and resolves the parameter.
        TrivialPart(String dependency) {}
    }
}
