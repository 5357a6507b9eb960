package org.invloc.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.invloc.api.Detail;
import org.invloc.api.LinearRow;
import org.invloc.api.Method;
import org.invloc.api.PeakRow;
import org.invloc.api.Row;
import org.invloc.api.Site;
import org.invloc.api.Values;
import org.invloc.api.spi.Formulation;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Rival;
import org.invloc.api.spi.RowSource;
import org.invloc.api.spi.Ties;

/** Decides whether weights make one target optimal, by the rows that its best rival gives. */
final class Judge {
    /** A best site that scores worse than the target by this share is no best site. */
    private static final double WRONG = 1e-6;

    private final Plan plan;
    private final Problem problem;
    private final Site target;
    private final Tolerance tolerance;
    private final Suspect objective;
    private final Set<Class<? extends Row>> rowKinds;
    private final RowSource<Site> source;
    private final Contest contest;

    Judge(Plan plan, Formulation<Site> formulation, Problem problem, Site target, Tolerance tolerance) {
        this.plan = plan;
        this.problem = problem;
        this.target = target;
        this.tolerance = tolerance;
        objective = plan.objectiveSuspect();
        rowKinds = objective.ask(formulation::rowKinds);
        source = objective.ask(() -> formulation.open(problem, target));
        contest = new Contest(plan, problem);
    }

    List<Row> firstRows() {
        return checked(objective.ask(() -> List.copyOf(source.firstRows())));
    }

    Challenge challenge(Values weights) {
        Rival<Site> rival =
                problem.setup().method() == Method.PAPER ? contest.best(weights) : contest.challenge(target, weights);
        Site site = rival.site();
        List<Row> violated = new ArrayList<>();
        double gap = 0;
        for (Row row : checked(objective.ask(() -> List.copyOf(source.rowsAgainst(site, weights))))) {
            double violation = plan.violation(row, weights);
            gap = Math.max(gap, violation);
            if (violation > tolerance.aim()) {
                violated.add(row);
            }
        }
        double separation = contest.separation(target, site);
        if (separation <= Ties.of(problem.clients(), target).length()) {
            return new Challenge(rival, violated, gap, 0, separation, false, tolerance);
        }
        double own = contest.score(target, weights);
        double lead = own - contest.score(site, weights);
        if (rival.isGlobal() && own != 0 && -lead > WRONG * Math.abs(own)) {
            throw contest.falseBest(site);
        }
        return new Challenge(
                rival, violated, gap, lead, separation, lead > tolerance.lead() * Math.abs(own), tolerance);
    }

    Contest contest() {
        return contest;
    }

    Optional<String> explain(Map<Row, Double> multipliers) {
        return objective.ask(() -> source.explain(multipliers));
    }

    List<Detail> details(Values weights) {
        List<Detail> details = objective.ask(() -> List.copyOf(source.details(weights)));
        for (Detail detail : details) {
            if (detail instanceof Detail.Group group) {
                for (int client : group.clients()) {
                    if (client < 0 || client >= weights.size()) {
                        throw objective.gave(
                                "the detail \"" + group.key() + "\" with " + client + ", which is no client's index");
                    }
                }
            }
        }
        return details;
    }

    private List<Row> checked(List<Row> rows) {
        for (Row row : rows) {
            if (!isDeclared(row)) {
                throw objective.gave("a row of a kind that it did not declare: "
                        + row.getClass().getName());
            }
            if (!fitsTheClients(row)) {
                throw objective.gave("a row without one coefficient for each client");
            }
        }
        return rows;
    }

    private boolean isDeclared(Row row) {
        for (Class<? extends Row> kind : rowKinds) {
            if (kind.isInstance(row)) {
                return true;
            }
        }
        return false;
    }

    private boolean fitsTheClients(Row row) {
        int size = problem.clients().size();
        if (row instanceof LinearRow linear) {
            return linear.coefficients().size() == size;
        }
        return !(row instanceof PeakRow peak) || peak.left().size() == size;
    }
}
