package org.invloc.api.spi;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Numbers;
import org.invloc.api.OptionType;

/**
 * The values that the user gave. Each getter throws {@link InvalidInputException} for a missing or unfit value; a
 * provider that reads them in its {@code supports} method has them refused before any solving.
 */
public final class Parameters {
    private final Map<String, String> values;

    private Parameters(Map<String, String> values) {
        this.values = Map.copyOf(values);
    }

    /** Copies values by key. */
    public static Parameters of(Map<String, String> values) {
        return new Parameters(values);
    }

    /** Returns the value as typed, or the default. */
    public String text(Parameter parameter) {
        String value = values.get(parameter.key());
        if (value != null) {
            return value;
        }
        return parameter
                .fallback()
                .orElseThrow(() -> new InvalidInputException("The parameter \"" + parameter.key()
                        + "\" (" + parameter.description() + ") is missing. Give it with "
                        + (parameter.key().equals("radius") ? "`radius R` or " : "") + "`set " + parameter.key()
                        + "=VALUE`."));
    }

    /** Returns the value, which must be one of the choices. */
    public String choice(Parameter parameter, List<String> choices) {
        String value = text(parameter);
        if (!choices.contains(value)) {
            throw unfit(parameter, "one of " + String.join(", ", choices));
        }
        return value;
    }

    /** Returns the value, which must be a number. */
    public double number(Parameter parameter) {
        double value;
        try {
            value = new BigDecimal(text(parameter).strip()).doubleValue();
        } catch (NumberFormatException e) {
            throw unfit(parameter, "a number such as 2.5");
        }
        if (Math.abs(value) > Clients.LARGEST_NUMBER) {
            throw unfit(parameter, "a number of at most " + Numbers.brief(Clients.LARGEST_NUMBER));
        }
        return value;
    }

    /** Returns the value, which must be a number above zero. */
    public double positive(Parameter parameter) {
        double value = number(parameter);
        if (value <= 0) {
            throw unfit(parameter, "a number above zero");
        }
        return value;
    }

    /** Returns the value, which must be a share above zero and at most one, written as 0.95 or 95%. */
    public double share(Parameter parameter) {
        String remedy = "a share above zero and at most 100%, such as 95% or 0.95";
        double value;
        try {
            value = OptionType.decimalOrPercentage(text(parameter));
        } catch (NumberFormatException e) {
            throw unfit(parameter, remedy);
        }
        if (value <= 0 || value > 1) {
            throw unfit(parameter, remedy);
        }
        return value;
    }

    private InvalidInputException unfit(Parameter parameter, String remedy) {
        return new InvalidInputException(
                "The parameter \"" + parameter.key() + "\" is \"" + text(parameter) + "\". Give " + remedy + ".");
    }

    /** Returns a summary for logs, whose form may change. */
    @Override
    public String toString() {
        return new TreeMap<>(values).toString();
    }
}
