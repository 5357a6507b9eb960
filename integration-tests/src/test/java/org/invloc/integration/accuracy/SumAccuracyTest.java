package org.invloc.integration.accuracy;

import static org.invloc.integration.accuracy.CostAssertions.assertHonest;
import static org.invloc.integration.accuracy.CostAssertions.assertProved;

import org.invloc.api.ChangeCost;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An optimal cost is right to six digits for every sum, exactly or within a share, on roads, grids and towns. */
class SumAccuracyTest {
    private static final int SURVEYS = 12;
    private static final double[] SHARES = {0, 0.001, 0.05};
    private static final Question WITHOUT_SLOPES =
            new Question("minisum", PlainEuclidean.ID, ChangeCost.LINEAR, false, 0);

    @ParameterizedTest
    @CsvSource({
        "minisum, l2",
        "minisum, l3",
        "minisum, l1",
        "minisum, linf",
        "minisum, squared",
        "covering, l2",
        "covering, l1",
        "covering, linf",
        "line, l2"
    })
    void theCostAgreesWithLongArithmetic(String objective, String norm) {
        for (int k = 0; k < SURVEYS; k++) {
            Survey survey = Survey.random((objective + norm).hashCode() + k);
            ChangeCost cost = k % 4 == 3 ? ChangeCost.CHEBYSHEV : ChangeCost.LINEAR;
            Question question = new Question(objective, norm, cost, k % 2 == 1, SHARES[k % SHARES.length]);

            assertProved(question.solve(survey, "dual"), question.trueCost(survey));
        }
    }

    /** Secant rows alone leave each of these costs short by 10⁻⁶ to 10⁻⁴. */
    @ParameterizedTest
    @ValueSource(longs = {10011, 10097, 10115, 10138, 10149, 10197})
    void aNormWithoutSlopesGetsTheTrueCost(long seed) {
        Survey survey = Survey.random(seed);

        assertProved(WITHOUT_SLOPES.solve(survey, "dual"), WITHOUT_SLOPES.trueCost(survey));
    }

    /** Here rivals come within rounding of the target, or clients are in line with it only in the decimals typed. */
    @ParameterizedTest
    @ValueSource(longs = {10073, 10091, 10136, 10145, 10600})
    void roundingDoesNotRaiseTheBoundOfANormWithoutSlopes(long seed) {
        Survey survey = Survey.random(seed);

        assertHonest(WITHOUT_SLOPES.solve(survey, "dual"), WITHOUT_SLOPES.trueCost(survey));
    }

    /** A lead that the search cannot see is not slight beside these shares, and would leave the cost up to 3% short. */
    @ParameterizedTest
    @CsvSource({
        "20004, minisum, l3, false, 1e-12",
        "20090, minisum, l2, true, 1e-12",
        "20006, circle, l2, true, 1e-12",
        "20089, circle, l2, false, 1e-5"
    })
    void aTinyShareIsNotProvedBeyondWhatTheSearchSees(
            long seed, String objective, String norm, boolean keepTotal, double share) {
        Survey survey = Survey.random(seed);
        Question question = new Question(objective, norm, ChangeCost.LINEAR, keepTotal, share);

        assertHonest(question.solve(survey, "dual"), question.trueCost(survey));
    }
}
