package org.invloc.internal.minisum.newton;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.invloc.internal.api.plane.PlaneVector;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CurvatureTest {
    /** The gradient is chosen so that the model's own, Hh + g + kink·h/‖h‖, is zero at h = (3, 4). */
    @ParameterizedTest
    @CsvSource({"2, 0, 2, 1", "5, 1, 2, 0.001", "5, 1, 2, 1000", "1000, 30, 1, 50", "1e-6, 0, 1e3, 1"})
    void aStepOffAConeEndsAtTheLeastPointOfTheModel(double xx, double xy, double yy, double kink) {
        PlaneVector gradient = new PlaneVector(-3 * xx - 4 * xy - 0.6 * kink, -3 * xy - 4 * yy - 0.8 * kink);

        PlaneVector step = new Curvature(xx, xy, yy).stepOffCone(gradient, kink);

        assertThat(step.x()).isCloseTo(3, withinPercentage(1e-6));
        assertThat(step.y()).isCloseTo(4, withinPercentage(1e-6));
    }
}
