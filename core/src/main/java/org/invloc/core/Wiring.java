package org.invloc.core;

import com.google.inject.Binder;
import com.google.inject.Module;
import com.google.inject.Provider;
import org.invloc.api.Method;

/**
 * Wires one plan's providers into the loop and its siblings.
 *
 * <p>The bindings are explicit, since scanning for annotations would take a good part of the command line's start-up.
 */
final class Wiring implements Module {
    private final Settings settings;
    private final Plan plan;

    Wiring(Settings settings, Plan plan) {
        this.settings = settings;
        this.plan = plan;
    }

    @Override
    public void configure(Binder binder) {
        Provider<Stopping> stopping = binder.getProvider(Stopping.class);
        Provider<RowGeneration> loop = binder.getProvider(RowGeneration.class);
        binder.bind(Stopping.class)
                .toInstance(
                        settings.method() == Method.EXACT
                                ? new ExactStopping()
                                : new PaperStopping(settings.stoppingRules(), settings.epsilon()));
        binder.bind(RowGeneration.class).toProvider(() -> new RowGeneration(settings, plan, stopping.get()));
        binder.bind(CostMapper.class).toProvider(() -> new CostMapper(plan, loop.get()));
        binder.bind(ForwardSolver.class).toProvider(() -> new ForwardSolver(plan));
        binder.bind(Verifier.class).toProvider(() -> new Verifier(settings, plan));
    }
}
