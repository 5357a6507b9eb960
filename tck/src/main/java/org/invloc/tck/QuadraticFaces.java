package org.invloc.tck;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.invloc.api.Clients;
import org.invloc.api.LinearRow;
import org.invloc.api.Values;

/**
 * Lists weights among which are the cheapest under a quadratic cost with positive prices.
 *
 * <p>At the optimum each weight is at a bound, or moves freely at the price of one direction, and some of the rows hold
 * as equations. Each such choice is a least-squares problem. All are solved, and the feasible solutions are kept.
 */
final class QuadraticFaces {
    private static final double ALLOWED_VIOLATION = 1e-11;

    private enum State {
        LOWEST,
        FALLING,
        RISING,
        HIGHEST
    }

    private final Clients clients;
    private final List<LinearRow> rows;

    private QuadraticFaces(Clients clients, List<LinearRow> rows) {
        this.clients = clients;
        this.rows = rows;
    }

    static Stream<Values> candidates(Clients clients, List<LinearRow> rows) {
        QuadraticFaces faces = new QuadraticFaces(clients, rows);
        return IntStream.range(0, 1 << rows.size())
                .filter(faces::includesAllEquations)
                .mapToObj(faces::chosenRows)
                .flatMap(faces::onEveryFace)
                .filter(weights -> rows.stream().allMatch(row -> row.violation(weights) <= ALLOWED_VIOLATION));
    }

    private boolean includesAllEquations(int chosen) {
        return IntStream.range(0, rows.size())
                .allMatch(r -> (chosen >> r & 1) == 1 || rows.get(r).relation() != LinearRow.Relation.EQUAL_TO);
    }

    private List<LinearRow> chosenRows(int chosen) {
        return IntStream.range(0, rows.size())
                .filter(r -> (chosen >> r & 1) == 1)
                .mapToObj(rows::get)
                .toList();
    }

    private Stream<Values> onEveryFace(List<LinearRow> equations) {
        return equations.isEmpty()
                ? Stream.of(clients.weights())
                : IntStream.range(0, 1 << (2 * clients.size()))
                        .filter(face ->
                                IntStream.range(0, clients.size()).allMatch(i -> start(face, i) < Double.MAX_VALUE))
                        .mapToObj(face -> leastSquares(face, equations));
    }

    private static State state(int face, int client) {
        return State.values()[(face >> (2 * client)) & 3];
    }

    private double start(int face, int client) {
        return switch (state(face, client)) {
            case LOWEST -> clients.lowest(client);
            case FALLING, RISING -> clients.weight(client);
            case HIGHEST -> clients.highest(client);
        };
    }

    /** Returns the change that costs one. In these units the cheapest change is the shortest. */
    private double unit(int face, int client) {
        return switch (state(face, client)) {
            case LOWEST, HIGHEST -> 0;
            case FALLING -> 1 / Math.sqrt(clients.costDecrease(client));
            case RISING -> 1 / Math.sqrt(clients.costIncrease(client));
        };
    }

    private Values leastSquares(int face, List<LinearRow> equations) {
        RealMatrix matrix = MatrixUtils.createRealMatrix(equations.size(), clients.size());
        RealVector missing = new ArrayRealVector(equations.size());
        for (int r = 0; r < equations.size(); r++) {
            Values coefficients = equations.get(r).coefficients();
            missing.setEntry(r, equations.get(r).constant());
            for (int i = 0; i < clients.size(); i++) {
                matrix.setEntry(r, i, coefficients.get(i) * unit(face, i));
                missing.addToEntry(r, -coefficients.get(i) * start(face, i));
            }
        }
        RealVector shortest = new SingularValueDecomposition(matrix).getSolver().solve(missing);
        return Values.generate(clients.size(), i -> {
            double weight = start(face, i) + unit(face, i) * shortest.getEntry(i);
            return Math.max(clients.lowest(i), Math.min(clients.highest(i), weight));
        });
    }
}
