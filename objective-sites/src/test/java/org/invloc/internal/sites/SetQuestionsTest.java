package org.invloc.internal.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.CountCurve;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.LimitKind;
import org.invloc.api.LimitReachedException;
import org.invloc.api.Location;
import org.invloc.api.Margins;
import org.invloc.api.NoSetException;
import org.invloc.api.SiteSet;
import org.invloc.api.Status;
import org.invloc.api.Warning;
import org.invloc.core.InverseSolver;
import org.invloc.internal.core.questions.Locator;
import org.invloc.internal.core.questions.SetQuestions;
import org.junit.jupiter.api.Test;

/** Margins and ranges of counts. */
class SetQuestionsTest {
    private static final int SEEDS = Integer.getInteger("seeds", 120);
    private static final double NO_WAY = Double.POSITIVE_INFINITY;
    private static final InverseSolver MEDIAN =
            InverseSolver.builder().objective("p-median").build();

    /** The first client needs A, and the last B or C. */
    private static final Clients ISLANDS = Clients.builder(3)
            .build()
            .with(Candidates.builder(List.of("A", "B", "C"))
                    .matrix(DistanceMatrix.of(new double[][] {{1, NO_WAY, NO_WAY}, {9, 2, 6}, {NO_WAY, 5, 3}}))
                    .count(2)
                    .build());

    @Test
    void eachMarginIsThatOfTheBestSetThatDoesTheOpposite() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Instance instance = new Instance(seed, 30, 9);
            if (!instance.sets().isEmpty()) {
                checkMargins(instance, "seed " + seed);
            }
        }
    }

    private static void checkMargins(Instance instance, String seed) {
        List<SiteSet> sets = instance.sets();
        double least = least(instance, sets.stream()).orElseThrow();

        Location best = instance.solver().build().locateWithMargins(instance.clients, line -> {});

        List<Margins.Margin> margins = best.margins().orElseThrow().margins();
        assertThat(margins).hasSameSizeAs(instance.candidates.ids());
        for (int k = 0; k < margins.size(); k++) {
            int site = k;
            boolean open = ((SiteSet) best.site()).contains(site);
            OptionalDouble other = least(instance, sets.stream().filter(set -> set.contains(site) != open));
            if (other.isEmpty()) {
                assertThat(margins.get(site)).as(seed).isInstanceOf(Margins.Impossible.class);
            } else {
                Margins.Found found = (Margins.Found) margins.get(site);
                double scale = other.getAsDouble() + instance.clients.weights().sum();
                assertThat(found.amount()).as(seed).isCloseTo(other.getAsDouble() - least, within(1e-10 * scale));
                assertThat(found.set()).as(seed).isIn(sets).matches(set -> set.contains(site) != open);
            }
        }
    }

    private static OptionalDouble least(Instance instance, Stream<SiteSet> sets) {
        return sets.mapToDouble(set -> instance.score(set, instance.clients.weights()))
                .min();
    }

    @Test
    void aCountWithoutASetIsAPointOfTheCurve() {
        CountCurve curve = MEDIAN.locateEachCount(ISLANDS, 1, 3, line -> {});

        assertThat(curve.status()).isEqualTo(Status.OPTIMAL);
        assertThat(curve.points().get(0).status()).isEqualTo(Status.INFEASIBLE);
        assertThat(curve.points().get(0).reason().orElseThrow()).contains("reaches every client");
        assertThat(curve.points().subList(1, 3))
                .extracting(point -> point.location().orElseThrow().score().value())
                .containsExactly(8.0, 6.0);
    }

    @Test
    void aRangeWithoutAnySetIsRefused() {
        assertThatThrownBy(() -> MEDIAN.locateEachCount(ISLANDS, 1, 1, line -> {}))
                .isInstanceOf(NoSetException.class);
    }

    @Test
    void whatWasFoundBeforeTheLimitIsKept() {
        Location best = new SetQuestions(stoppedAfter(3), ISLANDS, line -> {}).bestWithMargins();
        CountCurve curve = new SetQuestions(stoppedAfter(1), ISLANDS, line -> {}).bestOfEachCount(2, 3);

        SiteSet withoutB = ((SiteSet) best.site()).candidates().select(List.of("A", "C"));
        assertThat(best.margins().orElseThrow().margins())
                .containsExactly(new Margins.Impossible(), new Margins.Found(2, withoutB), new Margins.Unknown());
        assertThat(best.warnings()).extracting(Warning::code).containsExactly("margins-incomplete");
        assertThat(curve.points()).extracting(CountCurve.Entry::status).containsExactly(Status.OPTIMAL, Status.LIMIT);
        assertThat(curve.status()).isEqualTo(Status.LIMIT);
    }

    private static Locator stoppedAfter(int solves) {
        AtomicInteger left = new AtomicInteger(solves);
        return clients -> {
            if (left.getAndDecrement() <= 0) {
                throw new LimitReachedException(LimitKind.TIME);
            }
            return MEDIAN.locate(clients);
        };
    }
}
