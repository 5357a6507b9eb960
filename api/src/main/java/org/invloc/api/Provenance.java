package org.invloc.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Which providers and settings produced an answer. */
public final class Provenance {
    /** A result has these settings even where they are the default. */
    private static final List<Option<?>> ALWAYS_RECORDED =
            List.of(SolverOptions.METHOD, SolverOptions.COST, SolverOptions.KEEP_TOTAL);

    private final Map<String, String> providers;
    private final Map<String, String> parameters;
    private final Options settings;
    private final @Nullable String totalsKeptBy;

    private Provenance(
            Map<String, String> providers,
            Map<String, String> parameters,
            Options settings,
            @Nullable String totalsKeptBy) {
        this.providers = providers;
        this.parameters = parameters;
        this.settings = settings;
        this.totalsKeptBy = totalsKeptBy;
    }

    /** Starts from the default settings. The solver does this; embedders need it only in a test. */
    public static Provenance of(Map<String, String> providers) {
        return new Provenance(inOrder(providers), Map.of(), Options.NONE, null);
    }

    private static Map<String, String> inOrder(Map<String, String> map) {
        return Collections.unmodifiableMap(new LinkedHashMap<>(map));
    }

    /** Returns this with other parameters. */
    public Provenance withParameters(Map<String, String> parameters) {
        return new Provenance(providers, inOrder(parameters), settings, totalsKeptBy);
    }

    /** Returns this with other values of the {@link SolverOptions}. */
    public Provenance withSettings(Options settings) {
        return new Provenance(providers, parameters, settings, totalsKeptBy);
    }

    /** Returns this with another value of one of the {@link SolverOptions}. */
    public <T> Provenance with(Option<T> option, T value) {
        return withSettings(settings.with(option, value));
    }

    /** Returns this with the name of the groups that keep their totals. */
    public Provenance withTotalsKeptBy(String name) {
        return new Provenance(providers, parameters, settings, name);
    }

    /** Returns the ids under the keys {@code objective}, {@code norm}, {@code subproblem} and, if used, {@code master}. */
    public Map<String, String> providers() {
        return providers;
    }

    /** Returns the parameters that were set for those providers, such as {@code radius}. */
    public Map<String, String> parameters() {
        return parameters;
    }

    /** Returns the value of one of the {@link SolverOptions} that has a default. */
    public <T> T get(Option<T> option) {
        return settings.get(option);
    }

    /**
     * Returns the settings that a stored result records, by {@linkplain Option#recordedAs their keys}: each a text, a
     * number or a truth value. Most are left out where they are the default.
     */
    public Map<String, Object> recorded() {
        Map<String, Object> recorded = new LinkedHashMap<>();
        ALWAYS_RECORDED.forEach(option -> record(option, recorded));
        SolverOptions.all().forEach(option -> record(option, recorded));
        return recorded;
    }

    /** Returns how changes were priced. */
    public ChangeCost cost() {
        return get(SolverOptions.COST);
    }

    /** Tells whether the weights had to keep their sum. */
    public boolean keepsTotal() {
        return get(SolverOptions.KEEP_TOTAL);
    }

    /** Returns the method. */
    public Method method() {
        return get(SolverOptions.METHOD);
    }

    /** Tells whether prices were {@linkplain Clients#withRelativePrices() divided by the weights}. */
    public boolean isRelative() {
        return get(SolverOptions.RELATIVE);
    }

    /** Returns the {@linkplain Groups#name() name} of the groups that had to keep their totals, if any did. */
    public Optional<String> totalsKeptBy() {
        return Optional.ofNullable(totalsKeptBy);
    }

    /** Returns the share by which the target was allowed to trail the best site; zero if none was asked for. */
    public double within() {
        return Math.abs(get(SolverOptions.WITHIN));
    }

    /** Returns the most that the change was allowed to cost, if that was set. */
    public OptionalDouble budget() {
        return settings.find(SolverOptions.BUDGET).map(OptionalDouble::of).orElse(OptionalDouble.empty());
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

    private <T> void record(Option<T> option, Map<String, Object> recorded) {
        Optional<T> value = settings.find(option).or(option::defaultValue);
        if (value.isPresent() && (ALWAYS_RECORDED.contains(option) || !value.equals(option.defaultValue()))) {
            Object plain =
                    value.get() instanceof Enum<?> constant ? constant.name().toLowerCase(Locale.ROOT) : value.get();
            option.recordedAs().ifPresent(key -> recorded.put(key, plain));
        }
    }
}
