package org.invloc.api;

/**
 * The most weight that each of the {@link Candidates} may serve.
 *
 * @param limits one for each candidate, in their order; infinity for a site that has none
 * @param singleSource whether each client must be served from one site, as opposed to split among several
 */
public record Capacities(Values limits, boolean singleSource) implements Attachment {
    /** Refuses a limit that is negative or no number. */
    public Capacities {
        for (int site = 0; site < limits.size(); site++) {
            if (!(limits.get(site) >= 0)) {
                throw new InvalidInputException("The capacity of candidate " + (site + 1) + " is "
                        + Numbers.brief(limits.get(site)) + ". Give a number from 0 up.");
            }
        }
    }

    /** Returns these limits, under which a client may be split. */
    public static Capacities of(Values limits) {
        return new Capacities(limits, false);
    }

    @Override
    public String description() {
        return "capacities";
    }
}
