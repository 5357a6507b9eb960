package org.invloc.tck;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.invloc.api.Clients;
import org.invloc.api.Line;
import org.invloc.api.LinearRow;
import org.invloc.api.Method;
import org.invloc.api.Point;
import org.invloc.api.Result;
import org.invloc.api.Row;
import org.invloc.api.RowOrigin;
import org.invloc.api.Site;
import org.invloc.api.Values;
import org.invloc.api.spi.Formulation;
import org.invloc.api.spi.Metric;
import org.invloc.api.spi.Objective;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.RowSource;
import org.invloc.api.spi.Scoring;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.Terms;
import org.invloc.api.spi.Ties;
import org.junit.jupiter.api.Test;

/**
 * The contract of an {@link Objective}, for each metric, method and formulation that it supports: its rows cut off
 * all weights under which a site beats the target, and none under which the target is best. A formulation
 * that allows a share must do the same for that share.
 *
 * @param <S> the kind of site
 */
public abstract class ObjectiveContract<S extends Site> extends ProviderContract<Objective<S>> {
    private static final int PAIRS = 4;
    private static final int SEEDS = 4;
    private static final int WEIGHTINGS = 6;
    private static final double SHARE = 0.25;

    /** A violation, or a share of a score, that may be only the rounding of a sum. */
    private static final double SLIGHT = 1e-9;

    /** A lead of this share of the score is beyond any tolerance. */
    private static final double CLEAR_LEAD = 1e-5;

    private static final Point CENTRE = new Point(4, 4);

    /** For subclasses. */
    protected ObjectiveContract() {
        super(Objective.class);
    }

    /** Returns metrics by name, of which those supported are tested. By default they are l1, l2, l3 and linf. */
    protected Map<String, Metric> metrics() {
        return PlainNorm.ALL;
    }

