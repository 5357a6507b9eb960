package org.invloc.internal.minimax.holders;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.internal.numerics.IndexSort;

/** Each change times its price. A group is balanced by its cheapest members, which are sorted once. */
final class LinearCharges implements SeparableCost {
    private final Clients clients;
    private final List<int[]> cheapestToRaise;
    private final List<int[]> cheapestToLower;

    LinearCharges(Clients clients, KeptTotals totals) {
        this.clients = clients;
        cheapestToRaise = sorted(totals, clients::costIncrease);
        cheapestToLower = sorted(totals, clients::costDecrease);
    }

    private static List<int[]> sorted(KeptTotals totals, IntToDoubleFunction price) {
        return totals.groups().stream()
                .map(members -> Arrays.stream(IndexSort.ascending(
                                Arrays.stream(members).mapToDouble(price).toArray()))
                        .map(k -> members[k])
                        .toArray())
                .toList();
    }

    @Override
    public double charge(int client, double weight) {
        return ChangeCost.LINEAR.charge(clients, client, weight);
    }

    @Override
    public double netSlope(int client, double weight, double multiplier) {
        double rising = clients.costIncrease(client) - multiplier;
        double falling = -clients.costDecrease(client) - multiplier;
        double today = clients.weight(client);
        return weight > today ? rising : weight < today ? falling : Math.max(falling, Math.min(rising, 0));
    }

    @Override
    public double preferred(int client, double multiplier) {
        if (multiplier > clients.costIncrease(client)) {
            return Double.POSITIVE_INFINITY;
        }
        return multiplier < -clients.costDecrease(client) ? 0 : clients.weight(client);
    }

    @Override
    public double balance(int group, WeightRanges ranges, double[] weights, double excess, double tolerance) {
        boolean raising = excess < 0;
        double left = Math.abs(excess);
        double multiplier = 0;
        for (int client : (raising ? cheapestToRaise : cheapestToLower).get(group)) {
            double bound = raising ? ranges.high[client] : ranges.low[client];
            double room = Math.abs(bound - weights[client]);
            if (room > 0) {
                multiplier = raising ? clients.costIncrease(client) : -clients.costDecrease(client);
                boolean fills = left > 0 && room <= left + tolerance;
                weights[client] = fills ? bound : weights[client] + (raising ? left : -left);
                left -= room;
                if (left <= tolerance) {
                    break;
                }
            }
        }
        return multiplier;
    }
}
