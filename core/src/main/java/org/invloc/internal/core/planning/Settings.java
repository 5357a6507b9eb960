package org.invloc.internal.core.planning;

import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Method;
import org.invloc.api.Option;
import org.invloc.api.OptionType;
import org.invloc.api.Options;
import org.invloc.api.SolverOptions;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Gap;

/** What the user chose of the {@link SolverOptions}, which do not contradict each other. */
public record Settings(Options options) {
    public static final String AUTO = SolverOptions.AUTO;
    public static final double WIDEST_SHARE = SolverOptions.WIDEST_SHARE;

    /** The widest share that a search tries where today's gap sets it no end. */
    public static final double WIDEST_GUESS = 1e6;

    public Settings {
        ChangeCost cost = options.get(SolverOptions.COST);
        boolean relative = options.get(SolverOptions.RELATIVE);
        if (relative && cost == ChangeCost.HAMMING) {
            throw new InvalidInputException("A hamming cost counts changes whatever their size, so its prices cannot be"
                    + " relative. Leave out `relative`, or use it with `cost linear`, `cost quadratic` or"
                    + " `cost chebyshev`.");
        }
        options.valueOf(SolverOptions.BUDGET).ifPresent(budget -> {
            if (options.has(SolverOptions.WITHIN)) {
                throw new InvalidInputException("Both `within` and `budget` are set. Give `within` to find what a share"
                        + " costs, or `budget` to find the share that a cost buys.");
            }
            if (options.get(SolverOptions.GAP) > 0) {
                throw new InvalidInputException("A `budget` needs the proved cost of each share, which a `gap` leaves"
                        + " open. Leave out `gap`, or use `within`.");
            }
            if (OptionType.isPercentage(budget.text()) && !(relative && cost == ChangeCost.CHEBYSHEV)) {
                throw new InvalidInputException(
                        "A percentage was given for `budget`, but this cost is not a share. Give"
                                + " a plain number, or use `cost chebyshev` with `relative` to limit the share by which any"
                                + " weight changes.");
            }
            if (options.get(SolverOptions.METHOD) != Method.EXACT) {
                throw new InvalidInputException("A `budget` needs the proved cost of each share, which the paper's"
                        + " method does not give. Use `method exact`, or `within`.");
            }
        });
    }

    /** Returns an option's value, or else its default. The options that many classes read have methods below. */
    public <T> T get(Option<T> option) {
        return options.get(option);
    }

    public Map<String, String> parameters() {
        return Collections.unmodifiableMap(new TreeMap<>(options.pairs(SolverOptions.SET)));
    }

    public ChangeCost cost() {
        return get(SolverOptions.COST);
    }

    public Method method() {
        return get(SolverOptions.METHOD);
    }

    /** Returns the share by which the target may trail, which is zero if none was asked for. */
    public double within() {
        return Math.abs(get(SolverOptions.WITHIN));
    }

    public Gap gap() {
        return new Gap(get(SolverOptions.GAP));
    }

    public OptionalDouble budget() {
        return options.find(SolverOptions.BUDGET).map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }

    /** Returns what a solve's weights are to achieve. */
    public WeightGoal goal() {
        return budget().isPresent() ? WeightGoal.NEAR : WeightGoal.of(within());
    }

    /** Returns the widest share that providers must take for a goal. A search over shares may try any. */
    double widestShare(WeightGoal goal) {
        return switch (goal) {
            case OPTIMAL -> 0;
            case NEAR -> within() > 0 ? within() : WIDEST_SHARE;
            case NEAR_AT_ANY_COST -> WIDEST_SHARE;
        };
    }

    /** Returns these settings with a share in place of their own share or budget. */
    public Settings withShare(double share) {
        return new Settings(Options.NONE.with(SolverOptions.WITHIN, share).over(options));
    }

    /** Returns these settings with a budget in place of their own share or budget. */
    public Settings withBudget(double cost) {
        return new Settings(Options.NONE.with(SolverOptions.BUDGET, cost).over(options));
    }

    /** Starts the clock for one call. */
    public Deadline deadline() {
        return options.find(SolverOptions.TIME_LIMIT)
                .map(seconds -> Deadline.after(Duration.ofNanos((long) Math.ceil(seconds * 1e9))))
                .orElseGet(Deadline::none);
    }

    /** Returns the clients with the prices and bounds that these settings mean. */
    public Clients priced(Clients clients) {
        return get(SolverOptions.RELATIVE) ? clients.withRelativePrices() : clients;
    }
}
