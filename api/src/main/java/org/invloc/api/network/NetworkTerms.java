package org.invloc.api.network;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.invloc.api.Assignment;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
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
    private final SetRules rules;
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
        rules = SetRules.ofAnySize(network.candidates());
        rate = clients.attachment(OpeningCosts.class).orElseThrow().rate();
        freeToOpen = objective.scoring(under(Values.filled(ofSites.clients().size(), 0)));
    }

    /** Refuses a target that breaks the rules for a set, has no rival, or cannot serve the clients. */
    void checkTarget(SiteSet target) {
        rules.checkTarget(target);
        transport(target);
    }

    /** Returns the score of any set, which is infinite if the set breaks the rules or cannot serve the clients. */
    double scoreIfAllowed(SiteSet set, Values costs) {
        return rules.allow(set) ? knownTransport(set) + sum(set, costs) : Double.POSITIVE_INFINITY;
    }

    /** Returns who is served from where, if the objective tells. */
    Optional<Assignment> assignment(SiteSet set) {
        return freeToOpen.details(set).stream()
                .filter(Assignment.class::isInstance)
                .map(Assignment.class::cast)
                .findFirst();
    }

    int clients() {
        return demand.size();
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

    /** An objective says what a set lacks when it is asked to describe it. */
    private double transport(SiteSet set) {
        double known = knownTransport(set);
        return Double.isFinite(known) ? known : freeToOpen.describe(set, demand).value();
    }

    private double knownTransport(SiteSet set) {
        return transports.computeIfAbsent(set, unseen -> {
            try {
                return freeToOpen.score(set, demand);
            } catch (InvalidInputException cannotServe) {
                return Double.POSITIVE_INFINITY;
            }
        });
    }

    private Problem under(Values costs) {
        return network.with(new OpeningCosts(costs, rate));
    }
}
