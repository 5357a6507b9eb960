package org.invloc.internal.core.planning;

import java.time.Duration;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.Method;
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
        Set<PaperRule> stoppingRules,
        double epsilon,
        @Nullable Duration timeLimit,
        int maxIterations) {
    /** The id that leaves the choice to the planner. */
    public static final String AUTO = "auto";

    /** The widest share that is asked for or tried. A target that trails by more is near in no sense. */
    public static final double WIDEST_SHARE = 1e6;

    /** Tells providers that there will be shares, when a budget or a curve has yet to choose them. */
    public static final double SOME_SHARE = 0.01;

    /** Starts the clock for one call. */
    public Deadline deadline() {
        return timeLimit == null ? Deadline.none() : Deadline.after(timeLimit);
    }

    /** Returns the clients with the prices and bounds that these settings mean. */
    public Clients priced(Clients clients) {
        return relative ? clients.withRelativePrices() : clients;
    }
}
