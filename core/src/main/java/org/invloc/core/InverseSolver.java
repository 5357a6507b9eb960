package org.invloc.core;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.CostMap;
import org.invloc.api.InvalidInputException;
import org.invloc.api.LimitReachedException;
import org.invloc.api.LinearRow;
import org.invloc.api.Location;
import org.invloc.api.Method;
import org.invloc.api.Numbers;
import org.invloc.api.ProviderException;
import org.invloc.api.Result;
import org.invloc.api.Score;
import org.invloc.api.Site;
import org.invloc.api.Status;
import org.invloc.api.Values;
import org.invloc.api.Verdict;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Provider;
import org.jspecify.annotations.Nullable;

/**
 * Solves inverse and forward location problems with one combination of providers. Immutable and thread-safe.
 *
 * <pre>{@code
 * InverseSolver solver = InverseSolver.builder().objective("minisum").norm("l3").build();
 * Result result = solver.solve(clients, new Point(3, 5));
 * }</pre>
 *
 * <p>Every method throws {@link InvalidInputException} for data or settings that cannot work, and {@link
 * ProviderException} if a provider fails or gives a wrong answer. Interrupting the calling thread stops the work and
 * leaves the thread interrupted.
 */
public final class InverseSolver {
    private final Settings settings;
    private final Planner planner;
    private final Map<Planner.Situation, Injector> wirings = new ConcurrentHashMap<>();

    private InverseSolver(Settings settings, Catalog catalog) {
        this.settings = settings;
        planner = new Planner(settings, catalog);
        planner.refuseWhatCannotWork();
    }

    /** Starts from the defaults: minisum, a linear cost, the exact method, and solvers chosen automatically. */
    public static Builder builder() {
        return new Builder();
    }

    /** Finds the cheapest change of weights that makes the target optimal. */
    public Result solve(Clients clients, Site target) {
        return solve(SolveRequest.of(clients, target));
    }

    /** Finds the cheapest change of weights that makes the target optimal, under the request's own rows. */
    public Result solve(SolveRequest request) {
        Deadline deadline = settings.deadline();
        return wired(RowGeneration.class, request.clients(), request.rows()).solve(request, deadline);
    }

    /**
     * Finds the best site under today's weights.
     *
     * @throws LimitReachedException at the time limit or an interrupt
     */
    public Location locate(Clients clients) {
        return wired(ForwardSolver.class, clients, List.of()).locate(clients, settings.deadline());
    }

    /** Returns what a site scores under today's weights. */
    public Score score(Clients clients, Site site) {
        return wired(ForwardSolver.class, clients, List.of()).score(clients, site);
    }

    /**
     * Judges weights from any source by the test that an optimal result has passed. No master is involved.
     *
     * @throws LimitReachedException at the time limit or an interrupt
     */
    public Verdict verify(SolveRequest request, Values weights) {
        return verify(request, weights, 0);
    }

    /**
     * Judges weights that have been rounded, allowing each row this {@linkplain org.invloc.api.Row#violation violation}.
     *
     * @throws LimitReachedException at the time limit or an interrupt
     */
    public Verdict verify(SolveRequest request, Values weights, double tolerance) {
        return wired(Verifier.class, request.clients(), List.of())
                .verify(request, weights, tolerance, settings.deadline());
    }

    /**
     * Solves for many targets, on all cores. The time limit is for the whole map: sites not done by then end as
     * {@link Status#LIMIT}.
     *
     * @throws LimitReachedException at an interrupt
     */
    public CostMap map(MapRequest request) {
        return wired(CostMapper.class, request.clients(), request.rows()).map(request, settings.deadline());
    }

    private <T> T wired(Class<T> part, Clients clients, List<LinearRow> ownRows) {
        Planner.Situation situation = Planner.Situation.of(clients.isGeographic(), !ownRows.isEmpty());
        return wirings.computeIfAbsent(situation, key -> Guice.createInjector(new Wiring(settings, planner.plan(key))))
                .getInstance(part);
    }

    /** Chooses providers and settings. Not thread-safe. */
    public static final class Builder {
        private final Map<String, String> parameters = new TreeMap<>();
        private final List<Provider> providers = new ArrayList<>();
        private @Nullable ClassLoader classLoader;
        private String objective = "minisum";
        private String norm = Settings.AUTO;
        private String subproblem = Settings.AUTO;
        private String master = Settings.AUTO;
        private ChangeCost cost = ChangeCost.LINEAR;
        private boolean keepTotal;
        private Method method = Method.EXACT;
        private Set<StoppingRule> stoppingRules = Set.of(StoppingRule.WEIGHTS);
        private double epsilon = 0.01;
        private @Nullable Duration timeLimit;
        private int maxIterations = 10_000;

