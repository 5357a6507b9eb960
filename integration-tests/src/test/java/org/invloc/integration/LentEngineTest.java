package org.invloc.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.program.EngineAnswer;
import org.invloc.api.program.SparseProgram;
import org.invloc.api.program.SparseRow;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Rival;
import org.invloc.api.spi.Scoring;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.Subproblem;
import org.invloc.api.spi.SubproblemSolver;
import org.invloc.api.spi.Support;
import org.invloc.api.spi.TimedEngine;
import org.invloc.core.InverseSolver;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A provider from outside gets the library of the chosen master, or else of the highest that has one. */
class LentEngineTest {
    /** Answers with the least x for which 2x ≥ 1, where x is whole if the engine takes integers. */
    private static final class Borrower implements SubproblemSolver<Point> {
        @Override
        public String id() {
            return "borrower";
        }

        @Override
        public String description() {
            return "Solves a program of one variable";
        }

        @Override
        public Class<Point> siteType() {
            return Point.class;
        }

        @Override
        public Support supports(Setup setup) {
            return Support.yes();
        }

        @Override
        public Subproblem<Point> open(Problem problem, Scoring<Point> scoring) {
            TimedEngine engine = problem.engine().orElseThrow();
            SparseProgram program = new SparseProgram();
            int x = engine.takesIntegers() ? program.addBinary(1) : program.addColumn(0, 1, 1);
            program.add(new SparseRow.Sum().plus(2, x).atLeast(1));
            Values values = ((EngineAnswer.Optimum) engine.solve(program)).values();
            return weights -> Rival.unproved(new Point(values.get(x), 0));
        }
    }

    @ParameterizedTest
    @CsvSource({"auto, 1", "dual, 1", "ortools, 1", "ojalgo, 0.5"})
    void theEngineFollowsTheMaster(String master, double least) {
        InverseSolver solver = InverseSolver.builder()
                .provider(new Borrower())
                .subproblem("borrower")
                .master(master)
                .build();

        Point found = (Point)
                solver.locate(Clients.builder(Values.of(0), Values.of(0)).build())
                        .site();

        assertThat(found.x()).isCloseTo(least, within(1e-9));
    }
}
