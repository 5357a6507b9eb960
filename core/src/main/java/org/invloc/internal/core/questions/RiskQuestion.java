package org.invloc.internal.core.questions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Numbers;
import org.invloc.api.Risk;
import org.invloc.api.Site;
import org.invloc.api.SolverOptions;
import org.invloc.api.Standing;
import org.invloc.api.Status;
import org.invloc.api.Warning;
import org.invloc.api.WorstCase;
import org.invloc.api.spi.Problem;
import org.invloc.internal.core.checks.CheckedDrift;
import org.invloc.internal.core.checks.CheckedSubproblem;
import org.invloc.internal.core.checks.OptimalityCheck;
import org.invloc.internal.core.planning.AllowedWeights;
import org.invloc.internal.core.planning.Plan;
import org.invloc.internal.core.planning.WeightGoal;
import org.invloc.internal.core.wiring.SolverParts;
import org.invloc.internal.core.wiring.Wiring;

/** Answers how safe a target is when the weights drift. */
public final class RiskQuestion {
    /** The drifts of a curve. */
    public static final List<Double> CURVE =
            IntStream.rangeClosed(0, 10).mapToObj(step -> step / 20.0).toList();

    private final Plan plan;
    private final Site target;
    private final Standing today;
    private final WorstCases cases;

    private RiskQuestion(Wiring wiring, Clients clients, Site target) {
        if (wiring.settings().get(SolverOptions.KEEP_TOTAL)) {
            throw new InvalidInputException("A risk lets each weight drift whatever the others do, so no total is kept."
                    + " Leave out `keep-total`.");
        }
        this.target = target;
        SolverParts parts = wiring.parts(WeightGoal.OPTIMAL, AllowedWeights.of(clients));
        plan = parts.plan();
        parts.objective().checkSite(target, clients);
        Problem problem = parts.objective().problem(clients, wiring.settings().deadline());
        CheckedDrift search = parts.subproblems().openDrift(problem, target);
        CheckedSubproblem forward = parts.subproblems().open(problem);
        today = ForwardSolver.standing(plan, forward, target);
        cases = new WorstCases(search, forward, target, today);
    }

    /** Finds the worst case of each of some ascending drifts. */
    public static Risk worstGaps(Wiring wiring, Clients clients, Site target, List<Double> drifts) {
        for (double drift : drifts) {
            if (!(drift >= 0 && drift <= 1)) {
                throw new InvalidInputException("The `drift` is " + Numbers.brief(100 * drift)
                        + "%, but must lie between 0% and 100%. For a fifth, give 20% or 0.2.");
            }
        }
        RiskQuestion question = new RiskQuestion(wiring, clients, target);
        return question.answer(drifts.stream().map(question.cases::ofDrift).toList(), Optional.empty());
    }

    /** Finds the drift up to which the target stays within a share. */
    public static Risk largestDrift(Wiring wiring, Clients clients, Site target, double share) {
        double checked = wiring.settings().withShare(share).within();
        RiskQuestion question = new RiskQuestion(wiring, clients, target);
        WorstCase worst = question.cases.ofShare(checked);
        return question.answer(
                List.of(worst), Optional.of(new Risk.SafeDrift(checked, question.cases.safeDrift(worst, checked))));
    }

    private Risk answer(List<WorstCase> found, Optional<Risk.SafeDrift> margin) {
        List<Warning> warnings = new ArrayList<>(today.best().warnings());
        if (found.stream().anyMatch(one -> one.status() == Status.APPROXIMATE)
                && !warnings.contains(OptimalityCheck.NOT_GLOBAL)) {
            warnings.add(OptimalityCheck.NOT_GLOBAL);
        }
        return new Risk(target, today, found, margin, plan.provenanceWithoutMaster(), warnings);
    }
}
