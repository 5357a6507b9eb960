package org.invloc.internal.study.questions;

import static org.invloc.api.Option.Section.CANDIDATES;
import static org.invloc.api.Option.Section.CHANGES;
import static org.invloc.api.Option.Section.METHOD;
import static org.invloc.api.Option.Section.TARGET;

import java.util.List;
import org.invloc.api.Assignment;
import org.invloc.api.Option;
import org.invloc.api.Result;
import org.invloc.api.SolverOptions;
import org.invloc.internal.study.inputs.LoadedProblem;
import org.invloc.internal.study.inputs.StudyOptions;
import org.invloc.internal.study.inputs.StudyRun;

/** Finds the cheapest change of weights, and how the target stands today. */
public final class SolveProcedure implements Procedure {
    @Override
    public boolean takes(Option<?> option) {
        return option.isIn(TARGET, CANDIDATES, CHANGES, METHOD)
                || List.of(
                                StudyOptions.VARY,
                                StudyOptions.PROOF,
                                SolverOptions.WITHIN,
                                SolverOptions.BUDGET,
                                SolverOptions.GAP)
                        .contains(option);
    }

    @Override
    public Findings answer(StudyRun run) {
        LoadedProblem problem = run.load();
        run.say("Round 1");
        Result result = problem.solver().solve(problem.request().withToday());
        Findings findings = new Findings(result, result.status());
        return result.details().stream().anyMatch(Assignment.class::isInstance)
                ? findings
                : findings.withTargetOf(problem);
    }
}
