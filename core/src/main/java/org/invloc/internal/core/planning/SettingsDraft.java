package org.invloc.internal.core.planning;

import java.time.Duration;
import java.util.Collections;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import org.invloc.api.ChangeCost;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Method;
import org.invloc.api.Numbers;
import org.invloc.api.StoppingRule;
import org.jspecify.annotations.Nullable;

/** Collects settings and refuses values that are out of range. The public builder documents each. Not thread-safe. */
public final class SettingsDraft {
    private final Map<String, String> parameters = new TreeMap<>();
    private String objective = "minisum";
    private String norm = Settings.AUTO;
    private String subproblem = Settings.AUTO;
    private String master = Settings.AUTO;
    private ChangeCost cost = ChangeCost.LINEAR;
    private boolean relative;
    private boolean keepTotal;
    private OptionalDouble within = OptionalDouble.empty();
    private OptionalDouble budget = OptionalDouble.empty();
    private boolean isBudgetAShare;
    private Method method = Method.EXACT;
    private Set<StoppingRule> stoppingRules = Set.of(StoppingRule.WEIGHTS);
    private double epsilon = 0.01;
    private @Nullable Duration timeLimit;
    private int maxIterations = 10_000;

    /** Starts from the defaults. */
    public SettingsDraft() {}

    /** Starts from other settings. */
    public static SettingsDraft of(Settings settings) {
        SettingsDraft draft = withoutGoal(settings);
        draft.within = settings.within() > 0 ? OptionalDouble.of(settings.within()) : OptionalDouble.empty();
        draft.budget = settings.budget();
        return draft;
    }

    static SettingsDraft withoutGoal(Settings settings) {
        SettingsDraft draft = new SettingsDraft();
        draft.parameters.putAll(settings.parameters());
        draft.objective = settings.objective();
        draft.norm = settings.norm();
        draft.subproblem = settings.subproblem();
        draft.master = settings.master();
        draft.cost = settings.cost();
        draft.relative = settings.relative();
        draft.keepTotal = settings.keepTotal();
        draft.method = settings.method();
        draft.stoppingRules = settings.stoppingRules();
        draft.epsilon = settings.epsilon();
        draft.timeLimit = settings.timeLimit();
        draft.maxIterations = settings.maxIterations();
        return draft;
    }

    /** Chooses the objective. */
    public void objective(String id) {
        objective = id;
    }

    /** Chooses the distance. */
    public void norm(String name) {
        norm = name;
    }

    /** Chooses the subproblem solver. */
    public void subproblem(String id) {
        subproblem = id;
    }

    /** Chooses the master. */
    public void master(String id) {
        master = id;
    }

    /** Chooses how changes are priced. */
    public void cost(ChangeCost cost) {
        this.cost = cost;
    }

    /** Says whether prices are divided by the weights. */
    public void relative(boolean relative) {
        this.relative = relative;
    }

    /** Says whether the weights keep their sum. */
    public void keepTotal(boolean keepTotal) {
        this.keepTotal = keepTotal;
    }

    /** Sets the share by which the target may trail. */
    public void within(double share) {
        within(share, Numbers.brief(share));
    }

    void within(double share, String asTyped) {
        if (!(share >= 0 && share <= Settings.WIDEST_SHARE)) {
            throw new InvalidInputException("The share for `within` is " + asTyped + ". Give "
                    + (share > 0 ? "at most " + Numbers.brief(Settings.WIDEST_SHARE) : "zero or more")
                    + ", such as 5% or 0.05.");
        }
        within = OptionalDouble.of(Math.abs(share));
    }

    /** Sets the most that the change may cost. */
    public void budget(double cost) {
        if (!(cost >= 0 && Double.isFinite(cost))) {
            throw new InvalidInputException(
                    "The budget is " + Numbers.brief(cost) + ". Give a finite cost of zero or more.");
        }
        budget = OptionalDouble.of(Math.abs(cost));
        isBudgetAShare = false;
    }

    void budgetAsShare(double share) {
        budget(share);
        isBudgetAShare = true;
    }

    /** Chooses the method. */
    public void method(Method method) {
        this.method = method;
    }

    /** Chooses when the paper's method stops. */
    public void stoppingRules(Set<StoppingRule> rules) {
        stoppingRules = Set.copyOf(rules);
    }

    /** Sets the ε of those rules. */
    public void epsilon(double epsilon) {
        if (!(epsilon >= 0 && Double.isFinite(epsilon))) {
            throw new InvalidInputException(
                    "The epsilon is " + Numbers.brief(epsilon) + ". Give zero or more, such as 0.01.");
        }
        this.epsilon = epsilon;
    }

    /** Limits the time of each call. */
    public void timeLimit(Duration limit) {
        if (limit.isNegative() || limit.isZero()) {
            throw new InvalidInputException("The time limit is " + Numbers.brief(limit.toMillis() / 1e3)
                    + " seconds. Give more than zero, or leave it out for no limit.");
        }
        timeLimit = limit;
    }

    /** Limits the rounds of each solve. */
    public void maxIterations(int rounds) {
        if (rounds < 1) {
            throw new InvalidInputException("The limit for `max-iterations` is " + rounds + ". Give 1 or more.");
        }
        maxIterations = rounds;
    }

    /** Sets a provider's parameter. */
    public void set(String key, String value) {
        parameters.put(key, value);
    }

    /**
     * Returns the settings as they stand.
     *
     * @throws InvalidInputException if they contradict each other
     */
    public Settings toSettings() {
        refuseContradictions();
        return new Settings(
                objective,
                norm,
                subproblem,
                master,
                Collections.unmodifiableMap(new TreeMap<>(parameters)),
                cost,
                relative,
                keepTotal,
                within.orElse(0),
                budget,
                method,
                stoppingRules,
                epsilon,
                timeLimit,
                maxIterations);
    }

    private void refuseContradictions() {
        if (relative && cost == ChangeCost.HAMMING) {
            throw new InvalidInputException("A hamming cost counts changes whatever their size, so its prices cannot be"
                    + " relative. Leave out `relative`, or use it with `cost linear`, `cost quadratic` or"
                    + " `cost chebyshev`.");
        }
        if (budget.isPresent() && within.isPresent()) {
            throw new InvalidInputException("Both `within` and `budget` are set. Give `within` to find what a share"
                    + " costs, or `budget` to find the share that a cost buys.");
        }
        if (isBudgetAShare && !(relative && cost == ChangeCost.CHEBYSHEV)) {
            throw new InvalidInputException(
                    "A percentage was given for `budget`, but this cost is not a share. Give a plain"
                            + " number, or use `cost chebyshev` with `relative` to limit the share by which any weight changes.");
        }
        if (budget.isPresent() && method != Method.EXACT) {
            throw new InvalidInputException("A `budget` needs the proved cost of each share, which the paper's method"
                    + " does not give. Use `method exact`, or `within`.");
        }
    }
}
