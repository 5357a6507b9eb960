package org.invloc.core;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.CostMap;
import org.invloc.api.CountCurve;
import org.invloc.api.DistanceTable;
import org.invloc.api.InvalidInputException;
import org.invloc.api.LimitReachedException;
import org.invloc.api.Location;
import org.invloc.api.Method;
import org.invloc.api.Option;
import org.invloc.api.Options;
import org.invloc.api.ProviderException;
import org.invloc.api.Result;
import org.invloc.api.Risk;
import org.invloc.api.Score;
import org.invloc.api.Site;
import org.invloc.api.SolverOptions;
import org.invloc.api.Status;
import org.invloc.api.StoppingRule;
import org.invloc.api.TradeOff;
import org.invloc.api.Values;
import org.invloc.api.Verdict;
import org.invloc.api.spi.Provider;
import org.invloc.internal.core.discovery.InstalledProviders;
import org.invloc.internal.core.planning.Settings;
import org.invloc.internal.core.questions.ForwardSolver;
import org.invloc.internal.core.questions.RiskQuestion;
import org.invloc.internal.core.questions.SetQuestions;
import org.invloc.internal.core.wiring.Wiring;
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
    private final Wiring wiring;

    private InverseSolver(Wiring wiring) {
        this.wiring = wiring;
    }

    /** Starts from the defaults: minisum, a linear cost, the exact method, and solvers chosen automatically. */
    public static Builder builder() {
        return new Builder(Options.NONE);
    }

    /** Starts from the defaults, and from providers that have been discovered already. */
    public static Builder builder(Catalog catalog) {
        return new Builder(Options.NONE, catalog.installed());
    }

    /** Starts from this solver's settings and providers. Building it takes no discovery, unless the providers change. */
    public Builder toBuilder() {
        return new Builder(wiring.settings().options(), wiring.installed());
    }

    /** Returns the providers that it chooses from. */
    public Catalog catalog() {
        return new Catalog(wiring.installed());
    }

    /** Finds the cheapest change of weights that makes the target optimal. */
    public Result solve(Clients clients, Site target) {
        return solve(SolveRequest.of(clients, target));
    }

    /** Finds the cheapest change of weights that makes the target optimal, under the request's own rows. */
    public Result solve(SolveRequest request) {
        return request.solve(wiring);
    }

    /**
     * Finds what each of so many shares costs, falling evenly from today's gap to zero. The time limit is for the whole
     * curve: steps not done by then end as {@link Status#LIMIT}. The solver must have no share or budget of its own.
     *
     * @throws LimitReachedException if not even today's gap is known by the time limit or an interrupt
     */
    public TradeOff tradeOff(SolveRequest request, int steps) {
        return request.tradeOff(wiring, steps);
    }

    /**
     * Finds the most that the target can trail the best site, if each weight may be off by a drift, such as 0.2 for 20%.
     *
     * @throws LimitReachedException at an interrupt, or if there is no rival at all by the time limit
     */
    public Risk worstGap(Clients clients, Site target, double drift) {
        return RiskQuestion.worstGaps(wiring, clients, target, List.of(drift));
    }

    /**
     * Finds the drift, at most one, up to which the target stays within a share of the best site.
     *
     * @throws LimitReachedException at an interrupt, or if there is no rival at all by the time limit
     */
    public Risk largestDrift(Clients clients, Site target, double share) {
        return RiskQuestion.largestDrift(wiring, clients, target, share);
    }

    /**
     * Finds the {@linkplain #worstGap worst gap} for each drift from 0 to 50%, in steps of 5%. The time limit is for the
     * whole curve.
     *
     * @throws LimitReachedException at an interrupt, or if there is no rival at all by the time limit
     */
    public Risk riskCurve(Clients clients, Site target) {
        return RiskQuestion.worstGaps(wiring, clients, target, RiskQuestion.CURVE);
    }

    /**
     * Finds the best site under today's weights.
     *
     * @throws LimitReachedException at an interrupt or the time limit, if the search has no site and bound to give
     */
    public Location locate(Clients clients) {
        return locate(clients, line -> {});
    }

    /**
     * Finds the best site under today's weights, and tells a listener how a long search stands, in words for people.
     *
     * @throws LimitReachedException at an interrupt or the time limit, if the search has no site and bound to give
     */
    public Location locate(Clients clients, Consumer<String> progress) {
        return ForwardSolver.locator(wiring, progress).locate(clients);
    }

    /**
     * Finds the best set of candidate sites and its {@linkplain Location#margins() margins}, with one more solve for each
     * candidate. The time limit is for them all. A margin needs two proofs, so a {@link Builder#gap} leaves it unknown.
     *
     * @param progress hears of each solve, in words for people
     * @throws LimitReachedException at an interrupt, or if there is no set by the time limit
     */
    public Location locateWithMargins(Clients clients, Consumer<String> progress) {
        return setQuestions(clients, progress).bestWithMargins();
    }

    /**
     * Finds the best set of candidate sites of each size from the fewest to the most. The time limit is for them all.
     *
     * @param progress hears of each solve, in words for people
     * @throws org.invloc.api.NoSetException if no size has a set
     * @throws LimitReachedException at an interrupt, or if no size has a set by the time limit
     */
    public CountCurve locateEachCount(Clients clients, int fewest, int most, Consumer<String> progress) {
        return setQuestions(clients, progress).bestOfEachCount(fewest, most);
    }

    private SetQuestions setQuestions(Clients clients, Consumer<String> progress) {
        return new SetQuestions(ForwardSolver.locator(wiring, line -> {}), clients, progress);
    }

    /** Returns the distances from the clients to their candidate sites, as an objective for sets reads them. */
    public DistanceTable distances(Clients clients) {
        return ForwardSolver.distances(wiring, clients);
    }

    /** Returns what a site scores under today's weights. */
    public Score score(Clients clients, Site site) {
        return ForwardSolver.score(wiring, clients, site);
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
        return request.verify(wiring, weights, tolerance);
    }

    /**
     * Solves for many targets, on all cores. The time limit is for the whole map: sites not done by then end as
     * {@link Status#LIMIT}.
     *
     * @throws LimitReachedException at an interrupt
     */
    public CostMap map(MapRequest request) {
        return request.answer(wiring);
    }

    Wiring wiring() {
        return wiring;
    }

    /** Chooses providers and settings. Not thread-safe. */
    public static final class Builder {
        private Options options;
        private final List<Provider> providers = new ArrayList<>();
        private @Nullable List<ClassLoader> loaders;

        /** What the loaders and the providers came to, until either changes. */
        private @Nullable InstalledProviders installed;

        private Builder(Options options) {
            this.options = options;
        }

        private Builder(Options options, InstalledProviders installed) {
            this(options);
            this.installed = installed;
            loaders = installed.loaders();
            providers.addAll(installed.given());
        }

        /** Chooses the objective by its id. */
        public Builder objective(String id) {
            return with(SolverOptions.OBJECTIVE, id);
        }

        /** Chooses the distance. By default it is {@code l2}, or {@code great-circle} for geographic clients. */
        public Builder norm(String name) {
            return with(SolverOptions.NORM, name);
        }

        /** Chooses the subproblem solver by its id; {@code auto} takes the fit one of highest priority. */
        public Builder subproblem(String id) {
            return with(SolverOptions.SUBPROBLEM, id);
        }

        /** Chooses the master by its id; {@code auto} takes the fit one of highest priority. */
        public Builder master(String id) {
            return with(SolverOptions.MASTER, id);
        }

        /** Chooses how changes are priced. */
        public Builder cost(ChangeCost cost) {
            return with(SolverOptions.COST, cost);
        }

        /** Says whether the new weights must have the same sum as today's. */
        public Builder keepTotal(boolean keepTotal) {
            return with(SolverOptions.KEEP_TOTAL, keepTotal);
        }

        /**
         * Says whether every price is divided by the client's weight today, so that a change is priced by its share. A
         * weight of zero then stays. A Hamming cost has no relative prices.
         */
        public Builder relative(boolean relative) {
            return with(SolverOptions.RELATIVE, relative);
        }

        /**
         * Lets the target trail the best site by a share, such as 0.05 for 5%. Zero is the exact problem. A
         * request may {@linkplain SolveRequest#withShare have its own}.
         */
        public Builder within(double share) {
            return with(SolverOptions.WITHIN, share);
        }

        /**
         * Makes a solve bring the target as near to optimal as this cost allows, and give the {@linkplain
         * Result#within() share} that it reached. It does not go with {@link #within}, a map, a trade-off or a verdict.
         */
        public Builder budget(double cost) {
            return with(SolverOptions.BUDGET, cost);
        }

        /** Chooses the method. */
        public Builder method(Method method) {
            return with(SolverOptions.METHOD, method);
        }

        /** Makes the paper's method stop as soon as one of these rules holds; by default {@code WEIGHTS}. */
        public Builder stoppingRules(Set<StoppingRule> rules) {
            return with(SolverOptions.STOP, Set.copyOf(rules));
        }

        /** Sets the ε of the paper's stopping rules, by default 0.01. */
        public Builder epsilon(double epsilon) {
            return with(SolverOptions.EPSILON, epsilon);
        }

        /** Limits the time of each call. By default there is no limit. */
        public Builder timeLimit(Duration limit) {
            return with(SolverOptions.TIME_LIMIT, limit.getSeconds() + limit.getNano() / 1e9);
        }

        /**
         * Lets a search stop once its answer is proved within this share of its bound, and call it approximate. It
         * saves time, whereas {@link #within} changes the question. By default only a proof stops a search.
         */
        public Builder gap(double share) {
            return with(SolverOptions.GAP, share);
        }

        /** Limits the rounds of each solve, by default to 10,000. */
        public Builder maxIterations(int rounds) {
            return with(SolverOptions.MAX_ITERATIONS, rounds);
        }

        /** Sets a provider's parameter, such as {@code radius}. */
        public Builder set(String key, String value) {
            return with(SolverOptions.SET, Map.entry(key, value));
        }

        /** Sets any of the {@link SolverOptions}. */
        public <T> Builder with(Option<T> option, T value) {
            if (!SolverOptions.all().contains(option)) {
                throw new InvalidInputException("The solver has no option " + option + ".");
            }
            options = options.with(option, value);
            return this;
        }

        /**
         * Applies settings given as text, under the keys of the {@link SolverOptions}, which are the command line's. Any
         * other key is a provider's parameter.
         */
        public Builder configure(Properties settings) {
            Options given = Options.NONE;
            for (String key : new TreeSet<>(settings.stringPropertyNames())) {
                String text = settings.getProperty(key).strip();
                Optional<Option<?>> option = SolverOptions.withKey(key);
                given = option.isPresent()
                        ? given.withText(option.get(), text)
                        : given.with(SolverOptions.SET, Map.entry(key, text));
            }
            return configure(given);
        }

        /** Applies the values of the {@link SolverOptions}, and passes over those of other options. */
        public Builder configure(Options given) {
            options = given.only(SolverOptions.all()::contains).over(options);
            return this;
        }

        /** Finds providers with this class loader, in place of the thread's context class loader and the solver's own. */
        public Builder classLoader(ClassLoader classLoader) {
            loaders = List.of(classLoader);
            installed = null;
            return this;
        }

        /** Adds a provider to those found, in place of any of its class. It is chosen like them, by id or priority. */
        public Builder provider(Provider provider) {
            providers.add(provider);
            installed = null;
            return this;
        }

        /**
         * Finds the providers, the first time, and checks that they work together.
         *
         * @throws InvalidInputException for an unknown id or key, or a combination that cannot work
         */
        public InverseSolver build() {
            Settings settings = new Settings(options);
            if (installed == null) {
                installed = discover(List.of());
            }
            return new InverseSolver(new Wiring(settings, installed));
        }

        InverseSolver build(Collection<Provider> more) {
            return new InverseSolver(new Wiring(new Settings(options), discover(more)));
        }

        private InstalledProviders discover(Collection<Provider> more) {
            List<Provider> given = new ArrayList<>(providers);
            given.addAll(more);
            return InstalledProviders.discover(loaders == null ? InstalledProviders.defaultLoaders() : loaders, given);
        }
    }
}
