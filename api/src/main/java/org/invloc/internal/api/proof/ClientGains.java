package org.invloc.internal.api.proof;

import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.internal.api.passes.Chunks;
import org.invloc.internal.api.passes.SignMasks;

/**
 * Adds up what clients would gain by leaving the given weights for their best ones, when each unit of weight earns pᵢ,
 * the client's coefficient in the combined row. There is one kind for each convex cost.
 */
abstract class ClientGains implements Tally {
    final Clients clients;
    final Values weights;
    final CombinedRow combined;
    private final double[] block;
    double gains;

    private ClientGains(Clients clients, Values weights, CombinedRow combined) {
        this.clients = clients;
        this.weights = weights;
        this.combined = combined;
        block = new double[Math.min(Chunks.BLOCK, clients.size())];
    }

    /** Starts at zero. Only a Chebyshev cost needs the peak, which is the cost of the weights. */
    static ClientGains of(ChangeCost cost, Clients clients, Values weights, CombinedRow combined, double peak) {
        return switch (cost) {
            case LINEAR -> new UnderLinearCost(clients, weights, combined);
            case QUADRATIC -> new UnderQuadraticCost(clients, weights, combined);
            case CHEBYSHEV -> new UnderChebyshevCost(clients, weights, combined, peak);
            case HAMMING -> throw new IllegalArgumentException("Multipliers prove nothing about a hamming cost.");
        };
    }

    /** Takes at most a {@linkplain Chunks#BLOCK block} of clients. */
    @Override
    public final void add(int from, int to) {
        combined.write(from, to, block);
        add(from, to, block);
    }

    /** Adds the clients from one index to before another, whose p are at the start of the array. */
    abstract void add(int from, int to, double[] earnings);

    /** Adds other clients' gains, of the same kind. */
    void include(ClientGains other) {
        gains += other.gains;
    }

    /** Returns the lower bound, given the weights' cost and Σ λ·(row's sum − constant). */
    double bound(double cost, double slack) {
        return cost - slack - gains;
    }

    /** Returns the cost of one more unit of the combined row. */
    double costPerUnit() {
        return 1;
    }

    /** Returns the price of the change that a client would earn by. */
    final double price(int client, double earning) {
        return SignMasks.choose(SignMasks.mask(earning), clients.costDecrease(client), clients.costIncrease(client));
    }

    /** Returns the bound on that change. */
    final double room(int client, double earning) {
        return SignMasks.choose(SignMasks.mask(earning), clients.maxDecrease(client), clients.maxIncrease(client));
    }

    /** Returns pᵢ, or zero if it is only the rounding of its terms. */
    final double beyondRounding(int client, double earning) {
        return Math.abs(earning) > Tolerances.SUM_ROUNDING * combined.termSize(client) ? earning : 0;
    }

    /** A client gains where its reduced cost has the wrong sign: that much for each unit that it could move. */
    private static final class UnderLinearCost extends ClientGains {
        /** The largest share by which a price is slightly off. However far such weights move, they gain little. */
        private double slightShare;

        UnderLinearCost(Clients clients, Values weights, CombinedRow combined) {
            super(clients, weights, combined);
        }

        @Override
        void add(int from, int to, double[] earnings) {
            for (int i = nextSuspect(from, to, earnings, from); i < to; i = nextSuspect(i + 1, to, earnings, from)) {
                addClient(i, earnings[i - from]);
            }
        }

        /** Returns the first client in a range whose weight is not plainly its best, or the range's end. */
        private int nextSuspect(int from, int to, double[] earnings, int first) {
            for (int i = from; i < to; i++) {
                double earning = earnings[i - first];
                double rise = SignMasks.keep(SignMasks.mask(clients.costIncrease(i) - earning), clients.maxIncrease(i));
                double fall = SignMasks.keep(SignMasks.mask(clients.costDecrease(i) + earning), clients.maxDecrease(i));
                if (clients.weight(i) + (rise - fall) != weights.get(i)) {
                    return i;
                }
            }
            return to;
        }

