package org.invloc.internal.study.questions;

import static org.invloc.api.Option.Section.CANDIDATES;
import static org.invloc.api.Option.Section.CHANGES;
import static org.invloc.api.Option.Section.TARGET;

import java.util.List;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Option;
import org.invloc.api.SolverOptions;
import org.invloc.api.Status;
import org.invloc.api.Verdict;
import org.invloc.core.SolveRequest;
import org.invloc.formats.WeightFile;
import org.invloc.internal.study.inputs.LoadedProblem;
import org.invloc.internal.study.inputs.StudyOptions;
import org.invloc.internal.study.inputs.StudyRun;

/** Judges given weights, and says if they were solved under other settings. */
public final class VerifyProcedure implements Procedure {
    @Override
    public boolean takes(Option<?> option) {
        return option.isIn(TARGET, CANDIDATES, CHANGES)
                || List.of(StudyOptions.VARY, SolverOptions.WITHIN, StudyOptions.WEIGHTS, StudyOptions.TOLERANCE)
                        .contains(option);
    }

    @Override
    public Findings answer(StudyRun run) {
        if (!run.options().has(StudyOptions.WEIGHTS)) {
            throw new InvalidInputException("There are no weights to judge. Give `weights FILE`.");
        }
        LoadedProblem problem = run.load();
        SolveRequest request = problem.request();
        WeightFile given = run.reader().weights(problem.clients());
        RecordedSettings.refuseOtherKind(given.recorded(), run.context());
        run.say("Verifying");
        double tolerance = run.options().find(StudyOptions.TOLERANCE).orElse(0.0);
        Verdict verdict = problem.solver().verify(request, given.weights(), tolerance);
        RecordedSettings.compare(given.recorded(), this::takes, verdict, run.context())
                .ifPresent(run::warn);
        return new Findings(verdict, verdict.isAccepted() ? Status.OPTIMAL : Status.INFEASIBLE).withTargetOf(problem);
    }
}
