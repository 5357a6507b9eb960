package org.invloc.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.invloc.api.Clients;
import org.invloc.api.Method;
import org.invloc.api.Result;
import org.invloc.api.Status;
import org.invloc.core.InverseSolver;

class MinisumPropertiesTest {
    private static final String SEED = "20200803";

    @Provide
    Arbitrary<String> norms() {
        return Arbitraries.of("l1", "l1.5", "l2", "l3", "l8", "linf", "squared");
    }

    private static InverseSolver.Builder under(String norm, boolean keepTotal) {
        return InverseSolver.builder().norm(norm).keepTotal(keepTotal);
    }

    private static void assertSameAnswer(Result actual, Result expected, double costFactor) {
        assertThat(expected.status()).isIn(Status.OPTIMAL, Status.INFEASIBLE);
        assertThat(actual.status()).isEqualTo(expected.status());
        if (expected instanceof Result.Solved solved) {
            assertThat(((Result.Solved) actual).cost() / costFactor)
                    .isCloseTo(solved.cost(), within(1e-6 * solved.cost() + 1e-9));
        }
    }

    @Property(tries = 150, seed = SEED)
    void mastersAgree(@ForAll long seed, @ForAll("norms") String norm, @ForAll boolean keepTotal) {
        Instance instance = Instance.drawn(seed);
        Result expected = instance.solvedBy(under(norm, keepTotal).master("ojalgo"));
        assertSameAnswer(instance.solvedBy(under(norm, keepTotal).master("dual")), expected, 1);
        assertSameAnswer(instance.solvedBy(under(norm, keepTotal).master("ortools")), expected, 1);
    }

    @Property(tries = 150, seed = SEED)
    void noSiteBeatsTheTargetUnderTheNewWeights(
            @ForAll long seed, @ForAll("norms") String norm, @ForAll boolean keepTotal) {
        Instance instance = Instance.drawn(seed);
        if (instance.solvedBy(under(norm, keepTotal)) instanceof Result.Solved solved) {
            Clients changed =
                    instance.clients().toBuilder().weights(solved.weights()).build();
            InverseSolver search = under(norm, false).subproblem("search").build();
            double own = search.score(changed, instance.target()).value();
            assertThat(search.locate(changed).score().value()).isGreaterThanOrEqualTo(own * (1 - 1e-9));
        }
    }

    @Property(tries = 200, seed = SEED)
    void costIsIndependentOfOriginUnitAndOrder(
            @ForAll long seed, @ForAll("norms") String norm, @ForAll boolean keepTotal) {
        Instance instance = Instance.drawn(seed);
        InverseSolver.Builder solver = under(norm, keepTotal);
        Result expected = instance.solvedBy(solver);
        assertSameAnswer(instance.reversed().solvedBy(solver), expected, 1);
        assertSameAnswer(instance.heavier(1e9).solvedBy(solver), expected, 1e9);
        assertSameAnswer(instance.moved(x -> x * 1e-7, y -> y * 1e-7).solvedBy(solver), expected, 1);
        Instance inUtm = instance.moved(x -> 412_345.67 + 100.1 * x, y -> 5_654_321.09 + 100.1 * y);
        assertSameAnswer(inUtm.solvedBy(solver), expected, 1);
    }

    @Property(tries = 150, seed = SEED)
    void papersMethodNeverCostsMoreThanTheExactOne(@ForAll long seed, @ForAll("norms") String norm) {
        Instance instance = Instance.drawn(seed);
        if (instance.solvedBy(under(norm, false)) instanceof Result.Solved exact) {
            Result.Solved paper =
                    (Result.Solved) instance.solvedBy(under(norm, false).method(Method.PAPER));
            assertThat(paper.cost()).isLessThanOrEqualTo(exact.cost() * (1 + 1e-7) + 1e-9);
        }
    }
}
