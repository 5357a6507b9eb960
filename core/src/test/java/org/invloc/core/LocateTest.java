package org.invloc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.invloc.core.Script.CLIENTS;
import static org.invloc.core.Script.TARGET;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.when;

import org.invloc.api.Line;
import org.invloc.api.Location;
import org.invloc.api.Point;
import org.invloc.api.ProviderException;
import org.invloc.api.Score;
import org.invloc.api.Status;
import org.invloc.api.Warning;
import org.invloc.api.spi.Rival;
import org.junit.jupiter.api.Test;

class LocateTest {
    private final Script script = new Script();

    private Location locate(Rival<Point> found) {
        when(script.subproblem.best(any())).thenReturn(found);
        return script.builder().build().locate(CLIENTS);
    }

    @Test
    void aSiteWithoutProofIsApproximate() {
        Location location = locate(Rival.unproved(TARGET));

        assertThat(location.status()).isEqualTo(Status.APPROXIMATE);
        assertThat(location.warnings()).extracting(Warning::code).containsExactly("not-global");
    }

    @Test
    void aStoppedSearchGivesItsSiteAndBound() {
        Location location = locate(Rival.stopped(TARGET, new Score("score", 8)));

        assertThat(location.status()).isEqualTo(Status.LIMIT);
        assertThat(location.score().value()).isEqualTo(10);
        assertThat(location.bound().map(Score::value)).contains(8.0);
    }

    @Test
    void aScoreThatIsNoNumberIsTheObjectivesFault() {
        when(script.scoring.score(any(), any())).thenReturn(Double.NaN);

        assertThatThrownBy(() -> locate(Rival.global(TARGET)))
                .isInstanceOf(ProviderException.class)
                .hasMessageContaining("objective \"minisum\"");
    }

    @Test
    void aSiteOfTheWrongKindIsTheSolversFault() {
        doReturn(Rival.global(new Line(TARGET, new Point(1, 1))))
                .when(script.subproblem)
                .best(any());

        assertThatThrownBy(() -> script.builder().build().locate(CLIENTS))
                .isInstanceOf(ProviderException.class)
                .hasMessageContainingAll("\"finder\"", "wrong kind");
    }
}