        private void addClient(int client, double earning) {
            double today = clients.weight(client);
            double above = Math.max(weights.get(client), today);
            double below = Math.min(weights.get(client), today);
            double increase = clients.costIncrease(client);
            double decrease = clients.costDecrease(client);
            double rounding = Tolerances.SUM_ROUNDING * combined.termSize(client);
            addMove(earning - increase - rounding, clients.highest(client) - above, increase);
            addMove(increase - earning - rounding, above - today, increase);
            addMove(earning + decrease - rounding, today - below, decrease);
            addMove(-decrease - earning - rounding, below - clients.lowest(client), decrease);
        }

        private void addMove(double gainPerUnit, double units, double price) {
            if (units > 0 && !(gainPerUnit <= 0)) {
                if (gainPerUnit <= Tolerances.SLIGHT_OVERSHOOT * price) {
                    slightShare = Math.max(slightShare, gainPerUnit / price);
                } else {
                    gains += gainPerUnit * units;
                }
            }
        }

        @Override
        void include(ClientGains other) {
            super.include(other);
            slightShare = Math.max(slightShare, ((UnderLinearCost) other).slightShare);
        }

        @Override
        double bound(double cost, double slack) {
            return super.bound(cost, slack) - 2 * slightShare * cost;
        }
    }

    /** A client's best change is pᵢ / 2cᵢ, cut off at its bound. */
    private static final class UnderQuadraticCost extends ClientGains {
        UnderQuadraticCost(Clients clients, Values weights, CombinedRow combined) {
            super(clients, weights, combined);
        }

        @Override
        void add(int from, int to, double[] earnings) {
            double sum = 0;
            for (int i = from; i < to; i++) {
                double earning = earnings[i - from];
                double price = price(i, earning);
                earning = price == 0 ? beyondRounding(i, earning) : earning;
                double room = room(i, earning);
                double wanted = earning == 0 ? 0 : Math.abs(earning) / (2 * price);
                double best = Math.copySign(wanted < room ? wanted : room, earning);
                double change = weights.get(i) - clients.weight(i);
                if (Double.isInfinite(best)) {
                    sum = Double.POSITIVE_INFINITY;
                } else if (change * earning > 0) {
                    sum += (change - best) * (price * (change + best) - earning);
                } else {
                    double charge = ChangeCost.QUADRATIC.charge(clients, i, weights.get(i));
                    sum += charge - earning * change + best * (earning - price * best);
                }
            }
            gains += sum;
        }
    }

    /**
     * At the cost t each weight has a box, and the most that the combined row can reach is a concave function of t. The
     * bound is where a tangent to that function reaches the row's constant.
     */
    private static final class UnderChebyshevCost extends ClientGains {
        /** The tangent is taken just below the cost, so that a bound which is met exactly there does not flatten it. */
        private static final double JUST_BELOW = 1 - 1e-9;

        private final double level;
        private double slope;

        UnderChebyshevCost(Clients clients, Values weights, CombinedRow combined, double peak) {
            super(clients, weights, combined);
            level = JUST_BELOW * peak;
        }

        @Override
        void add(int from, int to, double[] earnings) {
            double sum = 0;
            double slopes = 0;
            for (int i = from; i < to; i++) {
                double earning = earnings[i - from];
                double price = price(i, earning);
                earning = price == 0 ? beyondRounding(i, earning) : earning;
                if (earning != 0) {
                    double room = room(i, earning);
                    long paidFor = SignMasks.mask(0 - price) & SignMasks.mask(level - price * room);
                    double reach = SignMasks.choose(paidFor, level / price, room);
                    slopes += SignMasks.keep(paidFor, Math.abs(earning) / price);
                    sum += earning * (Math.copySign(reach, earning) - (weights.get(i) - clients.weight(i)));
                }
            }
            gains += sum;
            slope += slopes;
        }

        @Override
        void include(ClientGains other) {
            super.include(other);
            slope += ((UnderChebyshevCost) other).slope;
        }

        @Override
        double bound(double cost, double slack) {
            return slope == 0 ? 0 : level - (slack + gains) / slope;
        }

        @Override
        double costPerUnit() {
            return slope == 0 ? 0 : 1 / slope;
        }
    }
}
