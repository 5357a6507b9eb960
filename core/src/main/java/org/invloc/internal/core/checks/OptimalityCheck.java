package org.invloc.internal.core.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.invloc.api.Detail;
import org.invloc.api.LinearRow;
import org.invloc.api.Method;
import org.invloc.api.Numbers;
import org.invloc.api.PeakRow;
import org.invloc.api.Row;
import org.invloc.api.RowOrigin;
import org.invloc.api.Site;
import org.invloc.api.Values;
import org.invloc.api.Warning;
import org.invloc.api.spi.Formulation;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Rival;
import org.invloc.api.spi.RowSource;
import org.invloc.internal.api.proof.Tolerances;

/** Decides whether weights bring one target within one share of optimal, by the rows that its best rival gives. */
public final class OptimalityCheck {
    /** The reason to doubt any answer whose last search gave no proof. */
    public static final Warning NOT_GLOBAL =
            new Warning("not-global", "The subproblem solver could not prove that no other site is better.");

    private final CheckedSubproblem subproblem;
    private final CheckedObjective objective;
    private final Problem problem;
    private final Site target;
    private final double share;
    private final RowTolerance tolerance;
    private final Set<Class<? extends Row>> rowKinds;
    private final RowSource<Site> source;

    /** Opens the objective's rows for a target and a share. */
    public OptimalityCheck(
            CheckedSubproblem subproblem,
            Formulation<Site> formulation,
            Site target,
            double share,
            RowTolerance tolerance) {
        this.subproblem = subproblem;
        this.target = target;
        this.share = share;
        this.tolerance = tolerance;
        objective = subproblem.objective();
        problem = subproblem.problem().withShare(share);
        rowKinds = objective.guard().ask(formulation::rowKinds);
        source = objective.guard().ask(() -> formulation.open(problem, target));
    }

    /** Returns the rows that are known before any rival. */
    public List<Row> firstRows() {
        return checkedRows(source::firstRows);
    }

    /** Searches for a rival under the master's weights, and measures its rows. The multipliers help to aim them. */
    public Challenge challenge(Proposal proposal, Map<Row, Double> multipliers) {
        objective.guard().tell(() -> source.noteMultipliers(multipliers));
        return challenge(proposal.weights(), tolerance.worthAdding(proposal, share));
    }

    /** Does the same with no more search than it takes to tell whether the weights work. */
    public Challenge screen(Values weights, Map<Row, Double> multipliers) {
        return quickChallenge(weights, multipliers).orElseGet(() -> {
            objective.guard().tell(() -> source.noteMultipliers(multipliers));
            return judge(subproblem.screen(target, weights, share), weights, tolerance.aim());
        });
    }

    /** Looks only near the rivals that bind, which is enough if the weights clearly miss a row that this gives. */
    public Optional<Challenge> quickChallenge(Values weights, Map<Row, Double> multipliers) {
        if (problem.setup().method() == Method.PAPER) {
            return Optional.empty();
        }
        List<Site> binding = multipliers.keySet().stream()
                .flatMap(row -> RowOrigin.rivalOf(row).stream())
                .toList();
        List<Site> rivals = subproblem.rivalsNear(binding, target, weights, share);
        if (!rivals.isEmpty()) {
            objective.guard().tell(() -> source.noteMultipliers(multipliers));
        }
        List<Row> violated = new ArrayList<>();
        double gap = 0;
        for (Site rival : rivals) {
            gap = Math.max(gap, measure(rival, weights, tolerance.enough(), violated));
        }
        if (violated.isEmpty()) {
            return Optional.empty();
        }
        double separation = subproblem.separation(target, rivals.get(0));
        return Optional.of(new Challenge(
                Rival.unproved(rivals.get(0)),
                violated.stream().distinct().toList(),
                gap,
                Double.POSITIVE_INFINITY,
                separation,
                true));
    }

    private Challenge challenge(Values weights, double worthAdding) {
        Rival<Site> rival = problem.setup().method() == Method.PAPER
                ? subproblem.best(weights)
                : subproblem.challenge(target, weights, share);
        return judge(rival, weights, worthAdding);
    }

    private Challenge judge(Rival<Site> rival, Values weights, double worthAdding) {
        if (rival.bound().isPresent()) {
            problem.deadline().check();
        }
        Site site = rival.site();
        List<Row> violated = new ArrayList<>();
        double gap = measure(site, weights, worthAdding, violated);
        double separation = subproblem.separation(target, site);
        if (subproblem.isTie(target, separation)) {
            return new Challenge(rival, violated, gap, 0, separation, false);
        }
        boolean exact = problem.setup().method() == Method.EXACT;
        if (exact && gap > tolerance.enough()) {
            // The row decides this round, and the scores would take two more passes over the clients.
            return new Challenge(rival, violated, gap, Double.POSITIVE_INFINITY, separation, true);
        }
        double trails = share == 0 ? 0 : subproblem.gap(target, site, weights);
        boolean withinShare = share > 0 && trails <= share + tolerance.lead() * (1 + share);
        if (exact && withinShare && trails > 0) {
            return new Challenge(rival, violated, gap, Double.POSITIVE_INFINITY, separation, false);
        }
        double own = subproblem.score(target, weights);
        double lead = own - subproblem.score(site, weights);
        if (rival.isGlobal() && own != 0 && -lead > Tolerances.PROVIDER_FAULT * Math.abs(own)) {
            throw subproblem.falseBest(site);
        }
        boolean wins = lead > tolerance.lead() * Math.abs(own) && !withinShare;
        return new Challenge(rival, violated, gap, lead, separation, wins);
    }

