package org.invloc.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Which providers and settings produced an answer. */
public final class Provenance {
    /** Never changed once it is here. */
    private final Draft values;

    private Provenance(Draft values) {
        this.values = values;
    }

    /** Starts from the default settings. The solver does this; embedders need it only in a test. */
    public static Provenance of(Map<String, String> providers) {
        return new Provenance(new Draft(inOrder(providers)));
    }

    private static Map<String, String> inOrder(Map<String, String> map) {
        return Collections.unmodifiableMap(new LinkedHashMap<>(map));
    }

    /** Returns this with other parameters. */
    public Provenance withParameters(Map<String, String> parameters) {
        Draft draft = new Draft(values);
        draft.parameters = inOrder(parameters);
        return new Provenance(draft);
    }

    /** Returns this with another cost, and with the total weight kept or free. */
    public Provenance withChanges(ChangeCost cost, boolean keepsTotal) {
        Draft draft = new Draft(values);
        draft.cost = cost;
        draft.keepsTotal = keepsTotal;
        return new Provenance(draft);
    }

    /** Returns this with another method. */
    public Provenance withMethod(Method method) {
        Draft draft = new Draft(values);
        draft.method = method;
        return new Provenance(draft);
    }

    /**
     * Returns this with prices that are relative, or not.
     *
     * @since 1.1
     */
    public Provenance withRelative(boolean relative) {
        Draft draft = new Draft(values);
        draft.relative = relative;
        return new Provenance(draft);
    }

    /**
     * Returns this with the name of the groups that keep their totals.
     *
     * @since 1.1
     */
    public Provenance withTotalsKeptBy(String name) {
        Draft draft = new Draft(values);
        draft.totalsKeptBy = name;
        return new Provenance(draft);
    }

    /**
     * Returns this with the share that was asked for.
     *
     * @since 1.1
     */
    public Provenance withWithin(double share) {
        Draft draft = new Draft(values);
        draft.within = share;
        return new Provenance(draft);
    }

    /**
     * Returns this with a budget.
     *
     * @since 1.1
     */
    public Provenance withBudget(double budget) {
        Draft draft = new Draft(values);
        draft.budget = OptionalDouble.of(budget);
        return new Provenance(draft);
    }

    /** Returns the ids under the keys {@code objective}, {@code norm}, {@code subproblem} and, if used, {@code master}. */
    public Map<String, String> providers() {
        return values.providers;
    }

    /** Returns the parameters that were set for those providers, such as {@code radius}. */
    public Map<String, String> parameters() {
        return values.parameters;
    }

    /** Returns how changes were priced. */
    public ChangeCost cost() {
        return values.cost;
    }

    /** Tells whether the weights had to keep their sum. */
    public boolean keepsTotal() {
        return values.keepsTotal;
    }

    /** Returns the method. */
    public Method method() {
        return values.method;
    }

    /**
     * Tells whether prices were {@linkplain Clients#withRelativePrices() divided by the weights}.
     *
     * @since 1.1
     */
    public boolean isRelative() {
        return values.relative;
    }

    /**
     * Returns the {@linkplain Groups#name() name} of the groups that had to keep their totals, if any did.
     *
     * @since 1.1
     */
    public Optional<String> totalsKeptBy() {
        return Optional.ofNullable(values.totalsKeptBy);
    }

    /**
     * Returns the share by which the target was allowed to trail the best site; zero if none was asked for.
     *
     * @since 1.1
     */
    public double within() {
        return values.within;
    }

    /**
     * Returns the most that the change was allowed to cost, if that was set.
     *
     * @since 1.1
     */
    public OptionalDouble budget() {
        return values.budget;
    }

    /** Returns a summary for logs, whose form may change. */
    @Override
    public String toString() {
        return providers() + (parameters().isEmpty() ? "" : " with " + parameters()) + ", " + method().id()
                + " method, " + (isRelative() ? "relative " : "") + cost().id() + " cost"
                + (keepsTotal() ? ", total kept" : "")
                + totalsKeptBy().map(name -> ", totals kept by " + name).orElse("")
                + (within() > 0 ? ", within " + Numbers.percent(within()) : "")
                + (budget().isPresent() ? ", budget " + Numbers.brief(budget().getAsDouble()) : "");
    }

    /** The values, while a copy of them is being changed. */
    private static final class Draft {
        private final Map<String, String> providers;
        private Map<String, String> parameters = Map.of();
        private ChangeCost cost = ChangeCost.LINEAR;
        private boolean keepsTotal;
        private Method method = Method.EXACT;
        private boolean relative;
        private @Nullable String totalsKeptBy;
        private double within;
        private OptionalDouble budget = OptionalDouble.empty();

        Draft(Map<String, String> providers) {
            this.providers = providers;
        }

        Draft(Draft other) {
            providers = other.providers;
            parameters = other.parameters;
            cost = other.cost;
            keepsTotal = other.keepsTotal;
            method = other.method;
            relative = other.relative;
            totalsKeptBy = other.totalsKeptBy;
            within = other.within;
            budget = other.budget;
        }
    }
}
