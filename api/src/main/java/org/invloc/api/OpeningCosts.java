package org.invloc.api;

/**
 * What it costs to have each of the {@link Candidates} open. A set then scores rate × Σ weight × distance + Σ opening
 * cost, and may have any size unless the candidates have a {@linkplain Candidates.Builder#count count}.
 *
 * @param costs one for each candidate, in their order
 * @param rate the money for a unit of weight over a unit of distance
 */
public record OpeningCosts(Values costs, double rate) implements Attachment {
    /** Refuses a cost or a rate that is negative or not finite. */
    public OpeningCosts {
        for (int site = 0; site < costs.size(); site++) {
            require(costs.get(site), "The opening cost of candidate " + (site + 1));
        }
        require(rate, "The `rate`");
    }

    /** Returns these costs at a rate of 1. */
    public static OpeningCosts of(Values costs) {
        return new OpeningCosts(costs, 1);
    }

    /** Returns the cost of having all these sites open. */
    public double sumOver(SiteSet set) {
        int[] sites = set.indices();
        return Values.generate(sites.length, k -> costs.get(sites[k])).sum();
    }

    @Override
    public String description() {
        return "opening costs";
    }

    private static void require(double number, String name) {
        if (!(number >= 0 && number <= Clients.LARGEST_NUMBER)) {
            throw new InvalidInputException(name + " is " + Numbers.brief(number) + ". Give a number from 0 to "
                    + Numbers.brief(Clients.LARGEST_NUMBER) + ".");
        }
    }
}
