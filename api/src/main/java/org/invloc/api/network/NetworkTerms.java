package org.invloc.api.network;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.invloc.api.Clients;
import org.invloc.api.OpeningCosts;
import org.invloc.api.Score;
import org.invloc.api.SetRules;
import org.invloc.api.SiteSet;
import org.invloc.api.Values;
import org.invloc.api.spi.Objective;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Rival;
import org.invloc.api.spi.Scoring;
import org.invloc.api.spi.Subproblem;
import org.invloc.api.spi.SubproblemSolver;
import org.invloc.api.spi.Terms;
import org.invloc.api.spi.Ties;

/**
 * A network's score as a sum over its sites: Σ (opening cost of j)·[j ∈ S] + transport(S). The transport is what the
 * chosen objective scores where opening is free.
 */
final class NetworkTerms implements Terms<SiteSet>, Scoring<SiteSet> {
    private final Objective<SiteSet> objective;
    private final Problem network;
    private final Values demand;
    private final double rate;
    private final Scoring<SiteSet> freeToOpen;
    private final Map<SiteSet, Double> transports = new HashMap<>();

    NetworkTerms(Objective<SiteSet> objective, Problem ofSites) {
        this.objective = objective;
        Clients clients = ofSites.clients()
                .attachment(VariedOpeningCosts.class)
                .orElseThrow()
                .original();
        network = Problem.of(ofSites.setup().with(objective), clients, ofSites.deadline())
                .withProgress(ofSites::progress);
        demand = clients.weights();
        rate = clients.attachment(OpeningCosts.class).orElseThrow().rate();
        freeToOpen = objective.scoring(under(Values.filled(ofSites.clients().size(), 0)));
    }

    /** Refuses a target that breaks the rules for a set, has no rival, or cannot serve the clients. */
    void checkTarget(SiteSet target) {
        SetRules.ofAnySize(network.candidates()).checkTarget(target);
        transport(target);
    }

    /** Opens the ordinary forward problem under other opening costs, and searches it under the clients' weights. */
    Rival<SiteSet> search(
            SubproblemSolver<SiteSet> solver,
            Values costs,
            BiFunction<Subproblem<SiteSet>, Values, Rival<SiteSet>> search) {
        Problem changed = under(costs);
        return search.apply(solver.open(changed, objective.scoring(changed)), demand);
    }

    @Override
    public double value(int site, SiteSet set) {
        return set.contains(site) ? 1 : 0;
    }

    @Override
    public Optional<ToDoubleFunction<SiteSet>> constant() {
        return Optional.of(this::transport);
    }

    @Override
    public double resolution(Ties ties) {
        return 0;
    }

    @Override
    public double score(SiteSet set, Values costs) {
        return total(set, costs);
    }

    @Override
    public Score describe(SiteSet set, Values costs) {
        return new Score(freeToOpen.describe(set, demand).label(), score(set, costs));
    }

    @Override
    public boolean hasConstant() {
        return true;
    }

    @Override
    public double separation(SiteSet one, SiteSet other) {
        return freeToOpen.separation(one, other);
    }

    private double transport(SiteSet set) {
        return transports.computeIfAbsent(set, unseen -> {
            double score = freeToOpen.score(set, demand);
            // An objective says what a set lacks when it is asked to describe it.
            return Double.isFinite(score)
                    ? score
                    : freeToOpen.describe(set, demand).value();
        });
    }

    private Problem under(Values costs) {
        return network.with(new OpeningCosts(costs, rate));
    }
}
