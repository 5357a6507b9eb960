package org.invloc.internal.cli.inputs;

import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.invloc.api.Clients;
import org.invloc.api.Heading;
import org.invloc.api.Mobility;
import org.invloc.api.Values;
import org.invloc.internal.cli.options.Argument;
import org.invloc.internal.cli.options.Arguments;
import org.invloc.internal.cli.options.Option;

/** The options that set one price or bound for all clients. They are read before the file, and applied after it. */
final class ClientOverrides {
    static final Set<Option> OF_WEIGHTS = EnumSet.range(Option.COST_INCREASE, Option.MAX_DECREASE);
    static final Set<Option> OF_MOVES = EnumSet.of(Option.MOVE_COST, Option.MAX_MOVE);

    /** A number, or a percentage of each client's weight. */
    private record Amount(double number, boolean percent) {
        Values of(Clients clients) {
            return percent
                    ? Values.generate(clients.size(), i -> clients.weight(i) * (number / 100))
                    : Values.filled(clients.size(), number);
        }
    }

    private final Map<Option, Amount> amounts = new EnumMap<>(Option.class);

    ClientOverrides(Arguments arguments) {
        for (Option option : Option.values()) {
            if (arguments.has(option) && (OF_WEIGHTS.contains(option) || OF_MOVES.contains(option))) {
                amounts.put(option, amount(option, arguments.get(option).orElseThrow()));
            }
        }
    }

    private static Amount amount(Option option, Argument argument) {
        String text = argument.text().strip();
        boolean takesShare = option == Option.MAX_INCREASE || option == Option.MAX_DECREASE;
        boolean bound = takesShare || option == Option.MAX_MOVE;
        if (bound && text.equals("none")) {
            return new Amount(Double.POSITIVE_INFINITY, false);
        }
        String remedy = takesShare
                ? "zero or more, a share such as 20%, or none"
                : bound ? "a distance of zero or more, or none" : "a price of zero or more";
        boolean percent = takesShare && text.endsWith("%");
        double number = argument.parse(percent ? text.substring(0, text.length() - 1) : text, remedy);
        if (number < 0) {
            throw argument.unfit(remedy);
        }
        return new Amount(number, percent);
    }

    Clients applyTo(Clients clients) {
        if (Collections.disjoint(amounts.keySet(), OF_WEIGHTS)) {
            return clients;
        }
        Clients.Builder builder = clients.toBuilder();
        column(Option.COST_INCREASE, clients).ifPresent(builder::costIncrease);
        column(Option.COST_DECREASE, clients).ifPresent(builder::costDecrease);
        column(Option.MAX_INCREASE, clients).ifPresent(builder::maxIncrease);
        column(Option.MAX_DECREASE, clients).ifPresent(builder::maxDecrease);
        return builder.build();
    }

    Mobility applyTo(Mobility read) {
        Optional<Values> prices = column(Option.MOVE_COST, read.clients());
        Optional<Values> bounds = column(Option.MAX_MOVE, read.clients());
        Mobility mobility = read;
        for (Heading heading : Heading.values()) {
            mobility = prices.isPresent() ? mobility.withPrices(heading, prices.get()) : mobility;
            mobility = bounds.isPresent() ? mobility.withBounds(heading, bounds.get()) : mobility;
        }
        return mobility;
    }

    private Optional<Values> column(Option option, Clients clients) {
        return Optional.ofNullable(amounts.get(option)).map(amount -> amount.of(clients));
    }
}
