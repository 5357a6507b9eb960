package org.invloc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.invloc.core.Script.CLIENTS;
import static org.invloc.core.Script.TARGET;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import com.google.inject.Guice;
import com.google.inject.multibindings.Multibinder;
import java.util.List;
import java.util.Properties;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Line;
import org.invloc.api.Point;
import org.invloc.api.Result;
import org.invloc.api.Warning;
import org.invloc.api.spi.MasterSolver;
import org.invloc.api.spi.Parameter;
import org.invloc.api.spi.Provider;
import org.invloc.api.spi.Support;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PlannerTest {
    private final Script script = new Script();
    private final MasterSolver other = Script.provider(MasterSolver.class, "other");

    @BeforeEach
    void letTheOtherMasterRankFirst() {
        doReturn(5).when(other).priority();
        when(other.supports(any())).thenReturn(Support.yes());
        when(other.open(any(), any(), any())).thenReturn(script.master);
    }

    @Test
    void autoTakesTheHighestPriorityAndProbesNoOther() {
        assertThat(masterUsed(script.builder().provider(other))).isEqualTo("other");
        verify(script.masterSolver, never()).availability();
    }

    @Test
    void autoPassesOverAProviderThatIsUnavailableOrThrows() {
        doReturn(Support.no("has no natives")).when(other).availability();
        assertThat(masterUsed(script.builder().provider(other))).isEqualTo("planner");

        when(other.supports(any())).thenThrow(new NoClassDefFoundError("Missing"));
        assertThat(masterUsed(script.builder().provider(other))).isEqualTo("planner");
    }

    @Test
    void aCombinationThatCannotWorkNamesTheReasonAndWhatWouldDo() {
        when(other.supports(any())).thenReturn(Support.no("cannot count"));

        assertThatThrownBy(script.builder().provider(other).master("other")::build)
                .isInstanceOf(InvalidInputException.class)
                .hasMessage("The master \"other\" cannot count. These can: planner.");
    }

    @Test
    void anUnknownIdListsTheNearestFirst() {
        assertThatThrownBy(script.builder().provider(other).master("planer")::build)
                .hasMessage("The master \"planer\" is unknown. Choose from: planner, other.");
    }

    @Test
    void anUnknownKeyListsTheNearestFirst() {
        Properties settings = new Properties();
        settings.setProperty("keep_total", "true");

        assertThatThrownBy(script.builder().configure(settings)::build)
                .hasMessageStartingWith("The key \"keep_total\" is unknown. Choose from: keep-total, ");
    }

    @Test
    void aParameterThatNoChosenProviderReadsIsWarnedOf() {
        doReturn(List.of(Parameter.required("depth", "how deep"))).when(other).parameters();

        Result result = script.builder()
                .provider(other)
                .master("planner")
                .set("depth", "2")
                .build()
                .solve(CLIENTS, TARGET);

        assertThat(result.warnings()).extracting(Warning::code).containsExactly("unused-parameter");
    }

    @Test
    void twoProvidersWithOneIdAreRefused() {
        doReturn("planner").when(other).id();

        assertThatThrownBy(script.builder().provider(other)::build)
                .hasMessageContaining("Two providers are the master \"planner\"");
    }

    @Test
    void aTargetOfTheWrongKindIsRefused() {
        assertThatThrownBy(() -> script.builder().build().solve(CLIENTS, new Line(TARGET, new Point(1, 1))))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("locates a point");
    }

    @Test
    void theHostsInjectorCanContributeProviders() {
        InverseSolver solver = Guice.createInjector(
                        new InverseSolverModule(script.builder()),
                        binder -> Multibinder.newSetBinder(binder, Provider.class)
                                .addBinding()
                                .toInstance(other))
                .getInstance(InverseSolver.class);

        assertThat(solver.solve(CLIENTS, TARGET).provenance().providers()).containsEntry("master", "other");
    }

    private static String masterUsed(InverseSolver.Builder builder) {
        return builder.build().solve(CLIENTS, TARGET).provenance().providers().get("master");
    }
}
