package org.invloc.tck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.LinearRow;
import org.invloc.api.Row;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Master;
import org.invloc.api.spi.MasterAnswer;
import org.invloc.api.spi.MasterRequest;
import org.invloc.api.spi.MasterSolver;
import org.invloc.api.spi.Support;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MasterContractTest {
    /** A master that is right until its fault is applied. */
    private static class Faulty implements MasterSolver, Named {
        private final UnaryOperator<Clients> misread;
        private final UnaryOperator<MasterAnswer> misreport;

        Faulty(UnaryOperator<Clients> misread, UnaryOperator<MasterAnswer> misreport) {
            this.misread = misread;
            this.misreport = misreport;
        }

        @Override
        public Support supports(MasterRequest request) {
            return Support.onlyIf(request.cost() == ChangeCost.LINEAR, "minimises only a linear cost");
        }

        @Override
        public Master open(MasterRequest request, Clients clients, Deadline deadline) {
            List<Row> rows = new ArrayList<>();
            return new Master() {
                @Override
                public void add(Row row) {
                    rows.add(row);
                }

                @Override
                public MasterAnswer solve() {
                    return misreport.apply(Enumeration.cheapest(request.cost(), misread.apply(clients), rows)
                            .<MasterAnswer>map(
                                    w -> MasterAnswer.solved(w, request.cost().total(clients, w)))
                            .orElseGet(MasterAnswer::infeasible));
                }
            };
        }
    }

    private static MasterContract contract(UnaryOperator<Clients> misread, UnaryOperator<MasterAnswer> misreport) {
        return contract(new Faulty(misread, misreport));
    }

    private static MasterContract contract(MasterSolver master) {
        return new MasterContract() {
            @Override
            protected MasterSolver provider() {
                return master;
            }

            @Override
            protected List<Row> ownRows(Clients clients, Random random) {
                return List.of(LinearRow.atMost(
                        Values.filled(clients.size(), 1), clients.weights().sum() - 2));
            }
        };
    }

    private static MasterContract changingSolved(Function<MasterAnswer.Solved, MasterAnswer> fault) {
        return contract(
                clients -> clients,
                answer -> answer instanceof MasterAnswer.Solved solved ? fault.apply(solved) : answer);
    }

    @Test
    void aSoundMasterPasses() {
        MasterContract contract = changingSolved(solved -> solved);
        contract.findsTheLeastCostAfterEachRow();
        contract.noGuessUndercutsItUnderItsOwnRows();
        contract.aPassedDeadlineIsNeverInfeasibility();
    }

    /** Raising a sum by three costs 3 at unit prices, 3/4 at the peak, and 4·(3/4)² = 9/4 in squares. */
    @ParameterizedTest
    @CsvSource({"LINEAR, 3, 1", "CHEBYSHEV, 0.75, 1", "QUADRATIC, 2.25, 1.5"})
    void multipliersMustProveTheBound(ChangeCost cost, double least, double multiplier) {
        Clients clients =
                Clients.builder(Values.of(0, 1, 2, 3), Values.filled(4, 0)).build();
        List<Row> rows =
                List.of(LinearRow.atLeast(Values.filled(4, 1), 7), LinearRow.atLeast(Values.of(1, 0, 0, 0), 0));
        Values weights = Enumeration.cheapest(cost, clients, rows).orElseThrow();
        Function<Values, Optional<Values>> audit =
                given -> MasterAudit.checked(MasterAnswer.solved(weights, least, given), cost, clients, rows);

        assertThat(audit.apply(Values.of(multiplier, 0))).contains(weights);
        assertThatThrownBy(() -> audit.apply(Values.of(multiplier, 0.1))).hasMessageContaining("prove");
        assertThatThrownBy(() -> audit.apply(Values.of(0, 0))).hasMessageContaining("prove");
        assertThatThrownBy(() -> audit.apply(Values.of(-multiplier, 0))).hasMessageContaining("relation");
    }

    @Test
    void aMasterIsNotTestedOnACostThatItDoesNotKnow() {
        MasterSolver takesAnyCostForLinear = new Faulty(clients -> clients, answer -> answer) {
            @Override
            public Support supports(MasterRequest request) {
                assertThat(request.cost()).isNotEqualTo(ChangeCost.QUADRATIC);
                return super.supports(request);
            }
        };
        contract(takesAnyCostForLinear).findsTheLeastCostWithGroups();
    }

    @Test
    void aBrokenPromiseOfMultipliersFails() {
        MasterContract contract = new MasterContract() {
            @Override
            protected MasterSolver provider() {
                return new Faulty(clients -> clients, answer -> answer);
            }

            @Override
            protected boolean givesMultipliers() {
                return true;
            }
        };
        assertThatThrownBy(contract::givesTheMultipliersThatItPromises).hasMessageContaining("the multipliers");
    }

    @Test
    void ignoringPricesFails() {
        MasterContract contract = contract(
                clients -> clients.toBuilder()
                        .costDecrease(Values.filled(clients.size(), 1))
                        .build(),
                answer -> answer);
        assertThatThrownBy(contract::findsTheLeastCostAfterEachRow).hasMessageContaining("the linear cost");
        assertThatThrownBy(contract::noGuessUndercutsItUnderItsOwnRows).hasMessageContaining("the cost");
    }

    @Test
    void aFalseLowerBoundFails() {
        MasterContract contract =
                changingSolved(solved -> MasterAnswer.solved(solved.weights(), solved.lowerBound() + 1));
        assertThatThrownBy(contract::findsTheLeastCostAfterEachRow).hasMessageContaining("the lower bound");
    }

    @Test
    void anAbsoluteToleranceFails() {
        MasterContract contract = changingSolved(solved -> MasterAnswer.solved(
                Values.generate(
                        solved.weights().size(), i -> Math.rint(solved.weights().get(i) * 1e12) / 1e12),
                solved.lowerBound()));
        assertThatThrownBy(contract::unitsDoNotMatter).isInstanceOf(AssertionError.class);
    }

    @Test
    void roundingNoiseInTheWeightsFails() {
        MasterContract contract = changingSolved(solved -> MasterAnswer.solved(
                Values.generate(solved.weights().size(), i -> solved.weights().get(i) + 1e-16), solved.lowerBound()));
        assertThatThrownBy(contract::zerosAndUnchangedWeightsAreExact).hasMessageContaining("violation");
    }

    @Test
    void falseInfeasibilityFails() {
        MasterContract contract = changingSolved(solved -> MasterAnswer.infeasible());
        assertThatThrownBy(contract::findsTheLeastCostAfterEachRow).hasMessageContaining("infeasible");
        assertThatThrownBy(contract::aPassedDeadlineIsNeverInfeasibility).isInstanceOf(AssertionError.class);
        assertThatThrownBy(
                        changingSolved(solved -> MasterAnswer.infeasible(Values.of(0)))::findsTheLeastCostAfterEachRow)
                .hasMessageContaining("the ray");
    }
}
