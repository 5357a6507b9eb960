package org.invloc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.invloc.core.Script.CLIENTS;
import static org.invloc.core.Script.TARGET;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import com.google.inject.Guice;
import com.google.inject.multibindings.Multibinder;
import java.io.IOException;
import java.net.URL;
import java.util.Enumeration;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.atomic.AtomicInteger;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Line;
import org.invloc.api.Point;
import org.invloc.api.Result;
import org.invloc.api.Warning;
import org.invloc.api.spi.MasterSolver;
import org.invloc.api.spi.Parameter;
import org.invloc.api.spi.Provider;
import org.invloc.api.spi.Setup;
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

    @Test
    void aDerivedSolverKeepsTheSettingsAndTheProviders() {
        InverseSolver first = script.builder()
                .provider(other)
                .master("planner")
                .maxIterations(7)
                .build();

        assertThat(masterUsed(first.toBuilder())).isEqualTo("planner");
        assertThat(masterUsed(first.toBuilder().master("auto"))).isEqualTo("other");
        assertThat(first.toBuilder().build().wiring().settings())
                .isEqualTo(first.wiring().settings());
    }

    @Test
    void providersAreDiscoveredOnce() {
        AtomicInteger lookUps = new AtomicInteger();
        InverseSolver.Builder builder = script.builder()
                .classLoader(new ClassLoader(getClass().getClassLoader()) {
                    @Override
                    public Enumeration<URL> getResources(String name) throws IOException {
                        lookUps.incrementAndGet();
                        return super.getResources(name);
                    }
                });
        InverseSolver first = builder.build();
        assertThat(lookUps.getAndSet(0)).isPositive();

        builder.epsilon(1).build();
        first.toBuilder().keepTotal(true).build();
        InverseSolver.builder(first.catalog()).build();
        assertThat(lookUps).hasValue(0);

        assertThat(masterUsed(first.toBuilder().provider(other))).isEqualTo("other");
    }

    @Test
    void aRequestsShareReplacesTheSolversBudget() {
        when(script.formulation.allowsShare()).thenReturn(true);
        InverseSolver solver = script.builder().budget(1).build();

        Result result = solver.solve(SolveRequest.of(CLIENTS, TARGET).withShare(0.25));

        assertThat(result.within()).isEqualTo(0.25);
        assertThat(result.provenance().within()).isEqualTo(0.25);
        assertThat(result.provenance().budget()).isEmpty();
    }

    @Test
    void anObjectiveIsAskedAboutTheWidestShareThatMayCome() {
        when(script.formulation.allowsShare()).thenReturn(true);
        doAnswer(call -> Support.onlyIf(call.<Setup>getArgument(0).share() <= 0.1, "takes only small shares"))
                .when(script.objective)
                .supports(any());
        InverseSolver solver = script.builder().build();
        SolveRequest request = SolveRequest.of(CLIENTS, TARGET);

        assertThat(solver.solve(request.withShare(0.1))).isInstanceOf(Result.Optimal.class);
        assertThatThrownBy(() -> solver.solve(request.withShare(0.2))).hasMessageContaining("only small shares");
        assertThatThrownBy(() -> solver.solve(request.withBudget(5))).hasMessageContaining("only small shares");
    }

    private static String masterUsed(InverseSolver.Builder builder) {
        return builder.build().solve(CLIENTS, TARGET).provenance().providers().get("master");
    }
}
