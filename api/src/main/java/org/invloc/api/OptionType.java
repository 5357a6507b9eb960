package org.invloc.api;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.invloc.internal.api.Spelling;

/**
 * The values that an {@link Option} takes, and how they are written.
 *
 * @param kind how a help page or a schema shows it
 * @param label stands for a value in the help, such as {@code X,Y}
 * @param remedy says what would fit, after "Give"
 * @param parser throws an {@link IllegalArgumentException} for text that does not fit. The message of an {@link
 *     InvalidInputException} is shown in place of the remedy
 * @param range tells whether a value fits, be it parsed or given by a program
 */
public record OptionType<T>(Kind kind, String label, String remedy, Function<String, T> parser, Predicate<T> range) {
    /** The forms of a value. */
    public enum Kind {
        /** On or off; naming it turns it on. */
        SWITCH,
        /** A whole number. */
        WHOLE,
        /** A number, which may also be written as text, such as {@code 5%}. */
        NUMBER,
        /** Any other text. */
        TEXT,
        /** {@code KEY=VALUE}, where each key takes one value. */
        PAIR,
        /** The name of a file. */
        FILE
    }

    /** Returns a type that takes whatever its parser returns. */
    public static <T> OptionType<T> of(Kind kind, String label, String remedy, Function<String, T> parser) {
        return new OptionType<>(kind, label, remedy, parser, value -> true);
    }

    /** Returns the type of a switch, which is written {@code true} or {@code false}. */
    public static OptionType<Boolean> onOrOff() {
        return of(Kind.SWITCH, "", "true or false", text -> named("value", text, List.of(true, false)));
    }

    /** Returns the type of any text, which is taken as it is. */
    public static OptionType<String> text(String label) {
        return of(Kind.TEXT, label, "text", Function.identity());
    }

    /** Returns the type of a file's name. */
    public static OptionType<String> file(String label) {
        return new OptionType<>(Kind.FILE, label, "the name of a file", Function.identity(), name -> !name.isEmpty());
    }

    /** Returns the type of a {@linkplain #decimal decimal number} in a range. */
    public static OptionType<Double> number(String label, String remedy, DoublePredicate range) {
        return new OptionType<>(Kind.NUMBER, label, remedy, OptionType::decimal, range::test);
    }

    /** Returns the type of a whole number from the least one up. */
    public static OptionType<Integer> whole(String label, String remedy, int least) {
        return new OptionType<>(Kind.WHOLE, label, remedy, text -> Integer.valueOf(text.strip()), n -> n >= least);
    }

    /** Returns the type of a share from zero to the largest, written as {@code 5%} or as {@code 0.05}. */
    public static OptionType<Double> share(double largest) {
        String remedy = "zero or more, such as 5% or 0.05, and at most " + Numbers.brief(largest);
        return new OptionType<>(
                Kind.NUMBER, "SHARE", remedy, OptionType::decimalOrPercentage, s -> s >= 0 && s <= largest);
    }

    /** Returns the type of a constant, which is written as its name in any case. */
    public static <E extends Enum<E>> OptionType<E> oneOf(String label, Class<E> type) {
        return of(Kind.TEXT, label, "a name", text -> named("value", text, List.of(type.getEnumConstants())));
    }

    /** Returns the type of a key and its value, which are split at the first equals sign. */
    public static OptionType<Map.Entry<String, String>> pair(String label, String example) {
        return of(Kind.PAIR, label, label + ", as in " + example, text -> {
            int sign = text.indexOf('=');
            if (sign <= 0) {
                throw new IllegalArgumentException();
            }
            return Map.entry(
                    text.substring(0, sign).strip(), text.substring(sign + 1).strip());
        });
    }

    /**
     * Reads a plain decimal of at most {@link Clients#LARGEST_NUMBER}, for a parser. Java's own would also take NaN,
     * hexadecimal and a trailing d or f.
     */
    public static double decimal(String text) {
        return scaled(text, 0);
    }

    /** Reads a {@linkplain #decimal decimal} or a percentage, for a parser. */
    public static double decimalOrPercentage(String text) {
        return isPercentage(text) ? scaled(text.substring(0, text.lastIndexOf('%')), -2) : decimal(text);
    }

    /** Tells whether text ends in a percent sign. */
    public static boolean isPercentage(String text) {
        return text.strip().endsWith("%");
    }

    /** Reads one of some constants by its name in any case, for a parser. */
    static <T> T named(String what, String text, List<T> constants) {
        List<String> names = constants.stream()
                .map(constant -> constant.toString().toLowerCase(Locale.ROOT))
                .toList();
        int index = names.indexOf(text.strip().toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new InvalidInputException(Spelling.unknown(what, text.strip(), names));
        }
        return constants.get(index);
    }

    private static double scaled(String text, int powerOfTen) {
        double number =
                new BigDecimal(text.strip()).scaleByPowerOfTen(powerOfTen).doubleValue();
        if (Math.abs(number) > Clients.LARGEST_NUMBER) {
            throw new InvalidInputException("\"" + text + "\" is too large. Give numbers of at most "
                    + Numbers.brief(Clients.LARGEST_NUMBER) + ".");
        }
        return number;
    }
}
