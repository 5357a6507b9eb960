package org.invloc.internal.sites.search;

import java.util.function.Predicate;
import org.invloc.api.LimitReachedException;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.sites.relaxation.CostLists;

/**
 * Finds the set S with the least Σ fⱼ + Σᵢ min cᵢⱼ over j in S, among those that meet a quota, such as p sites. It proves
 * that in stages that each cost more than the last:
 *
 * <ol>
 *   <li>swaps from the given start;
 *   <li>subgradient steps on the Lagrangian bound, with swaps from the sets that it chooses, and fixing by reduced
 *       cost, which mostly leaves a small part of the sites;
 *   <li>branch and bound among those, by further steps or by a simplex whose multipliers are exact to rounding.
 * </ol>
 *
 * <p>The swaps are priced as by Resende and Werneck (Annals of Operations Research 150, 2007), and the steps are those
 * of the volume algorithm (Barahona and Anbil, Mathematical Programming 87, 2000).
 *
 * <p>The problem is NP-hard, so the last stage may take exponential time. Sets that tie with the best need no
 * enumeration, since the simplex's bound meets their value. Clients that cost nothing, sites that serve nobody and a p
 * of zero or of all sites need no special care.
 */
public final class MedianSearch {
    private MedianSearch() {}

    /**
     * Searches under weights, from sites in the numbers of the unrestricted problem. A set that leaves a client at an
     * infinite cost is not {@linkplain Incumbent#isAdmissible admissible}.
     */
    public static Incumbent runWeighted(
            CostLists lists, Values weights, int[] start, Deadline deadline, Predicate<Incumbent> suffices) {
        // A set that strands a client pays a penalty above the value of any set that does not.
        double admissible = lists.valueWithoutPenalty(weights);
        return run(
                lists.weighted(weights, 2 * admissible), lists.choice().local(start), admissible, deadline, suffices);
    }

    /**
     * Searches until the best set is proved, a set suffices, or the deadline passes.
     *
     * @param lists the problem, with finite caps and no negative cost
     * @param start a set that meets the quota, or none
     * @param admissible a value above which a set is of no use
     * @param deadline when to stop
     * @param suffices asked often whether the search may end without a proof
     * @throws LimitReachedException if the deadline passes before there is any set
     */
    static Incumbent run(
            CostLists lists, int[] start, double admissible, Deadline deadline, Predicate<Incumbent> suffices) {
        SwapSearch swaps = new SwapSearch(lists, deadline);
        int[] first = swaps.improved(swaps.completed(start));
        Incumbent incumbent = new Incumbent(lists, first, admissible, deadline, suffices);
        try {
            SubgradientTree.search(lists, first, incumbent);
            incumbent.finish();
            return incumbent;
        } catch (LimitReachedException e) {
            return incumbent;
        }
    }
}
