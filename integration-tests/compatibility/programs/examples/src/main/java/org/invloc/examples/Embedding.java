package org.invloc.examples;

import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Result;
import org.invloc.api.Values;
import org.invloc.core.InverseSolver;

/** The least that an embedder writes: five shops in memory, and a depot that should be the best place for them. */
public final class Embedding {
    private Embedding() {}

    public static void main(String[] args) {
        Clients shops = Clients.builder(Values.of(0, 8, 8, 0, 5), Values.of(0, 0, 6, 6, 3))
                .weights(Values.of(4, 2, 3, 1, 2))
                .build();
        InverseSolver solver =
                InverseSolver.builder().norm("l1").keepTotal(true).build();

        Result result = solver.solve(shops, new Point(2, 3));

        if (result instanceof Result.Solved solved) {
            System.out.println("Cost " + solved.cost() + ", new weights " + solved.weights());
        } else if (result instanceof Result.Infeasible infeasible) {
            System.out.println(infeasible.explanation());
        }
    }
}
