package org.invloc.internal.sites.capacity;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.invloc.api.Candidates;
import org.invloc.api.LimitReachedException;
import org.invloc.api.NoSetException;
import org.invloc.api.SetRules;
import org.invloc.api.SiteSet;
import org.invloc.api.Values;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Rival;
import org.invloc.api.spi.Subproblem;
import org.invloc.internal.sites.capacity.bound.SiteSelection;
import org.invloc.internal.sites.capacity.model.Allocation;
import org.invloc.internal.sites.capacity.model.Decisions;
import org.invloc.internal.sites.capacity.model.Links;
import org.invloc.internal.sites.capacity.model.SiteRules;
import org.invloc.internal.sites.capacity.model.SupplyNetwork;
import org.invloc.internal.sites.capacity.model.Transportation;
import org.invloc.internal.sites.capacity.search.NetworkSearch;
import org.invloc.internal.sites.progress.Progress;

/**
 * Puts the forward problem under capacities to {@link NetworkSearch}, once it has refused what plainly lacks capacity.
 * A challenge starts from the target, and ends at the first set that clearly beats it.
 */
final class CapacitySubproblem implements Subproblem<SiteSet> {
    /** A smaller lead might give no row that the loop counts as broken, so it takes a proof that none is greater. */
    private static final double CLEAR_LEAD = 1e-6;

    private final CapacityProblem task;
    private final Problem problem;
    private final Candidates candidates;
    private final SetRules rules;
    private final CapacityScoring scoring;

    CapacitySubproblem(CapacityProblem task, CapacityScoring scoring) {
        this.task = task;
        this.scoring = scoring;
        problem = task.problem();
        candidates = task.candidates();
        rules = task.rules();
    }

    @Override
    public Rival<SiteSet> best(Values weights) {
        return run(start(weights), weights, Double.NEGATIVE_INFINITY);
    }

    @Override
    public Rival<SiteSet> challenge(SiteSet target, Values weights, double share) {
        NetworkSearch search = start(weights);
        if (rules.allow(target)) {
            scoring.allocation(target, weights).ifPresent(search::offer);
        }
        return run(search, weights, scoring.score(target, weights) / ((1 + share) * (1 + CLEAR_LEAD)));
    }

    private NetworkSearch start(Values weights) {
        SupplyNetwork network = task.network(weights);
        Decisions decisions = task.decisions();
        SiteRules plainRules = SiteRules.of(rules);
        int[] roomiest = new SiteSelection(network, plainRules, decisions).roomiest();
        Shortage ofAll = new Shortage(problem.clients(), network, "The candidate sites", "add candidates");
        Shortage ofLargest = new Shortage(
                problem.clients(),
                network,
                "The " + (rules.most() == 1 ? "site" : rules.most() + " sites") + " with the most room",
                "the `count`");
        Links links = task.links(decisions, problem.deadline());
        refuse(ofAll.inTotal(decisions.usable())
                .or(() -> ofLargest.inTotal(roomiest))
                .or(() -> ofAll.forOneClient(links)));
        Transportation fromAll = Transportation.solve(network, links, decisions.usable(), problem.deadline());
        refuse(ofAll.withinReach(fromAll));
        return new NetworkSearch(network, plainRules, links, decisions, fromAll, problem);
    }

    /** Searches until the best set is proved, if only within the gap, one is found whose value is below what suffices, or time is up. */
    private Rival<SiteSet> run(NetworkSearch search, Values weights, double suffices) {
        Progress progress = new Progress(problem);
        try {
            while (search.step()) {
                double value = search.best().map(Allocation::value).orElse(Double.POSITIVE_INFINITY);
                if (value < suffices) {
                    return Rival.unproved(
                            SiteSet.of(candidates, search.best().orElseThrow().sites()));
                }
                double bound = search.bound();
                if (bound < value && problem.gap().isMet(value, bound)) {
                    return Rival.near(remembered(search.best().orElseThrow(), weights), scoring.scoreOf(bound));
                }
                progress.report(value, bound);
            }
        } catch (LimitReachedException e) {
            return Rival.stopped(
                    remembered(search.best().orElseThrow(() -> e), weights), scoring.scoreOf(search.bound()));
        }
        return Rival.global(remembered(search.best().orElseThrow(() -> nothingFits(weights)), weights));
    }

    private SiteSet remembered(Allocation found, Values weights) {
        Allocation lean = hasCount() ? found : withoutIdleSites(found, weights);
        SiteSet set = SiteSet.of(candidates, lean.sites());
        scoring.remember(set, weights, lean);
        return set;
    }

    /** The search opens every site that costs nothing, but a new one that serves nobody is no advice. */
    private Allocation withoutIdleSites(Allocation found, Values weights) {
        BitSet serving = new BitSet();
        found.parts().forEach(parts -> parts.forEach(part -> serving.set(part.site())));
        int[] sites = Arrays.stream(found.sites())
                .filter(site -> serving.get(site)
                        || candidates.fixed().contains(site)
                        || candidates.existing().contains(site))
                .toArray();
        return new Allocation(task.network(weights), sites, found.parts());
    }

    private NoSetException nothingFits(Values weights) {
        return new NoSetException("No " + rules + " can serve every client within its capacities. Raise the `capacity`"
                + (hasCount() ? " or the `count`" : "")
                + (task.network(weights).isSingleSource() ? ", or leave out `single-source`." : "."));
    }

    private boolean hasCount() {
        return rules.fewest() == rules.most();
    }

    private static void refuse(Optional<String> shortage) {
        if (shortage.isPresent()) {
            throw new NoSetException(shortage.get());
        }
    }
}
