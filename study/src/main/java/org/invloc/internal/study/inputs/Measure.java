package org.invloc.internal.study.inputs;

import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.DistanceUnit;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Numbers;
import org.invloc.api.OptionType;
import org.jspecify.annotations.Nullable;

/** A distance as a user writes it: a number, which may have a unit after it. */
public record Measure(double number, @Nullable DistanceUnit unit) {
    static final OptionType<Measure> TYPE = new OptionType<>(
            OptionType.Kind.NUMBER,
            "D",
            "a distance of zero or more, such as 60, 250mi or 45min",
            Measure::parse,
            measure -> measure.number >= 0);

    private static final Pattern WITH_UNIT =
            Pattern.compile("\\s*([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)\\s*(\\p{L}+)\\s*");

    /** Tells whether text is a number with a word after it. */
    static boolean hasUnit(String text) {
        return WITH_UNIT.matcher(text).matches();
    }

    static Measure parse(String text) {
        Matcher parts = WITH_UNIT.matcher(text);
        if (!parts.matches()) {
            return new Measure(OptionType.decimal(text), null);
        }
        DistanceUnit unit = DistanceUnit.named(parts.group(2))
                .orElseThrow(() -> new InvalidInputException("\"" + text + "\" has an unknown unit. Give "
                        + symbols(any -> true) + ", or the number alone."));
        return new Measure(OptionType.decimal(parts.group(1)), unit);
    }

    /** Returns the number in the unit of these clients' distances under a norm. */
    double inUnitOf(Clients clients, String norm) {
        if (unit == null) {
            return number;
        }
        String given = Numbers.brief(number, 15) + " " + unit.symbol() + " cannot be converted, since ";
        DistanceUnit known = DistanceUnit.of(clients, norm)
                .orElseThrow(() -> new InvalidInputException(given + whyUnknown(clients, norm)));
        if (known.isTime() != unit.isTime()) {
            throw new InvalidInputException(given + "the distances are " + (known.isTime() ? "times" : "lengths")
                    + ", in " + known.symbol() + ". Give it in " + symbols(other -> other.isTime() == known.isTime())
                    + ", or give a `matrix` of " + (unit.isTime() ? "times" : "lengths")
                    + (clients.isGeographic()
                            ? ", or `roads` with `by " + (unit.isTime() ? "time`." : "distance`.")
                            : "."));
        }
        return unit.convert(number, known);
    }

    private static String whyUnknown(Clients clients, String norm) {
        if (clients.attachment(Candidates.class).flatMap(Candidates::matrix).isPresent()) {
            return "the table of distances does not name its unit. Give the number alone, in that unit, or end the"
                    + " heading of a long table's distances with it, as in time_min.";
        }
        return clients.isGeographic() || clients.coordinateUnit().isPresent()
                ? "the norm \"" + norm + "\" has no known unit. Give the number alone, as that norm measures."
                : "the file does not say what x and y are measured in. Give the number alone, in their unit.";
    }

    private static String symbols(Predicate<DistanceUnit> fitting) {
        return Stream.of(DistanceUnit.values())
                .filter(fitting)
                .map(DistanceUnit::symbol)
                .collect(Collectors.joining(", "));
    }
}
