package org.invloc.integration.accuracy;

import static org.invloc.integration.accuracy.CostAssertions.assertProved;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.invloc.api.ChangeCost;
import org.invloc.api.Result;

/** Under L5 and L8, the slopes of clients on an integer grid span more digits than a general solver keeps. */
class HighNormTest {
    private static final List<String> MASTERS = List.of("dual", "ojalgo", "ortools");

    @Property(tries = 25, seed = "8", shrinking = ShrinkingMode.OFF)
    void everyMasterFindsTheCostOfLongArithmetic(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Survey grid = Survey.grid(random.nextLong(), false);
        String norm = random.nextBoolean() ? "l5" : "l8";
        boolean keepTotal = random.nextBoolean();
        for (ChangeCost cost : List.of(ChangeCost.LINEAR, ChangeCost.CHEBYSHEV)) {
            Question question = new Question("minisum", norm, cost, keepTotal, 0);
            double expected = question.trueCost(grid);
            MASTERS.forEach(master -> assertProved(question.solve(grid, master), expected));
        }
    }

    /** Whether any weights will do does not depend on the cost. SCIP and the search over ojAlgo check each other. */
    @Property(tries = 25, seed = "5", shrinking = ShrinkingMode.OFF)
    void theOtherCostsAreProvedWhereverWeightsExist(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Survey grid = Survey.grid(random.nextLong(), false);
        String norm = random.nextBoolean() ? "l5" : "l8";
        boolean feasible = Double.isFinite(new Question("minisum", norm, ChangeCost.LINEAR, true, 0).trueCost(grid));
        Question hamming = new Question("minisum", norm, ChangeCost.HAMMING, true, 0);
        Result byScip = hamming.solve(grid, "ortools");
        Result quadratic = new Question("minisum", norm, ChangeCost.QUADRATIC, true, 0).solve(grid, "dual");

        assertProved(hamming.solve(grid, "ojalgo"), feasible ? byScip.lowerBound() : Double.POSITIVE_INFINITY);
        for (Result result : List.of(byScip, quadratic)) {
            assertProved(result, feasible ? result.lowerBound() : Double.POSITIVE_INFINITY);
        }
    }
}
