package org.invloc.tck;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.invloc.api.LinearRow;
import org.invloc.api.Point;
import org.invloc.api.ProviderException;
import org.invloc.api.Row;
import org.invloc.api.Values;
import org.invloc.api.spi.Formulation;
import org.invloc.api.spi.Objective;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.RowSource;
import org.invloc.api.spi.Scoring;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.Terms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ObjectiveContractTest {
    private static ObjectiveContract<Point> contract(Objective<Point> objective) {
        return new ObjectiveContract<>() {
            @Override
            protected Objective<Point> provider() {
                return objective;
            }
        };
    }

    private static Objective<Point> withRows(Function<Problem, List<Row>> rows) {
        return new Squares() {
            @Override
            public List<Formulation<Point>> formulations(Setup setup) {
                return List.of(new Formulation<>() {
                    @Override
                    public Set<Class<? extends Row>> rowKinds() {
                        return Set.of(LinearRow.class);
                    }

                    @Override
                    public RowSource<Point> open(Problem problem, Point target) {
                        return (rival, weights) -> rows.apply(problem);
                    }
                });
            }
        };
    }

    @Test
    void aSoundObjectivePasses() throws Exception {
        ObjectiveContract<Point> contract = contract(new Squares());
        contract.describesItself();
        contract.scoresAreFiniteAndConvexIfDeclared();
        contract.rowsTellWhetherTheTargetIsBest();
        contract.linearRowsLeadTheLoopToWeightsUnderWhichTheTargetIsBest();
        contract.rowsForAShareTellWhetherTheTargetIsNearEnough();
        contract.givesEveryThreadTheSerialAnswer();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.1, 1.3, 1.5, 1.7, 3})
    void aSoundPowerOfTheDistanceByValuesAlonePasses(double exponent) {
        ObjectiveContract<Point> contract = contract(new Squares() {
            @Override
            protected Terms<Point> terms(Problem problem) {
                return (client, site) -> Math.pow(problem.distances().value(client, site), exponent);
            }
        });
        contract.rowsTellWhetherTheTargetIsBest();
        contract.linearRowsLeadTheLoopToWeightsUnderWhichTheTargetIsBest();
    }

    /** Adds a rent that rises to the east, which the target at (4, 4) can outweigh. */
    private static class RentedSquares extends Squares {
        @Override
        protected Terms<Point> terms(Problem problem) {
            Terms<Point> squares = super.terms(problem);
            return new Terms<>() {
                @Override
                public double value(int client, Point site) {
                    return squares.value(client, site);
                }

                @Override
                public Optional<ToDoubleFunction<Point>> constant() {
                    return Optional.of(site -> 3 * site.x() * site.x());
                }
            };
        }
    }

    @Test
    void aSumWithAConstantPasses() {
        ObjectiveContract<Point> contract = contract(new RentedSquares());
        contract.sitesTieWithoutWeightsUnlessAConstantIsDeclared();
        contract.rowsTellWhetherTheTargetIsBest();
        contract.rowsForAShareTellWhetherTheTargetIsNearEnough();
        contract.aRowThatNamesARivalTellsWhetherThatRivalLeads();
        contract.linearRowsLeadTheLoopToWeightsUnderWhichTheTargetIsBest();
    }

    @Test
    void rowsThatLeaveOutTheConstantFail() {
        ObjectiveContract<Point> contract = contract(new Squares() {
            @Override
            public Scoring<Point> scoring(Problem problem) {
                return new RentedSquares().scoring(problem)::score;
            }
        });
        assertThatThrownBy(contract::sitesTieWithoutWeightsUnlessAConstantIsDeclared)
                .hasMessageContaining("hasConstant");
        assertThatThrownBy(contract::rowsTellWhetherTheTargetIsBest).hasMessageContaining("beats the target");
        assertThatThrownBy(contract::aRowThatNamesARivalTellsWhetherThatRivalLeads)
                .hasMessageContaining("the row that names");
    }

    @Test
    void aFalseClaimOfConvexityFails() {
        Squares roots = new Squares() {
            @Override
            double term(double dx, double dy) {
                return Math.sqrt(Math.hypot(dx, dy));
            }
        };
        assertThatThrownBy(contract(roots)::scoresAreFiniteAndConvexIfDeclared).hasMessageContaining("convex");
    }

    @Test
    void missingRowsFail() {
        assertThatThrownBy(contract(withRows(problem -> List.of()))::rowsTellWhetherTheTargetIsBest)
                .hasMessageContaining("beats the target");
    }

    @Test
    void rowsThatCutOffTooMuchFail() {
        Objective<Point> allZero = withRows(problem ->
                List.of(LinearRow.atMost(Values.filled(problem.clients().size(), 1), 0)));
        assertThatThrownBy(contract(allZero)::rowsTellWhetherTheTargetIsBest).hasMessageContaining("target is best");
    }

    @Test
    void exactRowsThatClaimToAllowAShareFail() {
        Squares deaf = new Squares() {
            @Override
            public List<Formulation<Point>> formulations(Setup setup) {
                Formulation<Point> sound = super.formulations(setup).get(0);
                return List.of(new Formulation<>() {
                    @Override
                    public Set<Class<? extends Row>> rowKinds() {
                        return sound.rowKinds();
                    }

                    @Override
                    public boolean allowsShare() {
                        return true;
                    }

                    @Override
                    public RowSource<Point> open(Problem problem, Point target) {
                        return sound.open(problem.withShare(0), target);
                    }
                });
            }
        };
        assertThatThrownBy(contract(deaf)::rowsForAShareTellWhetherTheTargetIsNearEnough)
                .hasMessageContaining("is within");
    }

    @Test
    void wrongSlopesFail() {
        Squares skewed = new Squares() {
            @Override
            double slope(double dx, double dy, double vx, double vy) {
                return Math.signum(dx) * vx + Math.signum(dy) * vy;
            }
        };
        assertThatThrownBy(contract(skewed)::linearRowsLeadTheLoopToWeightsUnderWhichTheTargetIsBest)
                .isInstanceOfAny(AssertionError.class, ProviderException.class);
    }

    @Test
    void anUnregisteredProviderFails() {
        assertThatThrownBy(contract(new Squares())::isFoundByServiceLoader).hasMessageContaining("META-INF/services");
    }
}
