package org.invloc.internal.milp.linear;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.invloc.api.Values;
import org.invloc.api.program.EngineAnswer;
import org.invloc.api.program.SparseProgram;
import org.invloc.api.spi.Cancellation;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Engine;
import org.invloc.api.spi.TimedEngine;

/** Stands in for a library on tiny programs: the exact simplex, and both branches of each fractional binary. */
public record ExactEngine(boolean takesIntegers) implements Engine {
    /** Mixed-integer programs are scaled with rounding, which they leave to the library's tolerance. */
    private static final double TOLERANCE = 1e-10;

    @Override
    public EngineAnswer solve(SparseProgram program, Cancellation cancellation) {
        SparseProgram loose = fixing(program, SparseProgram.NO_COLUMN, 0, program.hasIntegers() ? TOLERANCE : 0);
        return optimum(loose).map(EngineAnswer.class::cast).orElseGet(EngineAnswer.Infeasible::new);
    }

    ExactSimplex.Solution relax(SparseProgram program) {
        return new ExactSimplex(program, new TimedEngine(this, Deadline.none())).solve();
    }

    private Optional<EngineAnswer.Optimum> optimum(SparseProgram program) {
        ExactSimplex.Solution relaxed = relax(program);
        if (relaxed.values().isEmpty()) {
            return Optional.empty();
        }
        Values values = relaxed.values().get();
        OptionalInt fractional = IntStream.range(0, values.size())
                .filter(j -> program.column(j).integer() && values.get(j) % 1 != 0)
                .findFirst();
        if (fractional.isPresent()) {
            return Stream.of(0, 1)
                    .flatMap(value -> optimum(fixing(program, fractional.getAsInt(), value, 0)).stream())
                    .min(Comparator.comparingDouble(EngineAnswer.Optimum::bound));
        }
        double cost = Values.generate(values.size(), j -> program.column(j).cost() * values.get(j))
                .sum();
        return Optional.of(new EngineAnswer.Optimum(values, relaxed.multipliers(), cost));
    }

    private static SparseProgram fixing(SparseProgram program, int binary, int value, double slack) {
        SparseProgram fixed = new SparseProgram();
        for (int j = 0; j < program.columns().size(); j++) {
            SparseProgram.Column column = program.column(j);
            if (j == binary) {
                fixed.addColumn(value, value, column.cost());
            } else if (column.integer()) {
                fixed.addBinary(column.cost());
            } else {
                fixed.addColumn(column.lower(), column.upper(), column.cost());
            }
        }
        program.constraints().forEach(row -> fixed.add(row.between(row.lower() - slack, row.upper() + slack)));
        return fixed;
    }
}