    /** Returns the rows against a site that was not searched for, as far as the weights clearly miss them. */
    public List<Row> rowsMissedAgainst(Site site, Values weights) {
        List<Row> violated = new ArrayList<>();
        measure(site, weights, tolerance.enough(), violated);
        return violated;
    }

    /** Returns the worst violation among a site's rows, and collects those above the threshold. */
    private double measure(Site site, Values weights, double threshold, List<Row> violated) {
        double worst = 0;
        for (Row row : checkedRows(() -> source.rowsAgainst(site, weights))) {
            double violation = objective.violation(row, weights);
            worst = Math.max(worst, violation);
            if (violation > threshold) {
                violated.add(row);
            }
        }
        return worst;
    }

    /** Challenges weights that no master has fitted to the first rows, so that those count toward the gap too. */
    public Challenge examine(Values weights) {
        double gap = 0;
        for (Row row : firstRows()) {
            gap = Math.max(gap, objective.violation(row, weights));
        }
        Challenge found = challenge(weights, tolerance.aim());
        return new Challenge(
                found.rival(),
                found.violatedRows(),
                Math.max(gap, found.gap()),
                found.lead(),
                found.separation(),
                found.wins());
    }

    /** Tells whether the target stood up to a challenge. Only a rival that is proved best makes that a proof. */
    public boolean withstands(Challenge challenge) {
        return challenge.gap() <= tolerance.enough() && !challenge.wins();
    }

    /** Tells whether a challenge proves that a master's weights will do, whatever they cost. */
    public boolean confirms(Proposal proposal, Challenge challenge) {
        return proposal.residual() <= tolerance.enough()
                && withstands(challenge)
                && challenge.rival().isGlobal();
    }

    /** Returns why the last round's weights are not proved optimal, unless they are. */
    public Optional<Warning> doubt(Proposal proposal, Challenge challenge) {
        double gap = Math.max(challenge.gap(), proposal.residual());
        if (gap > tolerance.enough()) {
            return Optional.of(new Warning(
                    "stalled",
                    "The loop stalled with a row missed by " + Numbers.brief(gap, 2)
                            + " of its size, so the true cost may be higher. Try another master."));
        }
        if (challenge.wins()) {
            return Optional.of(new Warning(
                    "stalled",
                    "The objective gave no further row, yet "
                            + challenge.rival().site() + " still beats the target, so the true cost may be higher."));
        }
        if (!challenge.rival().isGlobal()) {
            return Optional.of(NOT_GLOBAL);
        }
        if (proposal.cost() - proposal.lowerBound() > Tolerances.COST_GAP * proposal.cost()) {
            return Optional.of(new Warning(
                    "cost-not-proved",
                    "The change makes the target optimal, but the master proved only that none costs less than "
                            + Numbers.brief(proposal.lowerBound(), 10) + "."));
        }
        return isCostResolved(proposal, challenge)
                ? Optional.empty()
                : Optional.of(new Warning(
                        "cost-not-resolved",
                        "The change makes the target optimal as far as the arithmetic can tell, but the cost is so"
                                + " sensitive to what it cannot tell that the true one may be higher."));
    }

    /** A row that is missed by too little to matter for the score can still matter for the cost, by its multiplier. */
    private boolean isCostResolved(Proposal proposal, Challenge challenge) {
        double unseen = objective.guard().ask(() -> source.unseenViolation(proposal.weights()));
        double missed =
                Math.max(objective.finiteViolation(unseen), challenge.gap() > tolerance.noise() ? challenge.gap() : 0);
        double mayAdd = Math.max(missed * proposal.sensitivity(), proposal.lowerBound() - proposal.cost());
        return missed <= tolerance.enough() && mayAdd <= Tolerances.COST_ACCURACY * proposal.cost();
    }

    /** Returns the objective's own words on why its rows in a Farkas ray cannot hold. */
    public Optional<String> explain(Map<Row, Double> multipliers) {
        return objective.guard().ask(() -> source.explain(multipliers));
    }

    /** Returns what the objective can tell about the final weights. */
    public List<Detail> details(Values weights) {
        return objective.details(() -> source.details(weights), problem.clients());
    }

    private List<Row> checkedRows(Supplier<List<Row>> call) {
        List<Row> rows = objective.guard().ask(() -> List.copyOf(call.get()));
        for (Row row : rows) {
            if (!isDeclared(row)) {
                throw objective
                        .guard()
                        .gave("a row of a kind that it did not declare: "
                                + row.getClass().getName());
            }
            if (!RowOrigin.rivalOf(row)
                    .map(problem.setup().objective().siteType()::isInstance)
                    .orElse(true)) {
                throw objective.guard().gave("a row against the wrong kind of site");
            }
            if (!fitsTheClients(row)) {
                throw objective.guard().gave("a row without one coefficient for each client");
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
            return linear.size() == size;
        }
        return !(row instanceof PeakRow peak) || peak.left().size() == size;
    }
}
