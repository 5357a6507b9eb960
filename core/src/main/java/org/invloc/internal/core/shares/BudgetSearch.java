package org.invloc.internal.core.shares;

import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.invloc.api.ChangeCost;
import org.invloc.api.LimitKind;
import org.invloc.api.LimitReachedException;
import org.invloc.api.Numbers;
import org.invloc.api.Result;
import org.invloc.api.Status;
import org.invloc.api.Warning;
import org.invloc.internal.api.proof.Tolerances;
import org.invloc.internal.core.planning.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Finds the least share whose cost is within a budget, and the cheapest weights for that share.
 *
 * <p>The cost never rises with the share, and is zero at today's gap. So the answer is zero if the exact problem is
 * affordable, and otherwise lies in a {@linkplain ShareBracket bracket} whose lower end is proved too dear or
 * infeasible. Each trial is one run of the loop. Part of the budget is left over where the cost jumps: under a Hamming
 * cost, or where the bounds allow the target no nearer.
 */
public final class BudgetSearch {
    /** A trial is given up at this many times the budget. Below that, its exact cost is needed to aim the next one. */
    private static final double CUTOFF = 2;

    private final TargetSolver solver;
    private final double budget;
    private final ChangeCost cost;
    private final ShareBracket bracket;
    private Result.@Nullable Solved best;
    private boolean isLowEndProved = true;

    /** Takes a solver that was opened for shares. */
    public BudgetSearch(TargetSolver solver, double budget) {
        this.solver = solver;
        this.budget = budget;
        cost = solver.plan().provenance().cost();
        bracket = new ShareBracket(scaled(budget));
    }

    /** Runs the search. Today's gap is asked for only if the exact problem is too dear. */
    public Result run(DoubleSupplier todaysGap) {
        Result trial = attempt(0);
        try {
            while (!isStopped(trial) && (best == null || !bracket.isClosed())) {
                double share = best == null ? wider(todaysGap.getAsDouble()) : bracket.next();
                if (Double.isInfinite(share)) {
                    return outOfReach(trial);
                }
                trial = attempt(share);
            }
        } catch (LimitReachedException e) {
            return stopped(trial, e.kind());
        }
        if (isStopped(trial)) {
            return stopped(trial, ((Result.Limit) trial).kind());
        }
        return settled(Objects.requireNonNull(best));
    }

    /** Today's gap costs nothing, unless it is infinite or the caller's rows forbid today's weights. */
    private double wider(double todaysGap) {
        if (todaysGap > bracket.low() && todaysGap <= Settings.WIDEST_SHARE) {
            return todaysGap;
        }
        double guess = Math.max(1, 10 * bracket.low());
        return guess <= Settings.WIDEST_GUESS ? guess : Double.POSITIVE_INFINITY;
    }

    private Result attempt(double share) {
        Result trial = solver.solve(share, cost == ChangeCost.HAMMING ? budget : CUTOFF * budget);
        if (trial instanceof Result.Solved solved && solved.cost() <= budget) {
            best = solved;
            bracket.add(share, true, excess(solved.cost()));
        } else if (!isStopped(trial)) {
            isLowEndProved =
                    trial.status() != Status.APPROXIMATE || trial.lowerBound() > budget * (1 - Tolerances.COST_GAP);
            double known = trial instanceof Result.Solved solved ? solved.cost() : trial.lowerBound();
            bracket.add(share, false, trial.status() == Status.INFEASIBLE ? Double.NaN : excess(known));
        }
        return trial;
    }

    private double excess(double spent) {
        return scaled(spent) - scaled(budget);
    }

    /** Returns a measure of a cost that is about proportional to the change, or not a number if it moves in steps. */
    private double scaled(double amount) {
        return switch (cost) {
            case LINEAR, CHEBYSHEV -> amount;
            case QUADRATIC -> Math.sqrt(amount);
            case HAMMING -> Double.NaN;
        };
    }

    /** A trial that was cut off has answered its question, and so has not stopped the search. */
    private boolean isStopped(Result trial) {
        return trial instanceof Result.Limit limit
                && !(limit.kind() == LimitKind.ROUNDS && trial.lowerBound() > budget);
    }

    private Result settled(Result.Solved found) {
        if (isLowEndProved || found.within() == 0) {
            return found;
        }
        return found.toBuilder()
                .warn(new Warning(
                        "share-not-proved",
                        "The change is within the budget, but it is not proved that none brings the target nearer."))
                .approximate(found.weights(), found.cost());
    }

    /** Offers the affordable weights that came nearest, with the lower bound for their share. */
    private Result stopped(Result last, LimitKind kind) {
        Result.Solved found = best;
        if (last instanceof Result.Limit limit) {
            Optional<Result.Approximate> offered = limit.bestFound().filter(weights -> weights.cost() <= budget);
            if (offered.isPresent()) {
                return limit;
            }
        }
        return found instanceof Result.Optimal
                ? found.toBuilder().limit(kind, found.weights(), found.cost())
                : last.toBuilder().limit(kind);
    }

    private Result outOfReach(Result widest) {
        return widest.status() == Status.INFEASIBLE
                ? widest
                : widest.toBuilder()
                        .infeasible("No change within the budget brings the target within any share of the best site:"
                                + " even " + Numbers.percent(widest.within()) + " costs at least "
                                + Numbers.brief(widest.lowerBound()) + ". Raise the `budget`.");
    }
}
