package org.invloc.integration;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.invloc.api.Attachment;
import org.invloc.api.Candidates;
import org.invloc.api.SiteSet;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Rival;
import org.invloc.api.spi.Scoring;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.Subproblem;
import org.invloc.api.spi.SubproblemSolver;
import org.invloc.api.spi.SumObjective;
import org.invloc.api.spi.Support;
import org.invloc.api.spi.Terms;

/** A sum with a constant: the distances to the nearest of any number of sites, and their rents. It tries every set. */
final class OpeningCosts extends SumObjective<SiteSet> implements SubproblemSolver<SiteSet> {
    private final double[] rents;

    OpeningCosts(double... rents) {
        this.rents = rents;
    }

    static List<SiteSet> allSets(Candidates candidates) {
        int count = candidates.ids().size();
        return IntStream.range(1, 1 << count)
                .mapToObj(bits -> IntStream.range(0, count).filter(site -> (bits >> site & 1) == 1))
                .map(sites -> SiteSet.of(candidates, sites.toArray()))
                .toList();
    }

    @Override
    public String id() {
        return "rents";
    }

    @Override
    public String description() {
        return "Transport and rents";
    }

    @Override
    public Class<SiteSet> siteType() {
        return SiteSet.class;
    }

    @Override
    public boolean reads(Attachment attachment) {
        return attachment instanceof Candidates;
    }

    @Override
    public Support supports(Setup setup) {
        return Support.yes();
    }

    @Override
    protected Terms<SiteSet> terms(Problem problem) {
        return new Terms<>() {
            @Override
            public double value(int client, SiteSet set) {
                return IntStream.of(set.indices())
                        .mapToDouble(site -> problem.distancesToSites().get(client, site))
                        .min()
                        .orElseThrow();
            }

            @Override
            public Optional<ToDoubleFunction<SiteSet>> constant() {
                return Optional.of(set -> IntStream.of(set.indices())
                        .mapToDouble(site -> rents[site])
                        .sum());
            }
        };
    }

    @Override
    public Subproblem<SiteSet> open(Problem problem, Scoring<SiteSet> scoring) {
        return weights -> Rival.global(allSets(problem.candidates()).stream()
                .min(Comparator.comparingDouble(set -> scoring.score(set, weights)))
                .orElseThrow());
    }
}
