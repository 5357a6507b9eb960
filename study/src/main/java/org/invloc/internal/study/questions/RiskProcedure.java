package org.invloc.internal.study.questions;

import static org.invloc.api.Option.Section.CANDIDATES;
import static org.invloc.api.Option.Section.TARGET;
import static org.invloc.api.SolverOptions.WITHIN;
import static org.invloc.internal.study.inputs.StudyOptions.DRIFT;

import java.util.List;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Option;
import org.invloc.api.Options;
import org.invloc.api.Risk;
import org.invloc.api.Site;
import org.invloc.internal.study.inputs.LoadedProblem;
import org.invloc.internal.study.inputs.StudyRun;

/** Finds the worst gap under a drift, the largest drift within a share, or else the curve. */
public final class RiskProcedure implements Procedure {
    @Override
    public boolean takes(Option<?> option) {
        return option.isIn(TARGET, CANDIDATES) || List.of(DRIFT, WITHIN).contains(option);
    }

    @Override
    public Findings answer(StudyRun run) {
        Options options = run.options();
        if (options.has(DRIFT) && options.has(WITHIN)) {
            throw new InvalidInputException("Both `drift` and `within` are set. Give `drift` to find the worst gap, or"
                    + " `within` to find the drift that a gap allows.");
        }
        LoadedProblem problem = run.load();
        Site target = problem.target();
        run.say("Searching for the worst case");
        Risk risk;
        if (options.has(DRIFT)) {
            risk = problem.solver().worstGap(problem.clients(), target, options.get(DRIFT));
        } else if (options.has(WITHIN)) {
            risk = problem.solver().largestDrift(problem.clients(), target, options.get(WITHIN));
        } else {
            risk = problem.solver().riskCurve(problem.clients(), target);
        }
        return new Findings(risk, risk.status()).withTargetOf(problem);
    }
}
