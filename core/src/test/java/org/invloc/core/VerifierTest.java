package org.invloc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.invloc.core.Script.CLIENTS;
import static org.invloc.core.Script.TARGET;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.when;

import java.util.List;
import org.invloc.api.Clients;
import org.invloc.api.Groups;
import org.invloc.api.LinearRow;
import org.invloc.api.Values;
import org.invloc.api.Verdict;
import org.invloc.api.Warning;
import org.invloc.api.spi.Rival;
import org.junit.jupiter.api.Test;

class VerifierTest {
    private final Script script = new Script();

    private Verdict verify(SolveRequest request, double... weights) {
        return script.builder().build().verify(request, Values.of(weights));
    }

    @Test
    void aCallersRowIsNamedIfBroken() {
        SolveRequest request = SolveRequest.of(CLIENTS, TARGET)
                .withRows(List.of(LinearRow.atMost(Values.of(1, 1), 4).named("demand stays low")));

        assertThat(verify(request, 3, 1).isAccepted()).isTrue();
        assertThat(verify(request, 3, 2).objections())
                .singleElement()
                .asString()
                .contains("demand stays low");
    }

    @Test
    void manyBrokenBoundsAndGroupsAreCounted() {
        Clients seven =
                Clients.builder(Values.generate(7, i -> i), Values.filled(7, 0)).build();
        SolveRequest request = SolveRequest.of(seven, TARGET)
                .withGroups(Groups.of("land", List.of("a", "b", "c", "d", "e", "f", "g")));

        assertThat(verify(request, Values.filled(7, -1).toArray()).objections())
                .hasSize(12)
                .contains("In all, 7 bounds are broken.", "In all, 7 groups do not keep their totals.");
    }

    @Test
    void weightsAreNotAcceptedOnASearchWithoutProof() {
        when(script.subproblem.best(any())).thenReturn(Rival.unproved(TARGET));

        assertThat(verify(SolveRequest.of(CLIENTS, TARGET), 3, 1).objections())
                .singleElement()
                .asString()
                .contains("could not prove");
    }

    @Test
    void zeroWeightsAreWarnedOf() {
        assertThat(verify(SolveRequest.of(CLIENTS, TARGET), 0, 0).warnings())
                .extracting(Warning::code)
                .containsExactly(Warning.ALL_WEIGHTS_ZERO);
    }

    @Test
    void weightsThatCannotBeJudgedAreRefused() {
        SolveRequest request = SolveRequest.of(CLIENTS, TARGET);

        assertThatThrownBy(() -> verify(request, 3)).hasMessageContaining("1 weights for 2 clients");
        assertThatThrownBy(() -> verify(request, 3, Double.NaN)).hasMessageContaining("the new weight NaN");
    }
}
