package org.invloc.internal.core.wiring;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.invloc.api.Attachment;
import org.invloc.api.Clients;
import org.invloc.api.Groups;
import org.invloc.api.InvalidInputException;
import org.invloc.api.LinearRow;
import org.invloc.internal.core.discovery.InstalledProviders;
import org.invloc.internal.core.planning.Planner;
import org.invloc.internal.core.planning.Settings;
import org.invloc.internal.core.planning.Situation;
import org.invloc.internal.core.planning.WeightGoal;
import org.jspecify.annotations.Nullable;

/** One solver's settings and providers, wired once for each situation that its calls bring. Thread-safe. */
public final class Wiring {
    private final Settings settings;
    private final InstalledProviders installed;
    private final Planner planner;
    private final Map<List<Object>, SolverParts> wired = new ConcurrentHashMap<>();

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

    /** Returns all providers, of every kind. */
    public InstalledProviders installed() {
        return installed;
    }

    /**
     * Returns the parts for a call on these clients, with no rows or groups.
     *
     * @throws InvalidInputException if no providers can serve it
     */
    public SolverParts parts(WeightGoal goal, Clients clients) {
        return parts(goal, clients, List.of(), null);
    }

    /**
     * Returns the parts for a call on these clients.
     *
     * @throws InvalidInputException if no providers can serve it
     */
    public SolverParts parts(WeightGoal goal, Clients clients, List<LinearRow> rows, @Nullable Groups groups) {
        for (Attachment attachment : clients.attachments()) {
            planner.refuseUnlessRead(attachment);
        }
        Situation situation = Situation.of(goal, clients, !rows.isEmpty(), groups != null);
        return wired.computeIfAbsent(
                situation.key(),
                key -> Injectors.create(new PlanModule(settings, planner.plan(situation)))
                        .getInstance(SolverParts.class));
    }
}
