package org.invloc.internal.dual.decimal;

import java.math.BigDecimal;
import java.util.List;
import org.invloc.api.Clients;

/**
 * A client's best change under a quadratic cost, as a function of its reward. It is linear between the kinks.
 *
 * @param riseRate the change for each unit of a positive reward
 * @param fallRate the same for a negative one
 * @param most the largest change
 * @param least the smallest, which is not positive
 */
record Response(BigDecimal riseRate, BigDecimal fallRate, BigDecimal most, BigDecimal least) {
    /** Stands for an increase without a bound. */
    private static final double UNLIMITED = 1e300;

    /** A fall that leaves less than this share of its room is whole, since a weight of zero must be exactly zero. */
    private static final BigDecimal NOTHING_LEFT = new BigDecimal("1e-35");

    static Response of(Clients clients, int client) {
        return new Response(
                rate(clients.costIncrease(client), clients.maxIncrease(client)),
                rate(clients.costDecrease(client), clients.maxDecrease(client)),
                BigDecimal.valueOf(Math.min(clients.maxIncrease(client), UNLIMITED)),
                BigDecimal.valueOf(-clients.maxDecrease(client)));
    }

    private static BigDecimal rate(double price, double bound) {
        return BigDecimal.valueOf(bound == 0 ? 0 : 0.5 / price);
    }

    BigDecimal change(BigDecimal reward) {
        return unbounded(reward).min(most).max(least);
    }

    /** Returns the change, but the whole fall where only the rows' give keeps the client from it. */
    BigDecimal finalChange(BigDecimal reward) {
        BigDecimal change = change(reward);
        return change.subtract(least).compareTo(least.negate().multiply(NOTHING_LEFT)) <= 0 ? least : change;
    }

    /** Returns how fast the change grows with the reward. */
    BigDecimal sensitivity(BigDecimal reward) {
        BigDecimal wanted = unbounded(reward);
        return wanted.compareTo(most) > 0 || wanted.compareTo(least) < 0 ? BigDecimal.ZERO : rateAt(reward);
    }

    BigDecimal greatestSensitivity() {
        return riseRate.max(fallRate);
    }

    /** Returns the rewards at which the sensitivity changes. */
    List<BigDecimal> kinks() {
        return List.of(rewardFor(least, fallRate), BigDecimal.ZERO, rewardFor(most, riseRate));
    }

    private static BigDecimal rewardFor(BigDecimal change, BigDecimal rate) {
        return rate.signum() == 0 ? rate : change.divide(rate, Decimals.DIGITS);
    }

    private BigDecimal unbounded(BigDecimal reward) {
        return reward.multiply(rateAt(reward));
    }

    private BigDecimal rateAt(BigDecimal reward) {
        return reward.signum() < 0 ? fallRate : riseRate;
    }
}
