package org.invloc.internal.milp.linear;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.internal.numerics.CostBox;

/** The least and the greatest value of each weight, which may be narrower than the clients allow. Immutable. */
public final class WeightBounds {
    private final double[] lowest;
    private final double[] highest;

    public WeightBounds(int size, IntToDoubleFunction lowest, IntToDoubleFunction highest) {
        this.lowest = new double[size];
        this.highest = new double[size];
        Arrays.setAll(this.lowest, lowest);
        Arrays.setAll(this.highest, highest);
    }

    public static WeightBounds of(Clients clients) {
        return new WeightBounds(clients.size(), clients::lowest, clients::highest);
    }

    public int size() {
        return lowest.length;
    }

    public double lowest(int client) {
        return lowest[client];
    }

    public double highest(int client) {
        return highest[client];
    }

    /** Returns the upper bound for a positive direction, and otherwise the lower. */
    public double towards(int client, double direction) {
        return direction > 0 ? highest[client] : lowest[client];
    }

    /** Returns these bounds, narrowed so that no single change times its price exceeds the charge. */
    public WeightBounds affordable(Clients clients, double charge) {
        CostBox box = new CostBox(clients, charge);
        return new WeightBounds(
                size(), i -> Math.max(lowest[i], box.lowest(i)), i -> Math.min(highest[i], box.highest(i)));
    }

    /** Returns these bounds, with only some weights free to rise and only some free to fall. */
    public WeightBounds allowing(Clients clients, IntPredicate rise, IntPredicate fall) {
        return new WeightBounds(
                size(),
                i -> fall.test(i) ? lowest[i] : clients.weight(i),
                i -> rise.test(i) ? highest[i] : clients.weight(i));
    }

    /** Returns these bounds, with each weight free to move only the way that it does in the given ones. */
    public WeightBounds allowingChangesOf(Clients clients, Values weights) {
        return allowing(clients, i -> weights.get(i) > clients.weight(i), i -> weights.get(i) < clients.weight(i));
    }
}
