package org.invloc.internal.dual;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.invloc.api.ChangeCost;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.MasterAnswer;
import org.invloc.internal.dual.interior.InteriorSolver;
import org.invloc.internal.dual.program.MasterProgram;
import org.invloc.internal.dual.program.ProgramAnswer;
import org.invloc.internal.dual.program.ProgramRow;
import org.invloc.internal.dual.program.ProgramSolver;

/** Holds the interior-point method to the simplex, and to its own proofs. */
class ManyEquationsTest {
    private static final ProgramSolver NO_FALLBACK = new ProgramSolver() {
        @Override
        public ProgramAnswer solve() {
            throw new AssertionError("The interior-point method gave up.");
        }

        @Override
        public Values multipliersSoFar() {
            return Values.of();
        }
    };

    @Property(seed = "0", tries = 60)
    void theInteriorPointMethodAloneAgreesWithTheSimplex(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int rows) {
        RandomProgram given = RandomProgram.of(seed, 200, rows).withLocalEquations(seed, 14);
        MasterProgram program = program(given);
        assertThat(InteriorSolver.suits(program))
                .as("the master takes the simplex")
                .isFalse();

        ProgramAnswer answer = new InteriorSolver(program, NO_FALLBACK).solve();

        MasterAnswer claim = answer instanceof ProgramAnswer.Optimum optimum
                ? MasterAnswer.solved(optimum.weights(), optimum.bound().value(), optimum.multipliers())
                : MasterAnswer.infeasible(answer.multipliers());
        Audit.assertSameCost(Audit.checked(claim, given.clients(), given.rows()), Audit.cost(given, "off", 100), 1e-7);
    }

    @Property(seed = "1", tries = 4)
    void everyCostGetsAProvedAnswer(@ForAll long seed) {
        RandomProgram given =
                RandomProgram.of(seed, 1300, 2).withoutFreeChanges().withLocalEquations(seed, 40);
        assertThat(InteriorSolver.suits(program(given))).isTrue();

        boolean feasible = Double.isFinite(Audit.cost(given, "auto", 100));

        for (ChangeCost kind : List.of(ChangeCost.QUADRATIC, ChangeCost.CHEBYSHEV)) {
            assertThat(Double.isFinite(Audit.cost(kind, given, "auto", 100))).isEqualTo(feasible);
        }
    }

    private static MasterProgram program(RandomProgram given) {
        return new MasterProgram(
                given.clients(), given.rows().stream().map(ProgramRow::of).toList(), Deadline.none());
    }
}
