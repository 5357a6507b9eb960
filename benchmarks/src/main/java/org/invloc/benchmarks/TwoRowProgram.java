package org.invloc.benchmarks;

import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.Point;

/**
 * The inverse minisum problem under L2 as a plain LP, built without Invloc's own code. Column 2i raises client i's
 * weight and column 2i + 1 lowers it; the two rows say that the weighted gradients at the target cancel.
 */
record TwoRowProgram(Clients clients, Point target) {
    static final int ROWS = 2;

    int columns() {
        return 2 * clients.size();
    }

    double cost(int column) {
        return column % 2 == 0 ? clients.costIncrease(column / 2) : clients.costDecrease(column / 2);
    }

    double upper(int column) {
        return column % 2 == 0 ? clients.maxIncrease(column / 2) : clients.maxDecrease(column / 2);
    }

    double coefficient(int row, int column) {
        return column % 2 == 0 ? gradient(row, column / 2) : -gradient(row, column / 2);
    }

    double constant(int row) {
        return -IntStream.range(0, clients.size())
                .mapToDouble(client -> clients.weight(client) * gradient(row, client))
                .sum();
    }

    private double gradient(int row, int client) {
        double dx = target.x() - clients.x(client);
        double dy = target.y() - clients.y(client);
        return (row == 0 ? dx : dy) / Math.hypot(dx, dy);
    }
}
