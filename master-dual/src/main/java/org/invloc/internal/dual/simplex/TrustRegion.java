package org.invloc.internal.dual.simplex;

import java.util.Arrays;
import org.invloc.api.Values;

/**
 * A temporary limit on how far unchanged weights may move, which gives the simplex its long steps back.
 *
 * <p>With equal prices and unlimited increases, the feasible multipliers form a polygon with a side for each client. No
 * breakpoint can be passed, so the simplex follows the sides one by one, in O(n) pivots. Under a small limit many clients
 * share the change, and a step can pass them all. The limit then grows, a few pivots at a time, until no client rests on
 * it. Moving a bound leaves every client at the right stop for its reward, so each stage starts from the last basis.
 */
final class TrustRegion {
    /** At first about one client in this many is needed to make the change. */
    private static final int SHARING = 8;

    private static final int GROWTH = 16;

    private final Vertex vertex;
    private final Basis basis;
    private final int[] confined;
    private double limit;

    /** Confines the clients at today's weights. The basic weights must be up to date. */
    TrustRegion(int size, Vertex vertex, Basis basis) {
        this.vertex = vertex;
        this.basis = basis;
        int[] unchanged = new int[size];
        int count = 0;
        for (int i = 0; i < size; i++) {
            if (vertex.stop(i) == Vertex.TODAY) {
                unchanged[count++] = i;
            }
        }
        confined = Arrays.copyOf(unchanged, count);
        double change = evenChange(Values.filled(size, 1));
        apply(change > 0 ? SHARING * change : Double.POSITIVE_INFINITY);
    }

    /** Returns by how much every weight would have to change, to do in some row what the basic weights do. */
    private double evenChange(Values ones) {
        double change = 0;
        for (int i = 0; i < basis.size(); i++) {
            double done = 0;
            for (int j = 0; j < basis.size(); j++) {
                int client = basis.variable(j);
                if (client >= 0) {
                    done += basis.row(i).coefficient(client) * (vertex.weight(client) - vertex.today(client));
                }
            }
            change = Math.max(
                    change,
                    Math.abs(done) / basis.row(i).homogeneous().balance(ones).size());
        }
        return change;
    }

    /** Tells whether some non-basic client rests on the limit, which therefore cannot simply be lifted. */
    boolean holdsAnyBack() {
        for (int client : confined) {
            if (vertex.isHeldBack(client) && !basis.contains(client)) {
                return true;
            }
        }
        return false;
    }

    void widen() {
        apply(GROWTH * limit);
    }

    void lift() {
        apply(Double.POSITIVE_INFINITY);
    }

    private void apply(double newLimit) {
        limit = newLimit;
        for (int client : confined) {
            vertex.limit(client, limit);
        }
    }
}
