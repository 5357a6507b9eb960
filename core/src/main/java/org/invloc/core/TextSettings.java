package org.invloc.core;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.invloc.api.ChangeCost;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Method;
import org.invloc.internal.api.Spelling;

/** Reads the builder's settings from text. */
final class TextSettings {
    static final List<String> KEYS = List.of(
            "objective",
            "norm",
            "subproblem",
            "master",
            "cost",
            "keep-total",
            "method",
            "stop",
            "epsilon",
            "time-limit",
            "max-iterations");

    private TextSettings() {}

    static void apply(InverseSolver.Builder builder, String key, String value) {
        switch (key) {
            case "objective" -> builder.objective(value);
            case "norm" -> builder.norm(value);
            case "subproblem" -> builder.subproblem(value);
            case "master" -> builder.master(value);
            case "cost" -> builder.cost(constant(key, value, ChangeCost.values()));
            case "keep-total" -> builder.keepTotal(constant(key, value, new Boolean[] {true, false}));
            case "method" -> builder.method(constant(key, value, Method.values()));
            case "stop" -> builder.stoppingRules(rules(value));
            case "epsilon" -> builder.epsilon(number(key, value, "a number"));
            case "time-limit" ->
                builder.timeLimit(Duration.ofNanos((long) Math.ceil(number(key, value, "a number of seconds") * 1e9)));
            case "max-iterations" -> builder.maxIterations(count(key, value));
            default -> builder.set(key, value);
        }
    }

    private static Set<StoppingRule> rules(String value) {
        Set<StoppingRule> rules = EnumSet.noneOf(StoppingRule.class);
        for (String name : value.split(",", -1)) {
            rules.add(constant("stopping rule", name.strip(), StoppingRule.values()));
        }
        return rules;
    }

    private static <T> T constant(String what, String value, T[] constants) {
        List<String> names = new ArrayList<>();
        for (T constant : constants) {
            if (constant.toString().equalsIgnoreCase(value)) {
                return constant;
            }
            names.add(constant.toString().toLowerCase(Locale.ROOT));
        }
        throw new InvalidInputException(Spelling.unknown(what, value, names));
    }

    private static double number(String key, String value, String wanted) {
        try {
            return new BigDecimal(value).doubleValue();
        } catch (NumberFormatException e) {
            throw new InvalidInputException(
                    "The " + key + " is \"" + value + "\". Give " + wanted + ", such as 0.5.", e);
        }
    }

    private static int count(String key, String value) {
        try {
            return Integer.parseInt(value);
        } catch (NumberFormatException e) {
            throw new InvalidInputException("The " + key + " is \"" + value + "\". Give a whole number such as 50.", e);
        }
    }
}
