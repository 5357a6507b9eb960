package org.invloc.api;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Whether given weights are allowed and make the target optimal. It does not say that they are the cheapest. */
public final class Verdict implements Answer {
    private final Site target;
    private final double cost;
    private final List<String> objections;
    private final @Nullable Site betterSite;
    private final Provenance provenance;
    private final List<Warning> warnings;

    private Verdict(
            Site target,
            double cost,
            List<String> objections,
            @Nullable Site betterSite,
            Provenance provenance,
            List<Warning> warnings) {
        this.target = target;
        this.cost = cost;
        this.objections = List.copyOf(objections);
        this.betterSite = betterSite;
        this.provenance = provenance;
        this.warnings = List.copyOf(warnings);
    }

    /** Starts a verdict. The solver does this; embedders need it only in a test. */
    public static Verdict of(Site target, double cost, List<String> objections, Provenance provenance) {
        return new Verdict(target, cost, objections, null, provenance, List.of());
    }

    /** Returns this verdict with a site that beats the target. */
    public Verdict withBetterSite(Site site) {
        return new Verdict(target, cost, objections, site, provenance, warnings);
    }

    @Override
    public Verdict withWarnings(List<Warning> warnings) {
        return new Verdict(target, cost, objections, betterSite, provenance, warnings);
    }

    /** Returns the site that the weights were to make optimal. */
    public Site target() {
        return target;
    }

    /** Tells whether there is no objection. */
    public boolean isAccepted() {
        return objections.isEmpty();
    }

    /** Returns what changing today's weights into the given ones costs. */
    public double cost() {
        return cost;
    }

    /** Returns a sentence for each thing that is wrong: a broken bound or row, or a better site. */
    public List<String> objections() {
        return objections;
    }

    /** Returns the best site under the given weights, if that is not the target. */
    public Optional<Site> betterSite() {
        return Optional.ofNullable(betterSite);
    }

    @Override
    public Provenance provenance() {
        return provenance;
    }

    @Override
    public List<Warning> warnings() {
        return warnings;
    }

    /** Returns a summary for logs, whose form may change. */
    @Override
    public String toString() {
        return (isAccepted() ? "accepted" : "rejected " + objections) + ", cost " + Numbers.brief(cost);
    }
}
