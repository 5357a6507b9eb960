package org.invloc.internal.core.wiring;

import com.google.inject.Guice;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.invloc.api.Attachment;
import org.invloc.api.InvalidInputException;
import org.invloc.internal.core.discovery.InstalledProviders;
import org.invloc.internal.core.planning.AllowedWeights;
import org.invloc.internal.core.planning.Planner;
import org.invloc.internal.core.planning.Settings;
import org.invloc.internal.core.planning.Situation;
import org.invloc.internal.core.planning.WeightGoal;

/** One solver's settings and providers, wired once for each situation that its calls bring. Thread-safe. */
public final class Wiring {
    private final Settings settings;
    private final InstalledProviders installed;
    private final Planner planner;
    private final Map<Situation, SolverParts> wired = new ConcurrentHashMap<>();

    /**
     * Checks that the settings can work.
     *
     * @throws InvalidInputException for an unknown id or key, or a combination that cannot work
     */
    public Wiring(Settings settings, InstalledProviders installed) {
        this.settings = settings;
        this.installed = installed;
        planner = new Planner(settings, installed);
        planner.refuseWhatCannotWork();
    }

    /** Returns what the user chose. */
    public Settings settings() {
        return settings;
    }

    /** Returns the same providers under changed settings, which takes no discovery. */
    public Wiring with(UnaryOperator<Settings> change) {
        Settings other = change.apply(settings);
        return other.equals(settings) ? this : new Wiring(other, installed);
    }

    /** Returns all providers, of every kind. */
    public InstalledProviders installed() {
        return installed;
    }

    /**
     * Returns the parts for a call.
     *
     * @throws InvalidInputException if no providers can serve it
     */
    public SolverParts parts(WeightGoal goal, AllowedWeights allowed) {
        for (Attachment attachment : allowed.clients().attachments()) {
            planner.refuseUnlessRead(attachment);
        }
        return wired.computeIfAbsent(
                Situation.of(goal, allowed),
                situation -> Guice.createInjector(new PlanModule(settings, planner.plan(situation)))
                        .getInstance(SolverParts.class));
    }
}
