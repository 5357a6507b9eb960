package org.invloc.internal.core.planning;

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
import org.invloc.api.StoppingRule;
import org.invloc.internal.api.Spelling;

/** Reads settings from text, under the names that the command line and its settings files use. */
public final class TextSettings {
    static final List<String> KEYS = List.of(
            "objective",
            "norm",
            "subproblem",
            "master",
            "cost",
            "relative",
            "keep-total",
            "within",
            "budget",
            "method",
            "stop",
            "epsilon",
            "time-limit",
            "max-iterations");

    private TextSettings() {}

    /** Applies one setting. A key that is none of the solver's own is a provider's parameter. */
    public static void apply(SettingsDraft draft, String key, String value) {
        switch (key) {
            case "objective" -> draft.objective(value);
            case "norm" -> draft.norm(value);
            case "subproblem" -> draft.subproblem(value);
            case "master" -> draft.master(value);
            case "cost" -> draft.cost(constant(key, value, ChangeCost.values()));
            case "relative" -> draft.relative(constant(key, value, new Boolean[] {true, false}));
            case "keep-total" -> draft.keepTotal(constant(key, value, new Boolean[] {true, false}));
            case "within" -> draft.within(share("The share for `within`", value), value);
            case "budget" -> budget(draft, value);
            case "method" -> draft.method(constant(key, value, Method.values()));
            case "stop" -> draft.stoppingRules(rules(value));
            case "epsilon" -> draft.epsilon(number(key, value, "a number"));
            case "time-limit" ->
                draft.timeLimit(Duration.ofNanos((long) Math.ceil(number(key, value, "a number of seconds") * 1e9)));
            case "max-iterations" -> draft.maxIterations(count(key, value));
            default -> draft.set(key, value);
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

    private static void budget(SettingsDraft draft, String value) {
        if (value.endsWith("%")) {
            draft.budgetAsShare(share("The budget", value));
        } else {
            draft.budget(number("budget", value, "a cost"));
        }
    }

    private static double share(String what, String value) {
        try {
            return value.endsWith("%")
                    ? new BigDecimal(value.substring(0, value.length() - 1).strip())
                            .scaleByPowerOfTen(-2)
                            .doubleValue()
                    : new BigDecimal(value).doubleValue();
        } catch (NumberFormatException | ArithmeticException e) {
            throw new InvalidInputException(
                    what + " is \"" + value + "\". Give one such as 5% or 0.05." + commaHint(value), e);
        }
    }

    private static double number(String key, String value, String wanted) {
        try {
            return new BigDecimal(value).doubleValue();
        } catch (NumberFormatException e) {
            throw new InvalidInputException(
                    "The " + key + " is \"" + value + "\". Give " + wanted + ", such as 0.5." + commaHint(value), e);
        }
    }

    private static String commaHint(String value) {
        return value.contains(",") ? " Write it without commas, and with a point as the decimal mark." : "";
    }

    private static int count(String key, String value) {
        try {
            return Integer.parseInt(value);
        } catch (NumberFormatException e) {
            throw new InvalidInputException("The " + key + " is \"" + value + "\". Give a whole number such as 50.", e);
        }
    }
}
