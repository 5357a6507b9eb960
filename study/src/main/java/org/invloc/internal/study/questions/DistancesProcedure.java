package org.invloc.internal.study.questions;

import java.util.List;
import org.invloc.api.Option;
import org.invloc.api.Status;
import org.invloc.internal.study.inputs.LoadedProblem;
import org.invloc.internal.study.inputs.StudyOptions;
import org.invloc.internal.study.inputs.StudyRun;
import org.invloc.internal.study.roads.RoadOptions;

/** Gives the table of distances that any question about sets would read under the same options. */
public final class DistancesProcedure implements Procedure {
    @Override
    public boolean takes(Option<?> option) {
        return List.of(
                        StudyOptions.SITES,
                        StudyOptions.SITES_SHEET,
                        StudyOptions.EXISTING,
                        StudyOptions.EXISTING_SHEET,
                        StudyOptions.MATRIX,
                        StudyOptions.MATRIX_KEY,
                        RoadOptions.ROADS,
                        RoadOptions.BY,
                        RoadOptions.TRAVEL,
                        StudyOptions.MAX_DISTANCE,
                        StudyOptions.ROUND)
                .contains(option);
    }

    @Override
    public Findings answer(StudyRun run) {
        LoadedProblem problem = run.loadDistances();
        run.say("Measuring");
        return new Findings(problem.solver().distances(problem.clients()), Status.OPTIMAL);
    }
}
