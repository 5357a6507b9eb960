package org.invloc.api.spi;

import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.invloc.api.Method;
import org.invloc.api.Numbers;

/** What the user chose, before any data is known. Immutable. */
public final class Setup {
    private final Objective<?> objective;
    private final String norm;
    private final Metric metric;
    private final Parameters parameters;
    private final Method method;
    private final double share;
    private final Supplier<Optional<Engine>> engine;

    private Setup(
            Objective<?> objective,
            String norm,
            Metric metric,
            Parameters parameters,
            Method method,
            double share,
            Supplier<Optional<Engine>> engine) {
        this.objective = objective;
        this.norm = norm;
        this.metric = metric;
        this.parameters = parameters;
        this.method = method;
        this.share = share;
        this.engine = engine;
    }

    /** Returns a setup for the exact method, with no parameters. */
    public static Setup of(Objective<?> objective, String norm, Metric metric) {
        return new Setup(objective, norm, metric, Parameters.of(Map.of()), Method.EXACT, 0, Optional::empty);
    }

    /** Returns this setup with another objective. */
    public Setup with(Objective<?> objective) {
        return new Setup(objective, norm, metric, parameters, method, share, engine);
    }

    /** Returns this setup with other parameters. */
    public Setup with(Parameters parameters) {
        return new Setup(objective, norm, metric, parameters, method, share, engine);
    }

    /** Returns this setup with another method. */
    public Setup with(Method method) {
        return new Setup(objective, norm, metric, parameters, method, share, engine);
    }

    /** Returns this setup with another {@link #share}. */
    public Setup withShare(double share) {
        return new Setup(objective, norm, metric, parameters, method, share, engine);
    }

    /** Returns this setup with a source of the {@linkplain Problem#engine engine}, which is asked only on demand. */
    public Setup withEngine(Supplier<Optional<Engine>> engine) {
        return new Setup(objective, norm, metric, parameters, method, share, engine);
    }

    Optional<Engine> engine() {
        return engine.get();
    }

    /** Returns the objective. */
    public Objective<?> objective() {
        return objective;
    }

    /** Returns the metric's name as the user gave it, such as {@code l3}. */
    public String norm() {
        return norm;
    }

    /** Returns the metric. */
    public Metric metric() {
        return metric;
    }

    /** Returns the parameters. */
    public Parameters parameters() {
        return parameters;
    }

    /** Returns the method. */
    public Method method() {
        return method;
    }

    /**
     * Returns the {@linkplain Scoring#gap gap} to the best site that the target may keep, which is zero for the exact
     * problem. A budget or a trade-off tries many shares. Providers are then chosen for the widest that may come, and a
     * formulation reads each from the problem that it opens.
     */
    public double share() {
        return share;
    }

    /** Returns a summary for logs, whose form may change. */
    @Override
    public String toString() {
        return objective.id() + " under " + norm + " with " + parameters + ", " + method.id() + " method"
                + (share > 0 ? ", within " + Numbers.percent(share) : "");
    }
}
