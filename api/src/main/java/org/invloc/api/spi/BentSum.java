package org.invloc.api.spi;

import org.invloc.api.Site;
import org.invloc.api.Values;

/**
 * How far a target may fall short of a share s against a rival, if each weight may be off by a drift t. With a client's
 * lead aᵢ = φᵢ(target) − (1 + s)·φᵢ(rival), the rival's excess is
 *
 * <pre>Σ wᵢ·(aᵢ + t·|aᵢ|) + F(target) − (1 + s)·F(rival)</pre>
 *
 * <p>The target stays within s of the rival under all such weights exactly if that is not positive. Each client's part
 * falls as its φ at the rival grows, and is bent where its lead is zero. Terms with their own {@link Terms#shareBase}
 * have the share taken of that. Immutable.
 *
 * @param <S> the kind of site
 */
public final class BentSum<S extends Site> {
    private final Terms<S> terms;
    private final S target;
    private final Values weights;
    private final double[] atTarget;
    private final double resolution;
    private final double drift;
    private final double share;

    private BentSum(Problem problem, Terms<S> terms, S target) {
        this.terms = terms;
        this.target = target;
        weights = problem.clients().weights();
        atTarget = new double[weights.size()];
        terms.values(target, atTarget);
        resolution = terms.resolution(Ties.of(problem.clients(), target));
        drift = 0;
        share = 0;
    }

    private BentSum(BentSum<S> other, double drift, double share) {
        terms = other.terms;
        target = other.target;
        weights = other.weights;
        atTarget = other.atTarget;
        resolution = other.resolution;
        this.drift = drift;
        this.share = share;
    }

    /** Returns the sum for a target, with no drift and no share. */
    public static <S extends Site> BentSum<S> of(Problem problem, Terms<S> terms, S target) {
        return new BentSum<>(problem, terms, target);
    }

    /** Returns the sum for the same target under another drift, from zero to one, and another share. */
    public BentSum<S> at(double drift, double share) {
        return new BentSum<>(this, drift, share);
    }

    /** Returns the target. */
    public S target() {
        return target;
    }

    /** Returns today's weights. */
    public Values weights() {
        return weights;
    }

    /** Returns t. */
    public double drift() {
        return drift;
    }

    /** Returns s. */
    public double share() {
        return share;
    }

    /** Returns φᵢ(target). */
    public double atTarget(int client) {
        return atTarget[client];
    }

    /** Returns aᵢ + t·|aᵢ| for a client whose φ at the rival is given. */
    public double term(int client, double atRival) {
        double lead = lead(client, atRival);
        return lead * (lead > 0 ? 1 + drift : 1 - drift);
    }

    /** Returns a rival's excess. */
    public double excess(S rival) {
        Values leads = leads(rival);
        return Values.generate(leads.size(), i -> worstWeight(i, leads.get(i)) * leads.get(i))
                        .sum()
                + constantLead(rival);
    }

    /** Returns the weights under which a rival has its excess. A client whose lead is zero keeps today's. */
    public Values worstWeights(S rival) {
        Values leads = leads(rival);
        return Values.generate(leads.size(), i -> worstWeight(i, leads.get(i)));
    }

    /** Returns the drift, whatever this sum's own, beyond which a rival's excess is positive. It may be infinite. */
    public double breakingDrift(S rival) {
        Values leads = leads(rival);
        Values weighted = Values.generate(leads.size(), i -> weights.get(i) * leads.get(i));
        double rise =
                Values.generate(leads.size(), i -> Math.abs(weighted.get(i))).sum();
        return rise == 0 ? Double.POSITIVE_INFINITY : Math.max(0, -(weighted.sum() + constantLead(rival)) / rise);
    }

    /** Returns a gap that the target cannot pass under this drift, if no site has more than this excess. */
    public double gapBound(double excess) {
        double least = terms.constantAt(target);
        for (int i = 0; i < atTarget.length; i++) {
            least += (1 - drift) * weights.get(i) * terms.shareBase(atTarget[i], atTarget[i]);
        }
        if (excess <= 0) {
            return share;
        }
        return excess < least ? (1 + share) * least / (least - excess) - 1 : Double.POSITIVE_INFINITY;
    }

    private double worstWeight(int client, double lead) {
        return weights.get(client) * (1 + drift * Math.signum(lead));
    }

    private Values leads(S rival) {
        double[] leads = new double[atTarget.length];
        terms.values(rival, leads);
        for (int i = 0; i < leads.length; i++) {
            leads[i] = lead(i, leads[i]);
        }
        return Values.owning(leads);
    }

    private double lead(int client, double atRival) {
        double difference = atTarget[client] - atRival;
        return (Math.abs(difference) <= resolution ? 0 : difference)
                - share * terms.shareBase(atTarget[client], atRival);
    }

    private double constantLead(S rival) {
        return terms.constantAt(target) - (1 + share) * terms.constantAt(rival);
    }
}
