package org.invloc.internal.sites.capacity;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.invloc.api.Assignment;
import org.invloc.api.Detail;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Score;
import org.invloc.api.SiteSet;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Scoring;
import org.invloc.api.spi.Subproblem;
import org.invloc.internal.sites.capacity.model.Allocation;
import org.invloc.internal.sites.capacity.model.Decisions;
import org.invloc.internal.sites.capacity.model.Links;
import org.invloc.internal.sites.capacity.model.SupplyNetwork;
import org.invloc.internal.sites.capacity.model.Transportation;
import org.invloc.internal.sites.capacity.search.NetworkSearch;

/**
 * Scores a set by its cheapest transport within the capacities, plus its opening costs. A set that cannot serve all
 * clients scores infinity, and is refused wherever the user would be told of it.
 */
public final class CapacityScoring implements Scoring<SiteSet> {
    private record Asked(SiteSet set, Values weights) {}

    private final CapacityProblem task;

    /** Kept, since with whole clients each is a search of its own. */
    private final Map<Asked, Optional<Allocation>> known = new HashMap<>();

    public CapacityScoring(Problem problem) {
        task = new CapacityProblem(problem);
    }

    /** Returns the refusal of any question that changes the weights. */
    public static InvalidInputException weightsCannotVary() {
        return new InvalidInputException("The weights cannot vary under capacities, since a change of weight also"
                + " changes who is served from where. Use `vary opening-costs`, or drop the capacities with"
                + " `capacity none`.");
    }

    /** Returns the search for the best set, which shares what it learns with this scoring. */
    public Subproblem<SiteSet> subproblem() {
        return new CapacitySubproblem(task, this);
    }

    @Override
    public double score(SiteSet set, Values weights) {
        return allocation(set, weights).map(Allocation::value).orElse(Double.POSITIVE_INFINITY);
    }

    @Override
    public Score describe(SiteSet set, Values weights) {
        return scoreOf(feasible(set, weights).value());
    }

    @Override
    public boolean hasConstant() {
        return task.hasOpeningCosts();
    }

    /** Counts the sites that would close, or those that would open if they are more. */
    @Override
    public double separation(SiteSet one, SiteSet other) {
        return Math.max(one.without(other).size(), other.without(one).size());
    }

    /** Tells who is served from where under today's weights. */
    @Override
    public List<Detail> details(SiteSet set) {
        return List.of(Assignment.ofParts(
                set, feasible(set, task.problem().clients().weights()).parts()));
    }

    Score scoreOf(double value) {
        return new Score(task.hasOpeningCosts() ? "total cost" : "total weighted distance", value);
    }

    /** Takes the best allocation of a set from a search that has proved it, or after which there is no time to. */
    void remember(SiteSet set, Values weights, Allocation allocation) {
        known.putIfAbsent(new Asked(set, weights), Optional.of(allocation));
    }

    Optional<Allocation> allocation(SiteSet set, Values weights) {
        if (!set.candidates().ids().equals(task.candidates().ids())) {
            throw new InvalidInputException(
                    "The set " + set + " was chosen from other candidates than the clients'. Select it from theirs.");
        }
        return known.computeIfAbsent(
                new Asked(set, weights),
                asked -> NetworkSearch.allocate(task.network(weights), linksOf(set), set.indices(), task.problem()));
    }

    private Allocation feasible(SiteSet set, Values weights) {
        return allocation(set, weights).orElseThrow(() -> new InvalidInputException(shortage(set, weights)));
    }

    private String shortage(SiteSet set, Values weights) {
        SupplyNetwork network = task.network(weights);
        Links links = linksOf(set);
        Shortage shortage = new Shortage(task.problem().clients(), network, "The sites " + set, "choose other sites");
        return shortage.inTotal(set.indices())
                .or(() -> shortage.forOneClient(links))
                .or(() -> shortage.withinReach(Transportation.solve(network, links, set.indices(), Deadline.none())))
                .orElse("The clients do not fit whole into the capacities of " + set
                        + ". Raise the `capacity`, or leave out `single-source`.");
    }

    private Links linksOf(SiteSet set) {
        return task.links(Decisions.exactly(set.indices()), Deadline.none());
    }
}