        private Builder() {}

        /** Chooses the objective by its id. */
        public Builder objective(String id) {
            objective = id;
            return this;
        }

        /** Chooses the distance. By default it is {@code l2}, or {@code great-circle} for geographic clients. */
        public Builder norm(String name) {
            norm = name;
            return this;
        }

        /** Chooses the subproblem solver by its id; {@code auto} takes the fit one of highest priority. */
        public Builder subproblem(String id) {
            subproblem = id;
            return this;
        }

        /** Chooses the master by its id; {@code auto} takes the fit one of highest priority. */
        public Builder master(String id) {
            master = id;
            return this;
        }

        /** Chooses how changes are priced. */
        public Builder cost(ChangeCost cost) {
            this.cost = cost;
            return this;
        }

        /** Says whether the new weights must have the same sum as today's. */
        public Builder keepTotal(boolean keepTotal) {
            this.keepTotal = keepTotal;
            return this;
        }

        /** Chooses the method. */
        public Builder method(Method method) {
            this.method = method;
            return this;
        }

        /** Makes the paper's method stop as soon as one of these rules holds; by default {@code WEIGHTS}. */
        public Builder stoppingRules(Set<StoppingRule> rules) {
            stoppingRules = Set.copyOf(rules);
            return this;
        }

        /** Sets the ε of the paper's stopping rules, by default 0.01. */
        public Builder epsilon(double epsilon) {
            if (!(epsilon >= 0 && Double.isFinite(epsilon))) {
                throw new InvalidInputException(
                        "The epsilon is " + Numbers.brief(epsilon) + ". Give zero or more, such as 0.01.");
            }
            this.epsilon = epsilon;
            return this;
        }

        /** Limits the time of each call. By default there is no limit. */
        public Builder timeLimit(Duration limit) {
            if (limit.isNegative() || limit.isZero()) {
                throw new InvalidInputException("The time-limit is " + Numbers.brief(limit.toMillis() / 1e3)
                        + " seconds. Give more than zero, or leave it out for no limit.");
            }
            timeLimit = limit;
            return this;
        }

        /** Limits the rounds of each solve, by default to 10,000. */
        public Builder maxIterations(int rounds) {
            if (rounds < 1) {
                throw new InvalidInputException("The max-iterations is " + rounds + ". Give 1 or more.");
            }
            maxIterations = rounds;
            return this;
        }

        /** Sets a provider's parameter, such as {@code radius}. */
        public Builder set(String key, String value) {
            parameters.put(key, value);
            return this;
        }

        /**
         * Applies settings given as text, under the command line's names: {@code objective}, {@code norm}, {@code
         * subproblem}, {@code master}, {@code cost}, {@code keep-total}, {@code method}, {@code stop}, {@code epsilon},
         * {@code time-limit} and {@code max-iterations}. Any other key is a provider's parameter.
         */
        public Builder configure(Properties settings) {
            for (String key : new TreeSet<>(settings.stringPropertyNames())) {
                TextSettings.apply(this, key, settings.getProperty(key).strip());
            }
            return this;
        }

        /** Finds providers with this class loader, in place of the thread's context class loader. */
        public Builder classLoader(ClassLoader classLoader) {
            this.classLoader = classLoader;
            return this;
        }

        /** Adds a provider to those found, in place of any of its class. It is chosen like them, by id or priority. */
        public Builder provider(Provider provider) {
            providers.add(provider);
            return this;
        }

        /**
         * Finds the providers and checks that they work together.
         *
         * @throws InvalidInputException for an unknown id or key, or a combination that cannot work
         */
        public InverseSolver build() {
            return build(List.of());
        }

        InverseSolver build(Collection<Provider> more) {
            Settings settings = new Settings(
                    objective,
                    norm,
                    subproblem,
                    master,
                    Collections.unmodifiableMap(new TreeMap<>(parameters)),
                    cost,
                    keepTotal,
                    method,
                    stoppingRules,
                    epsilon,
                    timeLimit,
                    maxIterations);
            List<Provider> given = new ArrayList<>(providers);
            given.addAll(more);
            ClassLoader loader = classLoader == null ? Thread.currentThread().getContextClassLoader() : classLoader;
            return new InverseSolver(
                    settings, Catalog.discover(loader == null ? Builder.class.getClassLoader() : loader, given));
        }
    }
}
