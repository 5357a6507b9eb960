package org.invloc.internal.study.questions;

import static org.invloc.api.Option.Section.CANDIDATES;
import static org.invloc.api.SolverOptions.GAP;
import static org.invloc.internal.study.inputs.StudyOptions.COUNT;
import static org.invloc.internal.study.inputs.StudyOptions.MARGINS;

import java.util.Optional;
import org.invloc.api.CountCurve;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Location;
import org.invloc.api.Option;
import org.invloc.api.Status;
import org.invloc.internal.study.inputs.Counts;
import org.invloc.internal.study.inputs.LoadedProblem;
import org.invloc.internal.study.inputs.StudyRun;

/** Finds the best site, or set of sites, under today's weights, and for sets any margins or range of counts. */
public final class LocateProcedure implements Procedure {
    @Override
    public boolean takes(Option<?> option) {
        return option.isIn(CANDIDATES) || option.equals(MARGINS) || option.equals(GAP);
    }

    @Override
    public Findings answer(StudyRun run) {
        Optional<Counts> range = run.options().find(COUNT).filter(Counts::isRange);
        boolean wantsMargins = run.options().find(MARGINS).orElse(false);
        if (wantsMargins && range.isPresent()) {
            throw new InvalidInputException("`margins` are those of one best set, but `count` is " + range.get()
                    + ". Give one number, or leave out `margins`.");
        }
        if (wantsMargins && run.options().get(GAP) > 0) {
            throw new InvalidInputException(
                    "`margins` are differences of proved scores, which a `gap` does not give. Leave out one of them.");
        }
        LoadedProblem problem = run.load();

        run.say("Searching");
        return search(problem, range, wantsMargins).withExistingOf(problem);
    }

    private static Findings search(LoadedProblem problem, Optional<Counts> range, boolean wantsMargins) {
        if (range.isPresent()) {
            CountCurve curve = problem.solver()
                    .locateEachCount(
                            problem.clients(), range.get().fewest(), range.get().most(), problem.progress());
            return new Findings(curve, curve.status());
        }
        if (wantsMargins) {
            return withMargins(problem);
        }
        Location best = problem.solver().locate(problem.clients(), problem.progress());
        return new Findings(best, best.status());
    }

    private static Findings withMargins(LoadedProblem problem) {
        if (!problem.hasCandidates()) {
            throw new InvalidInputException(
                    "`margins` are those of candidate sites. Give `sites` or a `count`, or leave out `margins`.");
        }
        Location best = problem.solver().locateWithMargins(problem.clients(), problem.progress());
        boolean cutShort =
                best.status() == Status.OPTIMAL && !best.margins().orElseThrow().areComplete();
        return new Findings(best, cutShort ? Status.LIMIT : best.status());
    }
}
