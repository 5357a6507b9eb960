package org.invloc.internal.study.questions;

import static org.invloc.api.Option.Section.CANDIDATES;

import org.invloc.api.Location;
import org.invloc.api.Option;
import org.invloc.internal.study.inputs.LoadedProblem;
import org.invloc.internal.study.inputs.StudyRun;

/** Finds the best site, or set of sites, under today's weights. */
public final class LocateProcedure implements Procedure {
    @Override
    public boolean takes(Option<?> option) {
        return option.isIn(CANDIDATES);
    }

    @Override
    public Findings answer(StudyRun run) {
        LoadedProblem problem = run.load();
        run.say("Searching");
        Location best = problem.solver().locate(problem.clients(), run::say);
        return new Findings(best, best.status());
    }
}
