package org.invloc.internal.core.wiring;

import com.google.inject.Binder;
import com.google.inject.Module;
import com.google.inject.TypeLiteral;
import com.google.inject.util.Providers;
import org.invloc.api.Site;
import org.invloc.api.spi.Distance;
import org.invloc.api.spi.MasterRequest;
import org.invloc.api.spi.MasterSolver;
import org.invloc.api.spi.Objective;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.SubproblemSolver;
import org.invloc.internal.core.checks.CheckedMaster;
import org.invloc.internal.core.checks.CheckedObjective;
import org.invloc.internal.core.checks.CheckedSubproblem;
import org.invloc.internal.core.loop.RowGeneration;
import org.invloc.internal.core.loop.Stopping;
import org.invloc.internal.core.planning.Plan;
import org.invloc.internal.core.planning.Settings;

/** Binds one plan's four providers under their own interfaces, and the parts whose constructors take them. */
final class PlanModule implements Module {
    private final Settings settings;
    private final Plan plan;

    PlanModule(Settings settings, Plan plan) {
        this.settings = settings;
        this.plan = plan;
    }

    @Override
    public void configure(Binder binder) {
        // Binding an instance directly would make Guice scan it, and inject a plug-in's own members a second time.
        binder.bind(new TypeLiteral<Objective<Site>>() {}).toProvider(Providers.of(plan.objective()));
        binder.bind(Distance.class).toProvider(Providers.of(plan.distance()));
        binder.bind(new TypeLiteral<SubproblemSolver<Site>>() {}).toProvider(Providers.of(plan.subproblem()));
        binder.bind(MasterSolver.class).toProvider(Providers.of(plan.master()));

        binder.bind(Settings.class).toProvider(Providers.of(settings));
        binder.bind(Plan.class).toProvider(Providers.of(plan));
        binder.bind(Setup.class).toProvider(Providers.of(plan.setup()));
        binder.bind(MasterRequest.class).toProvider(Providers.of(plan.masterRequest()));
        binder.bind(Stopping.class).toProvider(Providers.of(Stopping.of(settings)));

        InjectedConstructor.bind(binder, CheckedObjective.class);
        InjectedConstructor.bind(binder, CheckedSubproblem.Factory.class);
        InjectedConstructor.bind(binder, CheckedMaster.Factory.class);
        InjectedConstructor.bind(binder, RowGeneration.class);
        InjectedConstructor.bind(binder, SolverParts.class);
    }
}
