package org.invloc.internal.study.inputs;

import org.invloc.api.Clients;
import org.invloc.api.OptionType;
import org.invloc.api.Values;

/** One price or bound for all clients: a number, or a share of each client's weight. */
public record Amount(double number, boolean isShare) {
    static final OptionType<Amount> PRICE = type("PRICE", "a price of zero or more", false, false);
    static final OptionType<Amount> DISTANCE_BOUND = type("BOUND", "a distance of zero or more, or none", true, false);
    static final OptionType<Amount> WEIGHT_BOUND =
            type("BOUND", "zero or more, a share such as 20%, or none", true, true);

    private static OptionType<Amount> type(String label, String remedy, boolean takesNone, boolean takesShare) {
        return new OptionType<>(
                OptionType.Kind.NUMBER,
                label,
                remedy,
                Amount::parse,
                amount -> amount.number >= 0
                        && (takesNone || Double.isFinite(amount.number))
                        && (takesShare || !amount.isShare));
    }

    private static Amount parse(String text) {
        if (text.strip().equals("none")) {
            return new Amount(Double.POSITIVE_INFINITY, false);
        }
        return new Amount(OptionType.decimalOrPercentage(text), OptionType.isPercentage(text));
    }

    /** Returns its value for each client. */
    public Values of(Clients clients) {
        return isShare
                ? Values.generate(clients.size(), i -> clients.weight(i) * number)
                : Values.filled(clients.size(), number);
    }
}
