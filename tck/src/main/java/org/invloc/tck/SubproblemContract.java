package org.invloc.tck;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.invloc.api.Clients;
import org.invloc.api.Site;
import org.invloc.api.Values;
import org.invloc.api.spi.Metric;
import org.invloc.api.spi.Objective;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Rival;
import org.invloc.api.spi.Scoring;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.Subproblem;
import org.invloc.api.spi.SubproblemSolver;
import org.junit.jupiter.api.Test;

/**
 * The contract of a {@link SubproblemSolver}: no site that brute force tries may beat one that it calls global, also
 * when clients coincide, lie in a line or weigh nothing.
 *
 * @param <S> the kind of site
 */
public abstract class SubproblemContract<S extends Site> extends ProviderContract<SubproblemSolver<S>> {
    private static final int SIZE = 7;
    private static final int SEEDS = 6;
    private static final double SHARE = 0.25;
    private static final double ACCURACY = 1e-8;

    /** For subclasses. */
    protected SubproblemContract() {
        super(SubproblemSolver.class);
    }

    /** Returns an objective that the solver supports. */
    protected abstract Objective<S> objective();

    /** Returns metrics by name, of which those supported are tested. By default they are l1, l2, l3 and linf. */
    protected Map<String, Metric> metrics() {
        return PlainNorm.ALL;
    }

    /**
     * Returns sample clients with whatever else the objective {@linkplain Objective#reads reads}, such as candidate sites.
     */
    protected Clients prepared(Clients clients) {
        return clients;
    }

    /** Returns sites all over the clients' area, and close round the given ones. The default knows points and lines. */
    protected List<S> trialSites(Clients clients, List<S> near) {
        return TrialSites.of(provider().siteType(), clients, near);
    }

    @Test
    final void noSiteBeatsAGlobalAnswer() {
        for (Problem problem : problems()) {
            Scoring<S> scoring = objective().scoring(problem);
            Subproblem<S> subproblem = provider().open(problem, scoring);
            for (Values weights : weightings(problem.clients())) {
                checkIfGlobal(subproblem.best(weights), problem, scoring, weights);
            }
        }
    }

    @Test
    final void aChallengeBeatsTheTargetOrFindsTheBest() {
        for (Problem problem : problems()) {
            Scoring<S> scoring = objective().scoring(problem);
            Subproblem<S> subproblem = provider().open(problem, scoring);
            Values weights = problem.clients().weights();
            List<S> sites = trialSites(problem.clients(), List.of());
            for (S target : List.of(sites.get(0), TrialSites.best(sites, scoring, weights))) {
                Rival<S> rival = subproblem.challenge(target, weights, 0);
                if (!(scoring.score(rival.site(), weights) < scoring.score(target, weights))) {
                    checkIfGlobal(rival, problem, scoring, weights);
                }
            }
        }
    }

    @Test
    final void aChallengeWithAShareExceedsItOrFindsTheBest() {
        for (Problem exact : problems()) {
            Problem problem = exact.withShare(SHARE);
            Scoring<S> scoring = objective().scoring(problem);
            Subproblem<S> subproblem = provider().open(problem, scoring);
            Values weights = problem.clients().weights();
            List<S> sites = trialSites(problem.clients(), List.of());
            for (S target : List.of(sites.get(0), sites.get(sites.size() / 2))) {
                Rival<S> rival = subproblem.challenge(target, weights, SHARE);
                if (scoring.gap(target, rival.site(), weights) <= SHARE) {
                    checkIfGlobal(rival, problem, scoring, weights);
                }
            }
        }
    }

    private void checkIfGlobal(Rival<S> rival, Problem problem, Scoring<S> scoring, Values weights) {
        double score = scoring.score(rival.site(), weights);
        assertThat(score).as("the score of %s", rival.site()).isFinite();
        if (rival.isGlobal()) {
            S best = TrialSites.best(trialSites(problem.clients(), List.of(rival.site())), scoring, weights);
            assertThat(score - ACCURACY * (Math.abs(score) + weights.sum()))
                    .as(
                            "the score of %s against %s, under %s",
                            rival.site(), best, problem.setup().norm())
                    .isLessThanOrEqualTo(scoring.score(best, weights));
        }
    }

    @Override
    final Object sampleAnswer(SubproblemSolver<S> provider) {
        Problem problem = problems().get(0);
        Subproblem<S> subproblem = provider.open(problem, objective().scoring(problem));
        S site = subproblem.best(problem.clients().weights()).site();
        // A site without coordinates, such as a set of candidates, is known by its name.
        return site.coordinates().size() > 0
                ? site.coordinates()
                : problem.clients().nameOf(site);
    }

    /** Returns today's weights, then with half of them zero, then all zero. */
    private static List<Values> weightings(Clients clients) {
        return List.of(
                clients.weights(),
                Values.generate(clients.size(), i -> i % 2 == 0 ? clients.weight(i) : 0),
                Values.filled(clients.size(), 0));
    }

    private List<Problem> problems() {
        List<Problem> problems = new ArrayList<>();
        for (Setup setup : Samples.setups(objective(), metrics(), parameters())) {
            if (provider().supports(setup).refusal().isEmpty()) {
                shapes().forEach(clients -> problems.add(Samples.problem(setup, clients, this::prepared)));
            }
        }
        assertThat(problems)
                .as("the metrics that the solver supports; override metrics()")
                .isNotEmpty();
        return problems;
    }

    private static List<Clients.Builder> shapes() {
        List<Clients.Builder> shapes = new ArrayList<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            shapes.add(Samples.clients(Samples.random(seed), seed % 2 == 1, SIZE));
        }
        shapes.add(Clients.builder(Values.of(3), Values.of(5)));
        shapes.add(Clients.builder(Values.filled(3, 2.5), Values.filled(3, 1)));
        shapes.add(Clients.builder(Values.of(0.1, 1.2, 2.3, 7.8), Values.of(0.3, 1, 1.7, 5.2)));
        shapes.add(Clients.builder(Values.filled(3, 4), Values.of(0, 1, 7)));
        return shapes;
    }
}
