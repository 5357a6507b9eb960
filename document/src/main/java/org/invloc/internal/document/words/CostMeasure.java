package org.invloc.internal.document.words;

import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.Provenance;
import org.invloc.document.AnswerContext;

/**
 * What a cost means to the reader. Where no price was given it is no money, but the weight that is shifted or the
 * largest change of one weight.
 *
 * @param label names it in a figure or a column
 * @param verb leads up to an amount in a sentence
 * @param unit follows the amount
 * @param isShare whether amounts are percentages
 */
public record CostMeasure(String label, String verb, String unit, boolean isShare) {
    public static final CostMeasure PRICE = new CostMeasure("Cost", "costs", "", false);

    /** Returns the measure of a change of weights. */
    public static CostMeasure of(Provenance provenance, AnswerContext context) {
        Clients clients = context.clients();
        if (IntStream.range(0, clients.size())
                .anyMatch(i -> clients.costIncrease(i) != 1 || clients.costDecrease(i) != 1)) {
            return PRICE;
        }
        return switch (provenance.cost()) {
            case LINEAR ->
                provenance.isRelative()
                        ? PRICE
                        : new CostMeasure("Total change", "shifts", " of " + Names.of(context.weightName()), false);
            case CHEBYSHEV ->
                new CostMeasure("Largest change", "needs a largest change of", "", provenance.isRelative());
            case HAMMING, QUADRATIC -> PRICE;
        };
    }

    /** Tells whether a client's part of the cost says more than its change does. */
    public boolean isPrice() {
        return equals(PRICE);
    }

    /** Spells a cost for a figure or a cell. */
    public String full(double cost) {
        return isShare ? Amounts.share(cost) : Amounts.full(cost);
    }

    /** Spells a cost for a sentence. */
    public String said(double cost) {
        return isShare ? Amounts.share(cost) : Amounts.said(cost);
    }

    /** Returns "1.21 million to 1.23 million", with enough digits to tell the ends apart. */
    public String span(double from, double to) {
        int digits = Amounts.digitsToTellApart(from, to);
        return isShare
                ? said(from) + " to " + said(to)
                : Amounts.said(from, digits) + " to " + Amounts.said(to, digits);
    }

    /** Returns "costs 72.7461", or "shifts 45.7 million of population". */
    public String takes(double cost) {
        return takes(said(cost));
    }

    /** Does the same for an amount that is spelled already, such as "at least 5". */
    public String takes(String amount) {
        return verb + " " + amount + unit;
    }
}
