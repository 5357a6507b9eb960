package org.invloc.internal.minimax.holders;

import java.util.List;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;

/**
 * Each squared change times its price. A client prefers the change μ / 2c, so a group's sum is piecewise linear in μ,
 * and Newton's method within a bracket balances it in a few passes.
 */
final class QuadraticCharges implements SeparableCost {
    private final Clients clients;
    private final List<int[]> groups;

    /** Refuses a zero price on a change that is allowed. */
    QuadraticCharges(Clients clients, KeptTotals totals) {
        this.clients = clients;
        groups = totals.groups();
        for (int i = 0; i < clients.size(); i++) {
            boolean freeRise = clients.costIncrease(i) == 0 && clients.highest(i) > clients.weight(i);
            if (freeRise || (clients.costDecrease(i) == 0 && clients.lowest(i) < clients.weight(i))) {
                throw new InvalidInputException("A quadratic cost needs a positive price on every change that is"
                        + " allowed, but the client \"" + clients.id(i) + "\" may " + (freeRise ? "rise" : "fall")
                        + " for nothing. Give that change a price, or a bound of 0.");
            }
        }
    }

    @Override
    public double charge(int client, double weight) {
        double change = weight - clients.weight(client);
        return price(client, change) * change * change;
    }

    @Override
    public double netSlope(int client, double weight, double multiplier) {
        double change = weight - clients.weight(client);
        return 2 * price(client, change) * change - multiplier;
    }

    @Override
    public double preferred(int client, double multiplier) {
        return clients.weight(client) + (multiplier == 0 ? 0 : multiplier / (2 * price(client, multiplier)));
    }

    private double price(int client, double direction) {
        return direction > 0 ? clients.costIncrease(client) : clients.costDecrease(client);
    }

    /** Works on t = abs(μ), along which the weights move the way that removes the excess. */
    @Override
    public double balance(int group, WeightRanges ranges, double[] weights, double excess, double tolerance) {
        int[] members = groups.get(group);
        double sign = -Math.signum(excess);
        double below = 0;
        double above = 0;
        for (int client : members) {
            double farthest = ranges.clamp(client, weights[client] - excess);
            above = Math.max(above, sign * netSlope(client, farthest, 0));
        }
        double t = 0;
        while (excess != 0) {
            double left = 0;
            double rate = 0;
            for (int client : members) {
                double preferred = preferred(client, sign * t);
                weights[client] = ranges.clamp(client, preferred);
                left -= sign * (weights[client] - clients.weight(client));
                boolean moves =
                        weights[client] == preferred && preferred != (sign > 0 ? ranges.high : ranges.low)[client];
                rate += moves ? 1 / (2 * price(client, sign)) : 0;
            }
            below = left > 0 ? t : below;
            above = left > 0 ? above : t;
            double newton = t + left / rate;
            double next = newton > below && newton < above ? newton : below + (above - below) / 2;
            if (Math.abs(left) <= tolerance || next <= below || next >= above) {
                break;
            }
            t = next;
        }
        return sign * t;
    }
}
