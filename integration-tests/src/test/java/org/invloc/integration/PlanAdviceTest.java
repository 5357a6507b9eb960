package org.invloc.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Properties;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.Groups;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Point;
import org.invloc.api.Result;
import org.invloc.api.SettingNames;
import org.invloc.api.Values;
import org.invloc.api.Warning;
import org.invloc.core.InverseSolver;
import org.invloc.core.MapRequest;
import org.invloc.core.SolveRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With weights a ≥ b at the two ends, the middle is within a share s once a ≤ (1 + 2s) b. */
class PlanAdviceTest {
    private static final Point MIDDLE = new Point(1, 0);

    private static Clients.Builder ends(double west, double east) {
        return Clients.builder(Values.of(0, 2), Values.of(0, 0)).weights(Values.of(west, east));
    }

    private static InverseSolver configured(String settings) {
        Properties properties = new Properties();
        for (String setting : settings.split(" ", -1)) {
            properties.setProperty(
                    setting.substring(0, setting.indexOf('=')), setting.substring(setting.indexOf('=') + 1));
        }
        return InverseSolver.builder().configure(properties).build();
    }

    @Test
    void builderTakesTheKeysOfAConfiguration() {
        Result result = configured("objective=minimax master=ojalgo").solve(Instance.paperClients(), new Point(3, 5));
        assertThat(((Result.Optimal) result).cost()).isCloseTo(21.891448, within(1e-6));
        assertThat(result.provenance().providers()).containsEntry("master", "ojalgo");
    }

    @Test
    void todaysStandingIsFoundOnlyOnRequest() {
        SolveRequest request = SolveRequest.of(ends(10, 4).build(), MIDDLE);
        InverseSolver solver = InverseSolver.builder().build();

        assertThat(solver.solve(request).today()).isEmpty();
        assertThat(solver.solve(request.withToday()).today().orElseThrow().gap())
                .isCloseTo(0.75, within(1e-12));
    }

    /** At best the weights are 10 and 6, which is a share of 1/3. */
    @Test
    void aBudgetThatTheBoundsLeaveUnspentBuysTheNearestShare() {
        Clients clients = ends(10, 4)
                .maxIncrease(Values.of(2, 2))
                .maxDecrease(Values.of(0, 0))
                .build();
        Result exact = InverseSolver.builder()
                .build()
                .solve(SolveRequest.of(clients, MIDDLE).withToday());
        Result.Optimal bought = (Result.Optimal) configured("budget=50").solve(clients, MIDDLE);

        assertThat(((Result.Infeasible) exact).nearestShare()).hasValue(0.334);
        assertThat(bought.within()).isCloseTo(1 / 3.0, within(1e-6));
        assertThat(bought.lowerBound()).isCloseTo(2, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({
        "budget=0, 0.75, 0",
        "budget=7, 0, 6",
        "budget=25% cost=chebyshev relative=true, 0.25, 0.25",
        "budget=1 cost=hamming keep-total=true, 0.75, 0",
        "budget=2 cost=hamming keep-total=true, 0, 2"
    })
    void aBudgetBuysWhatAHandCalculationGives(String settings, double share, double cost) {
        Result.Optimal result =
                (Result.Optimal) configured(settings).solve(ends(10, 4).build(), MIDDLE);

        assertThat(result.within()).isCloseTo(share, within(1e-6));
        assertThat(result.cost()).isCloseTo(cost, within(1e-6));
    }

    /** The west holds too much weight. The group on the target's own meridian can do nothing for it, kept or not. */
    @Test
    void anInfeasibleAnswerNamesTheGroupInTheWay() {
        Clients clients = Clients.builder(Values.of(0, 0, 2, 1, 1), Values.of(0, 0, 0, 1, -1))
                .weights(Values.of(10, 10, 1, 1, 1))
                .maxIncrease(Values.of(9, 9, 0, 0, 0))
                .build();
        Groups groups = Groups.of("region", List.of("west", "west", "east", "middle", "middle"));
        Result result = InverseSolver.builder()
                .build()
                .solve(SolveRequest.of(clients, MIDDLE).withGroups(groups));

        assertThat(((Result.Infeasible) result).explanation())
                .contains("region \"west\" keeps its total")
                .doesNotContain("\"east\"", "\"middle\"");
    }

    @ParameterizedTest
    @CsvSource({"minisum, true", "minimax, false"})
    void anExtremeChangeSuggestsAShareOnlyWhereOneWouldWork(String objective, boolean takesShare) {
        Clients clients = ends(11, 1).maxDecrease(Values.of(0, 0)).build();
        Result result = InverseSolver.builder().objective(objective).build().solve(clients, MIDDLE);

        assertThat(result.warnings()).extracting(Warning::code).containsExactly("extreme-change");
        List<String> settings = SettingNames.in(result.warnings().get(0).message());
        assertThat(settings).contains("cost", "relative", "max-increase");
        assertThat(settings.contains("within")).isEqualTo(takesShare);
    }

    @Test
    void aChangeWithinABoundIsNotExtreme() {
        Clients clients = ends(11, 1)
                .maxDecrease(Values.of(0, 0))
                .maxIncrease(Values.of(50, 50))
                .build();

        assertThat(InverseSolver.builder().build().solve(clients, MIDDLE).warnings())
                .isEmpty();
    }

    @Test
    void aForgottenMinusSignIsPointedOut() {
        Clients cities = Clients.builder(Values.of(-74, -118, -88, -95), Values.of(41, 34, 42, 30))
                .geographic(true)
                .build();
        InverseSolver solver = InverseSolver.builder().keepTotal(true).build();

        assertThat(solver.solve(cities, new Point(90, 35)).warnings()).anySatisfy(warning -> {
            assertThat(warning.code()).isEqualTo("distant-target");
            assertThat(warning.message()).contains("longitude -90 would be near");
        });
        assertThat(solver.solve(cities, new Point(35, -90)).warnings().toString())
                .contains("latitude 35, longitude -90 would be near");
        assertThat(solver.solve(cities, new Point(-90, 35)).warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "within=1% budget=3, within",
        "budget=5%, relative",
        "budget=3 method=paper, method",
        "cost=hamming relative=true, cost",
        "objective=minimax within=1%, objective",
        "objective=minimax budget=3, objective"
    })
    void settingsThatCannotWorkAreRefusedBeforeAnyDataWithWhatWould(String settings, String remedy) {
        assertThatThrownBy(() -> configured(settings))
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        refusal -> assertThat(SettingNames.in(refusal.getMessage()))
                                .contains(remedy));
    }

    @Test
    void onlyASolveTakesABudget() {
        Clients clients = ends(10, 4).build();
        SolveRequest request = SolveRequest.of(clients, MIDDLE);
        InverseSolver solver =
                InverseSolver.builder().cost(ChangeCost.QUADRATIC).budget(1).build();

        assertThatThrownBy(() -> solver.map(MapRequest.grid(clients, 2))).hasMessageContaining("`within`");
        assertThatThrownBy(() -> solver.verify(request, clients.weights())).hasMessageContaining("`within`");
        assertThatThrownBy(() -> solver.tradeOff(request, 3)).hasMessageContaining("takes no `budget`");
    }
}
