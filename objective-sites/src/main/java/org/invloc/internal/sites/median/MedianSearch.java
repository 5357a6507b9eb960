package org.invloc.internal.sites.median;

import java.util.Arrays;
import java.util.function.Predicate;
import org.invloc.api.DistancesToSites;
import org.invloc.api.InvalidInputException;
import org.invloc.api.LimitReachedException;
import org.invloc.api.NearSites;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.api.passes.Chunks;
import org.invloc.internal.sites.relaxation.CostLists;
import org.invloc.internal.sites.relaxation.SiteChoice;
import org.invloc.internal.sites.relaxation.SiteStates;
import org.invloc.internal.sites.search.Incumbent;

/**
 * Finds the set S with the least Σ fⱼ + Σᵢ min cᵢⱼ over j in S, among those that meet a quota, such as p sites. It proves
 * that in stages that each cost more than the last:
 *
 * <ol>
 *   <li>swaps from the given start;
 *   <li>subgradient steps on the Lagrangian bound, with swaps from the sets that it chooses, and fixing by reduced
 *       cost, which mostly leaves a small part of the sites;
 *   <li>for many sites, a proof in parts; otherwise branch and bound, by further steps or by a simplex whose
 *       multipliers are exact to rounding.
 * </ol>
 *
 * <p>A client matters only to the sites nearer than its multiplier, so it lists little more than those. For few sites
 * among many candidates even those are too many: the stages then run on a sample, which takes in the candidates that
 * the multipliers favour until it holds all that are not ruled out. Lists and multipliers are kept for the next search.
 *
 * <p>The swaps are priced as by Resende and Werneck (Annals of Operations Research 150, 2007), and the steps are those
 * of the volume algorithm (Barahona and Anbil, Mathematical Programming 87, 2000).
 *
 * <p>The problem is NP-hard, so the last stage may take exponential time. Sets that tie with the best need no
 * enumeration, since the simplex's bound meets their value. Not thread-safe.
 */
public final class MedianSearch {
    private final SampledNetwork network;
    private final double[] nearest;

    /** The last search's multipliers for a weight of one, or NaN. */
    private final double[] unitMultipliers;

    /** Takes the sets to choose from, and the sites that each of them has or lacks. There must be one. */
    public MedianSearch(DistancesToSites distances, SiteChoice choice, SiteStates ruled, Deadline deadline) {
        this(new SampledNetwork(distances, choice, ruled, SearchSizes.USUAL, deadline));
    }

    MedianSearch(SampledNetwork network) {
        this.network = network;
        nearest = new double[network.distances.clients()];
        SiteSample allowed = network.sample(network.ruled(), site -> true);
        Chunks.run(nearest.length, NearLists.CHUNK, (from, to) -> {
            for (int i = from; i < to; i++) {
                network.deadline.check();
                NearSites first = allowed.nearest(i, 1);
                nearest[i] = first.size() == 0 ? Double.POSITIVE_INFINITY : first.distance(0);
            }
        });
        unitMultipliers = new double[nearest.length];
        Arrays.fill(unitMultipliers, Double.NaN);
    }

    /** Returns a client's distance to the nearest site that a set may have. Its term there must be finite. */
    public double nearest(int client) {
        return nearest[client];
    }

    /**
     * Searches until the best set is proved, a set suffices, or the deadline passes. A set that leaves a client at an
     * infinite term is not admissible. Values leave out what each client pays at its {@link #nearest} site.
     *
     * @param start some sites to start from
     * @param suffices asked often whether the search may end without a proof
     * @throws InvalidInputException if the lists outgrow their limit
     */
    public Incumbent run(CostMapping terms, Values weights, int[] start, Predicate<Incumbent> suffices) {
        RootSearch search = new RootSearch(network, new ClientCosts(terms, weights, nearest), suffices);
        try {
            search.run(start, unitMultipliers);
            return search.incumbent();
        } catch (LimitReachedException e) {
            return search.incumbent();
        }
    }

    /** Returns lists for swaps near a set. They may lack sites, and charge a far client less than it pays. */
    public CostLists listsAround(CostMapping terms, Values weights, int[] set) {
        ClientCosts costs = new ClientCosts(terms, weights, nearest);
        return new RootSearch(network, costs, incumbent -> false).listsAround(set);
    }
}
