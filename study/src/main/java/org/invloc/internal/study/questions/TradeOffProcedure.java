package org.invloc.internal.study.questions;

import static org.invloc.api.Option.Section.CANDIDATES;
import static org.invloc.api.Option.Section.CHANGES;
import static org.invloc.api.Option.Section.TARGET;

import java.util.List;
import org.invloc.api.Option;
import org.invloc.api.SolverOptions;
import org.invloc.api.TradeOff;
import org.invloc.internal.study.inputs.LoadedProblem;
import org.invloc.internal.study.inputs.StudyOptions;
import org.invloc.internal.study.inputs.StudyRun;

/** Prices each share from today's gap down to zero. */
public final class TradeOffProcedure implements Procedure {
    @Override
    public boolean takes(Option<?> option) {
        return option.isIn(TARGET, CANDIDATES, CHANGES)
                || List.of(
                                StudyOptions.VARY,
                                StudyOptions.STEPS,
                                SolverOptions.MASTER,
                                SolverOptions.MAX_ITERATIONS,
                                SolverOptions.GAP)
                        .contains(option);
    }

    @Override
    public Findings answer(StudyRun run) {
        LoadedProblem problem = run.load();
        run.say("Finding today's best site");
        TradeOff curve =
                problem.solver().tradeOff(problem.request(), run.options().get(StudyOptions.STEPS));
        return new Findings(curve, Findings.ofAll(curve.steps().stream().map(TradeOff.Step::status)))
                .withTargetOf(problem);
    }
}
