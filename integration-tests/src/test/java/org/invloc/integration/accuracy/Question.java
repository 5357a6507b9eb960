package org.invloc.integration.accuracy;

import java.time.Duration;
import java.util.List;
import org.invloc.api.ChangeCost;
import org.invloc.api.Line;
import org.invloc.api.Result;
import org.invloc.api.Site;
import org.invloc.core.InverseSolver;

/** What is asked of a survey, answered by the product and apart from it. */
record Question(String objective, String norm, ChangeCost cost, boolean keepTotal, double share) {
    Result solve(Survey survey, String master) {
        InverseSolver.Builder solver = InverseSolver.builder()
                .provider(new PlainEuclidean())
                .objective(objective)
                .norm(norm)
                .cost(cost)
                .keepTotal(keepTotal)
                .within(share)
                .master(master)
                .timeLimit(Duration.ofMinutes(1));
        if (objective.equals("circle") || objective.equals("covering")) {
            solver.set("radius", Double.toString(survey.radius()));
        }
        Site target = objective.equals("line")
                ? new Line(survey.target(), survey.clients().point(survey.secondOnLine()))
                : survey.target();
        return solver.build().solve(survey.clients(), target);
    }

    /** Returns the least linear or Chebyshev cost, which is infinite if no weights will do. */
    double trueCost(Survey survey) {
        DecimalProgram program = new DecimalProgram(survey.clients(), cost, keepTotal);
        return switch (objective) {
            case "minisum" -> DecimalMinisum.cost(survey, norm.replace(PlainEuclidean.ID, "l2"), share, program);
            case "circle" -> DecimalCircle.cost(survey, share, program);
            case "line" -> program.solve(AllRivals.lines(survey, share), weights -> List.of());
            default -> program.solve(AllRivals.covers(survey, norm, share), weights -> List.of());
        };
    }
}
