package org.invloc.api;

import static org.invloc.api.Option.Section.CHANGES;
import static org.invloc.api.Option.Section.PROBLEM;
import static org.invloc.api.Option.Section.QUESTION;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.invloc.api.Option.Section;
import org.invloc.api.OptionType.Kind;

/** The solver's rows of the table of options. Each is described by its help. */
public final class SolverOptions {
    /** The id that leaves the choice of a provider to the solver. */
    public static final String AUTO = "auto";

    /** The widest share that is asked for. Beyond it, the best site's score is lost in the rounding of the target's. */
    public static final double WIDEST_SHARE = 1e15;

    private static final List<Option<?>> TABLE = new ArrayList<>();

    /** How near is near enough. */
    public static final Option<Double> WITHIN = Option.of(
                    "within",
                    QUESTION,
                    OptionType.share(WIDEST_SHARE),
                    "Near enough: the target may trail the best site by this share, as in 2% or 0.02.")
            .byDefault("0")
            .settles("goal")
            .addTo(TABLE);

    /** The most that the change may cost. A percentage fits only a cost that is a share. */
    public static final Option<Double> BUDGET = Option.of(
                    "budget",
                    QUESTION,
                    new OptionType<>(
                            Kind.NUMBER,
                            "COST",
                            "a finite cost of zero or more",
                            OptionType::decimalOrPercentage,
                            cost -> cost >= 0 && Double.isFinite(cost)),
                    "Bring the target as near to optimal as this cost allows.")
            .settles("goal")
            .recordedAs("budget")
            .addTo(TABLE);

    /** How near to its bound an answer must be proved. */
    public static final Option<Double> GAP = Option.of(
                    "gap",
                    QUESTION,
                    OptionType.share(WIDEST_SHARE),
                    "Stop once the answer is proved this near its bound, as in 0.1%. It is then approximate.")
            .byDefault("0")
            .recordedAs("allowedGap")
            .addTo(TABLE);

    /** The objective's id. */
    public static final Option<String> OBJECTIVE = Option.of(
                    "objective",
                    PROBLEM,
                    OptionType.text("ID"),
                    "minisum, minimax, covering, line, circle, or a plug-in's. For sets of sites max-cover, p-centre, set-cover, or by"
                            + " default p-median.")
            .byDefault("minisum")
            .addTo(TABLE);

    /** The distance's name. */
    public static final Option<String> NORM = Option.of(
                    "norm",
                    PROBLEM,
                    OptionType.text("NAME"),
                    "l2, l1, linf, l<p> as in l1.5, squared, great-circle, or a plug-in's. auto is l2, or great-circle"
                            + " for geographic files.")
            .byDefault(AUTO)
            .settles("distances")
            .addTo(TABLE);

    /** The subproblem solver's id. */
    public static final Option<String> SUBPROBLEM = Option.of(
                    "subproblem", PROBLEM, OptionType.text("ID"), "The solver that finds the best site.")
            .byDefault(AUTO)
            .addTo(TABLE);

    /** The providers' parameters. */
    public static final Option<Map.Entry<String, String>> SET = Option.of(
                    "set",
                    PROBLEM,
                    OptionType.pair("KEY=VALUE", "radius=2.5"),
                    "A provider's parameter, as the list of providers shows it.")
            .addTo(TABLE);

    /** The seconds that each call may take. */
    public static final Option<Double> TIME_LIMIT = Option.of(
                    "time-limit",
                    PROBLEM,
                    OptionType.number("SECONDS", "more than zero seconds, or leave it out for no limit", s -> s > 0),
                    "Stop after this long.")
            .addTo(TABLE);

    /** How changes are priced. */
    public static final Option<ChangeCost> COST = Option.of(
                    "cost",
                    CHANGES,
                    OptionType.oneOf("KIND", ChangeCost.class),
                    "linear, quadratic (spreads the change), chebyshev (the dearest change), or hamming (a price for"
                            + " each changed client).")
            .byDefault("linear")
            .recordedAs("costKind")
            .addTo(TABLE);

    /** Whether prices are divided by the weights. */
    public static final Option<Boolean> RELATIVE = Option.of(
                    "relative",
                    CHANGES,
                    OptionType.onOrOff(),
                    "Divide each price by the client's weight, so that changes count as shares.")
            .recordedAs("relative")
            .addTo(TABLE);

    /** Whether the weights keep their sum. */
    public static final Option<Boolean> KEEP_TOTAL = Option.of(
                    "keep-total", CHANGES, OptionType.onOrOff(), "The weights keep their sum.")
            .recordedAs("keepTotal")
            .addTo(TABLE);

    /** The master's id. */
    public static final Option<String> MASTER = Option.of(
                    "master",
                    Section.METHOD,
                    OptionType.text("ID"),
                    "The solver that finds the cheapest weights: dual, level, holders, ojalgo or ortools.")
            .byDefault(AUTO)
            .addTo(TABLE);

    /** The method. */
    public static final Option<Method> METHOD = Option.of(
                    "method",
                    Section.METHOD,
                    OptionType.oneOf("NAME", Method.class),
                    "exact, or paper for Algorithm A1 as printed.")
            .byDefault("exact")
            .recordedAs("method")
            .addTo(TABLE);

    /** When the paper's method stops. */
    public static final Option<Set<StoppingRule>> STOP = Option.of(
                    "stop",
                    Section.METHOD,
                    OptionType.of(Kind.TEXT, "RULES", "names joined by commas", SolverOptions::stoppingRules),
                    "The paper's stopping rules, with commas: weights, site, score, target.")
            .byDefault("weights")
            .addTo(TABLE);

    /** The ε of the paper's stopping rules. */
    public static final Option<Double> EPSILON = Option.of(
                    "epsilon",
                    Section.METHOD,
                    OptionType.number("E", "zero or more, such as 0.01", e -> e >= 0 && Double.isFinite(e)),
                    "The threshold of those rules.")
            .byDefault("0.01")
            .addTo(TABLE);

    /** The most rounds of each solve. */
    public static final Option<Integer> MAX_ITERATIONS = Option.of(
                    "max-iterations",
                    Section.METHOD,
                    OptionType.whole("N", "a whole number from 1 up", 1),
                    "Stop after this many rounds.")
            .byDefault("10000")
            .addTo(TABLE);

    private SolverOptions() {}

    /** Returns all rows, in the order of the help. */
    public static List<Option<?>> all() {
        return List.copyOf(TABLE);
    }

    /** Returns the row with this key, if it takes one value. Any other key of a configuration is a parameter's. */
    public static Optional<Option<?>> withKey(String key) {
        return TABLE.stream()
                .filter(option -> option.key().equals(key) && !option.isRepeatable())
                .findFirst();
    }

    private static Set<StoppingRule> stoppingRules(String text) {
        return Stream.of(text.split(",", -1))
                .map(name -> OptionType.named("stopping rule", name, List.of(StoppingRule.values())))
                .collect(Collectors.toUnmodifiableSet());
    }
}
