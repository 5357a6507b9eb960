package org.invloc.internal.cli.inputs;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Warning;
import org.invloc.core.InverseSolver;
import org.invloc.internal.cli.options.Argument;
import org.invloc.internal.cli.options.Arguments;
import org.invloc.internal.cli.options.Option;

/** Sets up the solver from the options. */
public final class SolverOptions {
    /** The options that the solver's builder reads as text, under the same keys. */
    private static final List<Option> SETTINGS = List.of(
            Option.OBJECTIVE,
            Option.NORM,
            Option.SUBPROBLEM,
            Option.MASTER,
            Option.COST,
            Option.RELATIVE,
            Option.KEEP_TOTAL,
            Option.WITHIN,
            Option.BUDGET,
            Option.METHOD,
            Option.STOP,
            Option.EPSILON,
            Option.TIME_LIMIT,
            Option.MAX_ITERATIONS);

    private SolverOptions() {}

    /**
     * Returns a builder with the options applied. For sets of sites, the default objective is the p-median, and a matrix
     * replaces a norm that the configuration file holds for other commands.
     */
    public static InverseSolver.Builder builder(Arguments arguments, boolean forSets) {
        InverseSolver.Builder builder = InverseSolver.builder();
        if (forSets) {
            builder.objective("p-median");
        }
        boolean normReplaced = forSets && arguments.has(Option.MATRIX) && !arguments.isTyped(Option.NORM);
        for (Option option : SETTINGS) {
            if (arguments.has(option) && !(option == Option.NORM && normReplaced)) {
                configure(builder, option, arguments.get(option).orElseThrow());
            }
        }
        for (Argument argument : arguments.all(Option.SET)) {
            Map.Entry<String, String> pair = argument.pair("KEY=VALUE, as in radius=2.5");
            builder.set(pair.getKey(), pair.getValue());
        }
        if (arguments.has(Option.RADIUS)) {
            builder.set("radius", arguments.get(Option.RADIUS).orElseThrow().text());
        }
        return builder;
    }

    /** Returns a warning for each option that has no effect, or hardly the one that was meant. */
    public static List<Warning> doubts(Arguments arguments) {
        List<Warning> doubts = new ArrayList<>();
        if (!text(arguments, Option.METHOD).equalsIgnoreCase("paper")
                && (arguments.has(Option.STOP) || arguments.has(Option.EPSILON))) {
            doubts.add(new Warning("unused-option", "--stop and --epsilon apply only with --method paper."));
        }
        String share = text(arguments, Option.WITHIN).strip();
        if (share.matches("[1-9][0-9]*(\\.[0-9]*)?")) {
            String percent = new BigDecimal(share).movePointRight(2).toPlainString();
            throw new InvalidInputException(
                    "--within " + share + " could mean " + share + "% or " + percent + "%. Give one of these.");
        }
        return doubts;
    }

    private static String text(Arguments arguments, Option option) {
        return arguments.get(option).map(Argument::text).orElse("");
    }

    private static void configure(InverseSolver.Builder builder, Option option, Argument argument) {
        argument.read(text -> {
            Properties setting = new Properties();
            setting.setProperty(option.key(), text);
            return builder.configure(setting);
        });
    }
}
