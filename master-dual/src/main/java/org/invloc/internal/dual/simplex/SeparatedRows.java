package org.invloc.internal.dual.simplex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.internal.dual.algebra.DenseVectors;
import org.invloc.internal.dual.program.MasterProgram;
import org.invloc.internal.dual.program.ProgramAnswer;
import org.invloc.internal.dual.program.ProgramRow;

/**
 * The same program without nearly dependent rows, which make every basis that holds them nearly singular.
 *
 * <p>Each row gets its slack as an artificial client and becomes an equation, so that rows may be subtracted from each
 * other. A row that the earlier ones nearly cancel is replaced by what they leave of it, found by Gram and Schmidt's
 * method in O(k²n). That changes the given rows only by rounding.
 */
final class SeparatedRows {
    /** A row of which the earlier ones leave less than this share is replaced. */
    private static final double NEARLY_DEPENDENT = 1e-4;

    /** What is left below this share is rounding. */
    private static final double DEPENDENT = 1e-14;

    private final MasterProgram given;
    private final int size;
    private final int count;
    private final MasterProgram program;

    /** Each new row's coefficients, followed by the multiple of each given row that it is made of. */
    private final List<double[]> combinations = new ArrayList<>();

    SeparatedRows(MasterProgram given) {
        this.given = given;
        size = given.size();
        count = given.rows().size();
        Clients clients = given.clients();
        program = given.over(Clients.builder(size + count)
                .weights(column(clients::weight, r -> 0))
                .costIncrease(column(clients::costIncrease, r -> 0))
                .costDecrease(column(clients::costDecrease, r -> 0))
                .maxIncrease(column(clients::maxIncrease, r -> given.row(r).sign() == 0 ? 0 : Double.POSITIVE_INFINITY))
                .maxDecrease(column(clients::maxDecrease, r -> 0))
                .build());
        List<double[]> orthonormal = new ArrayList<>();
        for (int r = 0; r < count; r++) {
            given.deadline().check();
            combinations.add(separate(r, orthonormal));
            program.rows().add(equation(combinations.get(r)));
        }
    }

    private Values column(IntToDoubleFunction ofClient, IntToDoubleFunction ofSlack) {
        return Values.generate(
                size + count, j -> j < size ? ofClient.applyAsDouble(j) : ofSlack.applyAsDouble(j - size));
    }

    /** Returns the combination that takes a row's place, and adds what is new in the row to the orthonormal ones. */
    private double[] separate(int index, List<double[]> orthonormal) {
        double[] row =
                column(given.row(index)::coefficient, r -> r == index ? 1 : 0).toArray();
        double[] rest = row.clone();
        for (int pass = 0; pass < 2; pass++) { // The second takes out what the first left by rounding.
            for (double[] unit : orthonormal) {
                DenseVectors.addMultiple(rest, -DenseVectors.dot(rest, unit, size), unit, rest.length);
            }
        }
        double left = length(rest);
        if (left <= DEPENDENT * length(row)) {
            return row;
        }
        Arrays.setAll(rest, j -> rest[j] / left);
        orthonormal.add(rest);
        return left < NEARLY_DEPENDENT * length(row) ? rest : row;
    }

    private double length(double[] combination) {
        return Math.sqrt(DenseVectors.dot(combination, combination, size));
    }

    private ProgramRow equation(double[] combination) {
        double constant = 0;
        double constantSize = 0;
        for (int r = 0; r < count; r++) {
            constant += combination[size + r] * given.row(r).constant();
            constantSize += Math.abs(combination[size + r]) * given.row(r).constantSize();
        }
        Values coefficients = column(i -> combination[i], r -> -given.row(r).sign() * combination[size + r]);
        return new ProgramRow(coefficients, 0, constant, constantSize);
    }

    MasterProgram program() {
        return program;
    }

    /** Translates an answer of the new program, unless it does not hold for the given one. */
    Optional<ProgramAnswer> asGiven(ProgramAnswer answer) {
        double[] sums = new double[size + count];
        for (int r = 0; r < count; r++) {
            DenseVectors.addMultiple(sums, answer.multipliers().get(r), combinations.get(r), sums.length);
        }
        if (answer instanceof ProgramAnswer.Optimum optimum) {
            Values weights = Values.generate(size, optimum.weights()::get);
            Values multipliers = Values.generate(
                    count,
                    r -> optimum.weights().get(size + r) > 0 ? 0 : given.row(r).admit(sums[size + r]));
            return given.holdsUnder(weights)
                    ? Optional.of(new ProgramAnswer.Optimum(weights, multipliers, optimum.bound()))
                    : Optional.empty();
        }
        Values ray = Values.generate(count, r -> given.row(r).admit(sums[size + r]));
        return given.isRefutedBy(ray) ? Optional.of(new ProgramAnswer.Ray(ray)) : Optional.empty();
    }
}
