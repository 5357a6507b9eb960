package org.invloc.internal.api.proof;

import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.internal.api.passes.Chunks;

/**
 * Works out a lower bound from what clients would gain by leaving the given weights for their best ones, when each unit of
 * weight earns pᵢ, the client's coefficient in the combined row.
 */
final class ClientGains {
    /** A Chebyshev tangent is taken just below the cost, so that a bound which is met exactly there does not flatten it. */
    private static final double JUST_BELOW = 1 - 1e-9;

    /**
     * What multipliers prove.
     *
     * @param value the lower bound, which may be negative or not a number
     * @param costPerUnit the cost of one more unit of the combined row
     */
    record Bound(double value, double costPerUnit) {
        static final Bound NONE = new Bound(0, 0);
    }

    private final Clients clients;
    private final Values weights;
    private final CombinedRow combined;

    ClientGains(Clients clients, Values weights, CombinedRow combined) {
        this.clients = clients;
        this.weights = weights;
        this.combined = combined;
    }

    /** Returns the bound, given the weights' cost and the rows' slack Σ λ·(row's sum − constant). */
    Bound bound(ChangeCost kind, double cost, double slack) {
        return switch (kind) {
            case LINEAR -> linearBound(cost, slack);
            case QUADRATIC -> new Bound(cost - slack - Chunks.sum(clients.size(), this::quadraticGains), 1);
            case CHEBYSHEV -> chebyshevBound(JUST_BELOW * cost, slack);
            case HAMMING -> Bound.NONE;
        };
    }

    private Bound linearBound(double cost, double slack) {
        double gains = 0;
        double slightShare = 0;
        for (LinearGains part : Chunks.map(clients.size(), this::linearGains)) {
            gains += part.sum;
            slightShare = Math.max(slightShare, part.slightShare);
        }
        return new Bound(cost - slack - gains - 2 * slightShare * cost, 1);
    }

    /** A client gains where its reduced cost has the wrong sign: that much for each unit that it could move. */
    private LinearGains linearGains(int from, int to) {
        LinearGains gains = new LinearGains();
        for (int i = from; i < to; i++) {
            double earning = combined.coefficient(i);
            double today = clients.weight(i);
            double increase = clients.costIncrease(i);
            double decrease = clients.costDecrease(i);
            double above = Math.max(weights.get(i), today);
            double below = Math.min(weights.get(i), today);
            gains.addMove(i, earning - increase, clients.highest(i) - above, increase);
            gains.addMove(i, increase - earning, above - today, increase);
            gains.addMove(i, earning + decrease, today - below, decrease);
            gains.addMove(i, -decrease - earning, below - clients.lowest(i), decrease);
        }
        return gains;
    }

    private final class LinearGains {
        private double sum;

        /** The largest share by which a price is slightly off. However far such weights move, they gain little. */
        private double slightShare;

        /** Hardly any move gains, so a test of the product is cheaper than one of each factor. */
        void addMove(int client, double gainPerUnit, double units, double price) {
            if (gainPerUnit * units <= 0 || units <= 0) {
                return;
            }
            double beyondRounding = gainPerUnit - Tolerances.SUM_ROUNDING * combined.termSize(client);
            if (!(beyondRounding <= Tolerances.SLIGHT_OVERSHOOT * price)) {
                sum += beyondRounding * units;
            } else if (beyondRounding > 0) {
                slightShare = Math.max(slightShare, beyondRounding / price);
            }
        }
    }

    /** A client's best change is pᵢ / 2cᵢ, cut off at its bound. */
    private double quadraticGains(int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            double earning = earning(i);
            double price = price(i, earning);
            double wanted = earning == 0 ? 0 : Math.abs(earning) / (2 * price);
            double best = Math.copySign(Math.min(wanted, room(i, earning)), earning);
            double change = weights.get(i) - clients.weight(i);
            if (Double.isInfinite(best)) {
                return Double.POSITIVE_INFINITY;
            }
            if (change * earning > 0) {
                sum += (change - best) * (price * (change + best) - earning);
            } else {
                double charge = ChangeCost.QUADRATIC.charge(clients, i, weights.get(i));
                sum += charge - earning * change + best * (earning - price * best);
            }
        }
        return sum;
    }

    /**
     * At the cost t each weight has a box, and the most that the combined row can reach is a concave function of t. The
     * bound is where that function's tangent at the level reaches the row's constant.
     */
    private Bound chebyshevBound(double level, double slack) {
        double gains = 0;
        double slope = 0;
        for (Tangent part : Chunks.map(clients.size(), (from, to) -> tangent(level, from, to))) {
            gains += part.gains();
            slope += part.slope();
        }
        return slope == 0 ? Bound.NONE : new Bound(level - (slack + gains) / slope, 1 / slope);
    }

    private record Tangent(double gains, double slope) {}

    private Tangent tangent(double level, int from, int to) {
        double gains = 0;
        double slope = 0;
        for (int i = from; i < to; i++) {
            double earning = earning(i);
            if (earning != 0) {
                double price = price(i, earning);
                double reach = room(i, earning);
                if (price > 0 && level < price * reach) {
                    reach = level / price;
                    slope += Math.abs(earning) / price;
                }
                gains += earning * (Math.copySign(reach, earning) - (weights.get(i) - clients.weight(i)));
            }
        }
        return new Tangent(gains, slope);
    }

    /** Returns pᵢ. Where a change is free, mere rounding would gain without end, so it counts as zero. */
    private double earning(int client) {
        double earning = combined.coefficient(client);
        boolean isRounding =
                price(client, earning) == 0 && Math.abs(earning) <= Tolerances.SUM_ROUNDING * combined.termSize(client);
        return isRounding ? 0 : earning;
    }

    /** Returns the price of the change that a client would earn by. */
    private double price(int client, double earning) {
        return earning < 0 ? clients.costDecrease(client) : clients.costIncrease(client);
    }

    /** Returns the bound on that change. */
    private double room(int client, double earning) {
        return earning < 0 ? clients.maxDecrease(client) : clients.maxIncrease(client);
    }
}
