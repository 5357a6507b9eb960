package org.invloc.internal.core.questions;

import java.util.Optional;
import org.invloc.api.LimitKind;
import org.invloc.api.LimitReachedException;
import org.invloc.api.Site;
import org.invloc.api.Standing;
import org.invloc.api.Status;
import org.invloc.api.Values;
import org.invloc.api.WorstCase;
import org.invloc.api.spi.DriftSearch.FirstStep;
import org.invloc.api.spi.Rival;
import org.invloc.internal.api.proof.Tolerances;
import org.invloc.internal.core.checks.CheckedDrift;
import org.invloc.internal.core.checks.CheckedSubproblem;

/**
 * Finds one target's worst cases by Dinkelbach's iteration. Each rival gives a figure that the true one is at least as
 * bad as. The search is then asked for a rival that is a step worse, and the proof is that it has none.
 */
final class WorstCases {
    /** A tenth of the accuracy that is promised, which leaves the rest to the search's own. */
    private static final double STEP = 1e-7;

    /** Small figures get a smaller step, down to that of this one, so that their leading digits are right too. */
    private static final double SMALL_FIGURE = 0.1;

    /** The accuracy of a forward solve, by which today's gap may pass a share. */
    private static final double TIE = 1e-9;

    /** A rival, with the weights under which it leads by a gap. */
    private record Threat(Site rival, Values weights, double gap) {}

    private final CheckedDrift search;
    private final CheckedSubproblem forward;
    private final Site target;
    private final Standing today;
    private final Threat none;

    /** The worst rival so far, from which the next search starts. */
    private Site known;

    WorstCases(CheckedDrift search, CheckedSubproblem forward, Site target, Standing today) {
        this.search = search;
        this.forward = forward;
        this.target = target;
        this.today = today;
        none = new Threat(target, forward.problem().clients().weights(), 0);
        known = today.best().site();
    }

    /** Returns the worst case within a drift. */
    WorstCase ofDrift(double drift) {
        if (drift == 0) {
            return ofToday(today.best().status());
        }
        Threat worst = threatOf(known, drift);
        while (worst.gap() < Double.POSITIVE_INFINITY) {
            double share = worst.gap() + step(worst.gap());
            Optional<Rival<Site>> answer = inTime(drift, share);
            if (answer.isEmpty()) {
                return caseOf(Status.LIMIT, drift, worst, ratioBound(drift));
            }
            Threat next = threatOf(answer.get().site(), drift);
            if (next.gap() > worst.gap()) {
                worst = next;
                known = next.rival();
            }
            Status status = statusOf(answer.get());
            if (status == Status.LIMIT || next.gap() <= share) {
                double bound = status == Status.OPTIMAL ? share : search.gapBound(drift, share, answer.get());
                return caseOf(status, drift, worst, Math.min(bound, ratioBound(drift)));
            }
        }
        return caseOf(Status.OPTIMAL, drift, worst, worst.gap());
    }

    /** Returns the case of the least drift at which a rival reaches a share, or the worst of all if none does. */
    WorstCase ofShare(double share) {
        if (today.gap() > share + TIE * (1 + share)) {
            return ofToday(Status.INFEASIBLE);
        }
        Optional<FirstStep<Site>> first = share == 0 ? search.firstStep() : Optional.empty();
        known = first.map(FirstStep::rival).orElse(known);
        double least = first.map(FirstStep::drift).orElseGet(() -> search.breakingDrift(share, known));
        Status status = today.best().status();
        while (least > 0) {
            double drift = least < 1 ? Math.max(0, least - step(least)) : 1;
            Optional<Rival<Site>> answer = inTime(drift, share);
            status = answer.map(WorstCases::statusOf).orElse(Status.LIMIT);
            double next = answer.map(rival -> search.breakingDrift(share, rival.site()))
                    .orElse(least);
            if (next < least) {
                least = next;
                known = answer.orElseThrow().site();
            }
            if (status == Status.LIMIT || next >= drift) {
                break;
            }
            // What is left if this rival needs no drift at all.
            status = today.best().status();
        }
        if (least >= 1) {
            return status == Status.OPTIMAL ? ofDrift(1) : caseOf(status, 1, threatOf(known, 1), ratioBound(1));
        }
        Values weights = search.worstWeights(least, share, known);
        double gap = gapTo(known, weights);
        return caseOf(
                status, least, new Threat(known, weights, gap), status == Status.OPTIMAL ? gap : ratioBound(least));
    }

    /** Returns the drift that is proved to keep the target within a share, given the case {@link #ofShare}. */
    double safeDrift(WorstCase found, double share) {
        if (found.status() == Status.OPTIMAL) {
            return found.drift() == 1 ? 1 : Math.max(0, found.drift() - step(found.drift()));
        }
        double room = (1 + share) / (1 + ratioBound(0));
        return Math.max(0, (room - 1) / (room + 1));
    }

    private WorstCase ofToday(Status status) {
        Threat best = today.gap() == 0 ? none : new Threat(today.best().site(), none.weights(), today.gap());
        return caseOf(status, 0, best, ratioBound(0));
    }

    /** Finds a rival's worst weights. Which clients favour it depends on the gap, so this is an iteration too. */
    private Threat threatOf(Site rival, double drift) {
        Threat worst = none;
        while (worst.gap() < Double.POSITIVE_INFINITY) {
            Values weights = search.worstWeights(drift, worst.gap(), rival);
            double gap = gapTo(rival, weights);
            if (gap <= worst.gap()) {
                break;
            }
            worst = new Threat(rival, weights, gap);
        }
        return worst;
    }

    private double gapTo(Site rival, Values weights) {
        double gap = forward.gap(target, rival, weights);
        return gap <= Tolerances.SUM_ROUNDING ? 0 : gap;
    }

    /** Bounds the gap with no search: at worst one score grows by the whole drift, and the other shrinks by it. */
    private double ratioBound(double drift) {
        double own = today.targetScore().value();
        double ratio = today.best().status() == Status.OPTIMAL
                ? 1 + today.gap()
                : today.best()
                        .bound()
                        .filter(bound -> Math.min(own, bound.value()) > 0)
                        .map(bound -> Math.max(own / bound.value(), bound.value() / own))
                        .orElse(Double.POSITIVE_INFINITY);
        return ratio * (1 + drift) / (1 - drift) - 1;
    }

    private Optional<Rival<Site>> inTime(double drift, double share) {
        try {
            Rival<Site> answer = search.worst(drift, share, known);
            if (Thread.currentThread().isInterrupted()) {
                throw new LimitReachedException(LimitKind.INTERRUPT);
            }
            return Optional.of(answer);
        } catch (LimitReachedException e) {
            if (e.kind() == LimitKind.INTERRUPT) {
                throw e;
            }
            return Optional.empty();
        }
    }

    private WorstCase caseOf(Status status, double drift, Threat threat, double bound) {
        return new WorstCase(
                status,
                drift,
                threat.gap(),
                Math.max(bound, threat.gap()),
                threat.weights(),
                Optional.of(threat.rival()).filter(rival -> !rival.equals(target)));
    }

    private static Status statusOf(Rival<Site> answer) {
        return answer.isGlobal() ? Status.OPTIMAL : answer.bound().isPresent() ? Status.LIMIT : Status.APPROXIMATE;
    }

    private static double step(double figure) {
        return STEP * Math.max(figure, SMALL_FIGURE);
    }
}
