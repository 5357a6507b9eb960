package org.invloc.api.spi;

import org.invloc.api.Score;
import org.invloc.api.Site;
import org.invloc.api.Values;
import org.jspecify.annotations.Nullable;

/** The worst rival of a cover. It is the same for every share, so one forward solve serves each drift. */
final class CoverDrift<S extends Site> implements DriftSearch<S> {
    private final Terms<S> missed;
    private final Subproblem<S> forward;
    private @Nullable Rival<S> worst;
    private double driftSolved;

    CoverDrift(Terms<S> missed, Subproblem<S> forward) {
        this.missed = missed;
        this.forward = forward;
    }

    @Override
    public Terms<S> terms() {
        return missed;
    }

    @Override
    public Rival<S> worst(BentSum<S> sum, S start) {
        double drift = sum.drift();
        Values weights = Values.generate(
                sum.weights().size(), i -> sum.weights().get(i) * (sum.atTarget(i) == 0 ? 1 - drift : 1 + drift));
        if (worst == null || drift != driftSolved) {
            worst = forward.best(weights);
            driftSolved = drift;
        }
        S site = worst.site();
        if (worst.bound().isEmpty()) {
            return worst;
        }
        double uncovered = worst.bound().get().value() - (weights.sum() - missed.sum(site, weights));
        return Rival.stopped(site, new Score("excess", sum.excess(site) + uncovered));
    }
}
