package org.invloc.internal.cli.inputs;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.internal.cli.options.Argument;
import org.invloc.internal.cli.options.Arguments;
import org.invloc.internal.cli.options.Option;

/** The options that set one price or bound for all clients. They are read before the file, and applied after it. */
final class ClientOverrides {
    static final Set<Option> OPTIONS = EnumSet.range(Option.COST_INCREASE, Option.MAX_DECREASE);

    /** A number, or a percentage of each client's weight. */
    private record Amount(double number, boolean percent) {
        Values of(Clients clients) {
            return percent
                    ? Values.generate(clients.size(), i -> clients.weight(i) * (number / 100))
                    : Values.filled(clients.size(), number);
        }
    }

    private final Map<Option, Amount> amounts = new HashMap<>();

    ClientOverrides(Arguments arguments) {
        for (Option option : OPTIONS) {
            if (arguments.has(option)) {
                boolean bound = option == Option.MAX_INCREASE || option == Option.MAX_DECREASE;
                amounts.put(option, amount(arguments.get(option).orElseThrow(), bound));
            }
        }
    }

    private static Amount amount(Argument argument, boolean bound) {
        String text = argument.text().strip();
        if (bound && text.equals("none")) {
            return new Amount(Double.POSITIVE_INFINITY, false);
        }
        String remedy = bound ? "zero or more, a share such as 20%, or none" : "a price of zero or more";
        boolean percent = bound && text.endsWith("%");
        double number = argument.parse(percent ? text.substring(0, text.length() - 1) : text, remedy);
        if (number < 0) {
            throw argument.unfit(remedy);
        }
        return new Amount(number, percent);
    }

    Clients applyTo(Clients clients) {
        if (amounts.isEmpty()) {
            return clients;
        }
        Clients.Builder builder = clients.toBuilder();
        amounts.forEach((option, amount) -> {
            switch (option) {
                case COST_INCREASE -> builder.costIncrease(amount.of(clients));
                case COST_DECREASE -> builder.costDecrease(amount.of(clients));
                case MAX_INCREASE -> builder.maxIncrease(amount.of(clients));
                default -> builder.maxDecrease(amount.of(clients));
            }
        });
        return builder.build();
    }
}
