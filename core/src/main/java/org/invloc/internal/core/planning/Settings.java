package org.invloc.internal.core.planning;

import java.time.Duration;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.Method;
import org.invloc.api.StoppingRule;
import org.invloc.api.spi.Deadline;
import org.jspecify.annotations.Nullable;

/** What the user chose. Ids may be {@link #AUTO}, and a share that was not asked for is zero. */
public record Settings(
        String objective,
        String norm,
        String subproblem,
        String master,
        Map<String, String> parameters,
        ChangeCost cost,
        boolean relative,
        boolean keepTotal,
        double within,
        OptionalDouble budget,
        Method method,
        Set<StoppingRule> stoppingRules,
        double epsilon,
        @Nullable Duration timeLimit,
        int maxIterations) {
    /** The id that leaves the choice to the planner. */
    public static final String AUTO = "auto";

    /** The widest share that is asked for or tried. A target that trails by more is near in no sense. */
    public static final double WIDEST_SHARE = 1e6;

    /** Returns what a solve's weights are to achieve. */
    public WeightGoal goal() {
        return budget.isPresent() ? WeightGoal.NEAR : WeightGoal.of(within);
    }

    /** Returns the widest share that providers must take for a goal. A search over shares may try any. */
    double widestShare(WeightGoal goal) {
        return switch (goal) {
            case OPTIMAL -> 0;
            case NEAR -> within > 0 ? within : WIDEST_SHARE;
            case NEAR_AT_ANY_COST -> WIDEST_SHARE;
        };
    }

    /** Returns these settings with a share in place of their own share or budget. */
    public Settings withShare(double share) {
        SettingsDraft draft = SettingsDraft.withoutGoal(this);
        draft.within(share);
        return draft.toSettings();
    }

    /** Returns these settings with a budget in place of their own share or budget. */
    public Settings withBudget(double cost) {
        SettingsDraft draft = SettingsDraft.withoutGoal(this);
        draft.budget(cost);
        return draft.toSettings();
    }

    /** Starts the clock for one call. */
    public Deadline deadline() {
        return timeLimit == null ? Deadline.none() : Deadline.after(timeLimit);
    }

    /** Returns the clients with the prices and bounds that these settings mean. */
    public Clients priced(Clients clients) {
        return relative ? clients.withRelativePrices() : clients;
    }
}