    /** Returns the target, by default the point (4, 4) or a line through it. The clients lie in pairs round that point. */
    protected S target() {
        Class<S> type = provider().siteType();
        return type.cast(type == Line.class ? new Line(CENTRE, new Point(6, 5)) : CENTRE);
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
    final void scoresAreFiniteAndConvexIfDeclared() {
        for (Problem problem : problems(Method.EXACT)) {
            Scoring<S> scoring = provider().scoring(problem);
            Values weights = problem.clients().weights();
            List<S> sites = trialSites(problem.clients(), List.of());
            Random random = Samples.random(0);
            for (S site : sites) {
                double score = scoring.score(site, weights);
                assertThat(score).as("the score of %s", site).isFinite();
                S other = sites.get(random.nextInt(sites.size()));
                if (provider().isConvex(problem.setup()) && site instanceof Point point) {
                    S middle = provider().siteType().cast(Samples.middle(point, (Point) other));
                    double mean = (score + scoring.score(other, weights)) / 2;
                    assertThat(scoring.score(middle, weights))
                            .as("a convex score halfway between %s and %s", site, other)
                            .isLessThanOrEqualTo(mean + SLIGHT * Math.abs(mean));
                }
            }
        }
    }

    @Test
    final void sitesTieWithoutWeightsUnlessAConstantIsDeclared() {
        for (Problem problem : problems(Method.EXACT)) {
            Scoring<S> scoring = provider().scoring(problem);
            Values none = Values.filled(problem.clients().size(), 0);
            if (!scoring.hasConstant()) {
                assertThat(trialSites(problem.clients(), List.of()))
                        .as("sites that score as the target does under zero weights, since hasConstant() is false")
                        .allMatch(site -> scoring.score(site, none) == scoring.score(target(), none));
            }
        }
    }

    @Test
    final void rowsTellWhetherTheTargetIsBest() {
        for (Method method : Method.values()) {
            for (Problem problem : problems(method)) {
                Scoring<S> scoring = provider().scoring(problem);
                List<S> sites = trialSites(problem.clients(), List.of(target()));
                Map<Values, S> rivals = new LinkedHashMap<>();
                weightings().forEach(weights -> rivals.put(weights, TrialSites.best(sites, scoring, weights)));
                List<Formulation<S>> formulations = provider().formulations(problem.setup());
                assertThat(formulations).as("the formulations").isNotEmpty();
                formulations.forEach(formulation -> checkRows(formulation, problem, scoring, rivals));
            }
        }
    }

    private void checkRows(Formulation<S> formulation, Problem problem, Scoring<S> scoring, Map<Values, S> rivals) {
        RowSource<S> source = formulation.open(problem, target());
        List<Row> rows = new ArrayList<>(source.firstRows());
        if (problem.setup().method() == Method.PAPER) {
            assertThat(rows).as("the first rows of the paper's method").isEmpty();
        }
        String context =
                problem.setup().norm() + ", " + problem.setup().method().id();
        rivals.forEach((weights, rival) -> {
            if (lead(rival, scoring, weights) > CLEAR_LEAD) {
                rows.addAll(source.rowsAgainst(rival, weights));
                assertThat(worstViolation(rows, weights))
                        .as("the worst violation by %s, under which %s beats the target (%s)", weights, rival, context)
                        .isGreaterThan(SLIGHT);
            }
        });
        assertThat(rows)
                .as("rows of the declared kinds")
                .allMatch(row -> formulation.rowKinds().stream().anyMatch(kind -> kind.isInstance(row)));
        rivals.forEach((weights, rival) -> {
            if (lead(rival, scoring, weights) <= SLIGHT * SLIGHT) {
                assertThat(worstViolation(rows, weights))
                        .as("the worst violation by %s, under which the target is best (%s)", weights, context)
                        .isLessThanOrEqualTo(CLEAR_LEAD);
            }
        });
    }

    @Test
    final void rowsForAShareTellWhetherTheTargetIsNearEnough() {
        for (Problem exact : problems(Method.EXACT)) {
            Problem problem = exact.withShare(SHARE);
            for (Formulation<S> formulation : provider().formulations(problem.setup())) {
                if (formulation.allowsShare()) {
                    checkRowsForShare(formulation.open(problem, target()), problem);
                }
            }
        }
    }

    private void checkRowsForShare(RowSource<S> source, Problem problem) {
        Scoring<S> scoring = provider().scoring(problem);
        List<S> sites = trialSites(problem.clients(), List.of(target()));
        List<Row> rows = new ArrayList<>(source.firstRows());
        List<Values> nearEnough = new ArrayList<>();
        for (Values weights : weightings()) {
            S rival = TrialSites.best(sites, scoring, weights);
            double gap = scoring.gap(target(), rival, weights);
            // The trial sites are coarse, so only a gap far below the share is sure to be within it.
            if (gap <= SHARE / 2) {
                nearEnough.add(weights);
            } else if (gap > SHARE + CLEAR_LEAD && lead(rival, scoring, weights) > 0) {
                rows.addAll(source.rowsAgainst(rival, weights));
                assertThat(worstViolation(rows, weights))
                        .as("the worst violation by %s, under which the gap to %s is %s", weights, rival, gap)
                        .isGreaterThan(SLIGHT);
            }
        }
        for (Values weights : nearEnough) {
            assertThat(worstViolation(rows, weights))
                    .as("the worst violation by %s, under which the target is within %s", weights, SHARE)
                    .isLessThanOrEqualTo(CLEAR_LEAD);
        }
    }

    /** The weightings differ in scale, so a row that leaves out a {@linkplain Terms#constant constant} is found out. */
    @Test
    final void aRowThatNamesARivalTellsWhetherThatRivalLeads() {
        for (Problem exact : problems(Method.EXACT)) {
            for (Problem problem : List.of(exact, exact.withShare(SHARE))) {
                for (Formulation<S> formulation : provider().formulations(problem.setup())) {
                    if (problem.setup().share() == 0 || formulation.allowsShare()) {
                        checkOrigins(formulation.open(problem, target()), problem);
                    }
                }
            }
        }
    }

    private void checkOrigins(RowSource<S> source, Problem problem) {
        Scoring<S> scoring = provider().scoring(problem);
        List<S> sites = trialSites(problem.clients(), List.of(target()));
        List<Row> rows = new ArrayList<>();
        for (Values weights : weightings()) {
            rows.addAll(source.rowsAgainst(TrialSites.best(sites, scoring, weights), weights));
        }
        for (Row row : rows) {
            RowOrigin.rivalOf(row).map(provider().siteType()::cast).ifPresent(rival -> {
                for (Values weights : weightings()) {
                    double excess = scoring.gap(target(), rival, weights)
                            - problem.setup().share();
                    boolean leads = lead(rival, scoring, weights) > CLEAR_LEAD && excess > CLEAR_LEAD;
                    if (leads || excess <= 0) {
                        assertThat(row.violation(weights) > (leads ? SLIGHT : CLEAR_LEAD))
                                .as("whether %s miss the row that names %s", weights, rival)
                                .isEqualTo(leads);
                    }
                }
            });
        }
    }

    @Test
    final void linearRowsLeadTheLoopToWeightsUnderWhichTheTargetIsBest() {
        for (Setup setup : Samples.setups(provider(), metrics(), parameters())) {
            if (provider().formulations(setup).stream()
                    .noneMatch(f -> f.rowKinds().equals(Set.of(LinearRow.class)))) {
                continue;
            }
            Clients.Builder clients = Samples.clients(Samples.random(1), false, 2 * PAIRS);
            Values today = clients.build().weights();
            Problem problem = Samples.problem(
                    setup, clients.maxDecrease(Values.generate(today.size(), i -> 0.9 * today.get(i))), this::prepared);
            List<S> sites = trialSites(problem.clients(), List.of(target()));
            if (BruteForce.solve(problem, provider(), parameters(), target(), sites) instanceof Result.Solved solved) {
                Scoring<S> scoring = provider().scoring(problem);
                S rival = TrialSites.best(sites, scoring, solved.weights());
                assertThat(lead(rival, scoring, solved.weights()))
                        .as("the lead of %s under the new weights (%s)", rival, setup.norm())
                        .isLessThanOrEqualTo(CLEAR_LEAD);
            }
        }
    }

    @Override
    final Object sampleAnswer(Objective<S> provider) {
        Problem problem = problems(Method.EXACT).get(0);
        Values weights = problem.clients().weights();
        Scoring<S> scoring = provider.scoring(problem);
        S rival = TrialSites.best(trialSites(problem.clients(), List.of()), scoring, weights);
        RowSource<S> source = provider.formulations(problem.setup()).get(0).open(problem, target());
        List<Row> rows = new ArrayList<>(source.firstRows());
        rows.addAll(source.rowsAgainst(rival, weights));
        return List.of(scoring.score(rival, weights), worstViolation(rows, weights));
    }

    /** Returns the share of their scores by which a rival beats the target. */
    private double lead(S rival, Scoring<S> scoring, Values weights) {
        double own = scoring.score(target(), weights);
        double other = scoring.score(rival, weights);
        return own - other <= Ties.rounding(own) * PAIRS ? 0 : (own - other) / (Math.abs(own) + Math.abs(other));
    }

    private static double worstViolation(List<Row> rows, Values weights) {
        return rows.stream().mapToDouble(row -> row.violation(weights)).max().orElse(0);
    }

    /** Returns random weights, and weights that are equal in each pair, under which the target is often best. */
    private static List<Values> weightings() {
        Random random = Samples.random(0);
        List<Values> weightings = new ArrayList<>();
        for (int k = 0; k < WEIGHTINGS; k++) {
            weightings.add(Samples.numbers(random, k % 2 == 0, 2 * PAIRS, 0, 5));
            Values ofPairs = Values.generate(PAIRS, i -> Math.pow(random.nextInt(4), 2));
            weightings.add(Values.generate(2 * PAIRS, i -> ofPairs.get(i / 2)));
        }
        return weightings;
    }

    private List<Problem> problems(Method method) {
        List<Problem> problems = new ArrayList<>();
        for (Setup exact : Samples.setups(provider(), metrics(), parameters())) {
            Setup setup = exact.with(method);
            for (int seed = 0;
                    seed < SEEDS && provider().supports(setup).refusal().isEmpty();
                    seed++) {
                Random random = Samples.random(seed);
                Values dx = Samples.numbers(random, seed % 2 == 1, PAIRS, -3, 3);
                Values dy = Samples.numbers(random, seed % 2 == 1, PAIRS, -3, 3);
                problems.add(Samples.problem(
                        setup,
                        Clients.builder(inPairs(CENTRE.x(), dx), inPairs(CENTRE.y(), dy))
                                .weights(Samples.numbers(random, false, 2 * PAIRS, 1, 5)),
                        this::prepared));
            }
        }
        return problems;
    }

    private static Values inPairs(double centre, Values offsets) {
        return Values.generate(2 * PAIRS, i -> centre + (i % 2 == 0 ? 1 : -1) * offsets.get(i / 2));
    }
}
