package org.invloc.internal.cli.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.invloc.api.Clients;
import org.invloc.api.Method;
import org.invloc.api.Numbers;
import org.invloc.api.Result;
import org.invloc.api.Round;
import org.invloc.internal.cli.options.FlagWording;

/** A result for people: the answer in a sentence, how the target stands today, and the largest changes. */
public final class ResultText {
    private final Result result;
    private final Clients clients;
    private final GoalText goal;
    private final List<String> lines = new ArrayList<>();

    private ResultText(Result result, Clients clients) {
        this.result = result;
        this.clients = clients;
        goal = new GoalText(result.target(), result.within(), clients);
    }

    public static List<String> lines(Result result, Clients clients) {
        ResultText text = new ResultText(result, clients);
        if (result instanceof Result.Solved solved) {
            text.solved(solved);
        } else if (result instanceof Result.Infeasible infeasible) {
            text.infeasible(infeasible);
        } else {
            text.stopped((Result.Limit) result);
        }
        if (result.provenance().method() == Method.PAPER) {
            text.lines.addAll(text.trace());
        }
        return text.lines;
    }

    private void solved(Result.Solved solved) {
        ChangeSummary changes = new ChangeSummary(clients, solved);
        boolean proved = solved instanceof Result.Optimal;
        String price = "costs " + (proved ? "" : "about ") + NumberText.amount(solved.cost()) + " and changes "
                + changes.howMany() + (proved ? "." : "; this is not proved.");
        OptionalDouble budget = result.provenance().budget();
        if (proved && changes.isEmpty() && (budget.isEmpty() || result.within() == 0)) {
            lines.add("No weight needs to change: " + goal.target() + " is " + goal.state()
                    + " already, at a cost of 0.");
        } else if (proved && changes.isEmpty()) {
            lines.add("A budget of " + NumberText.amount(budget.getAsDouble()) + " buys no change that helps: "
                    + goal.target() + " stays " + goal.state() + ".");
        } else if (budget.isPresent()) {
            lines.add(
                    "A budget of " + NumberText.amount(budget.getAsDouble()) + " " + goal.aim("makes", "brings") + ".");
            lines.add("That " + price);
            lines.addAll(changes.extremes());
        } else if (proved && ChangeSummary.costIsLargestShare(result.provenance(), clients)) {
            lines.add(
                    "No weight need change by more than " + NumberText.grouped(NumberText.percentAtMost(solved.cost()))
                            + " for " + goal.target() + " to be " + goal.state() + ".");
            lines.add("That " + price);
        } else {
            lines.add(goal.aim("Making", "Bringing") + " " + price);
            lines.addAll(changes.extremes());
        }
        lines.addAll(DetailText.lines(solved.details(), result.target(), clients));
        if (!changes.isEmpty() || result.within() > 0) {
            standing();
        }
        lines.addAll(changes.table());
    }

    private void infeasible(Result.Infeasible infeasible) {
        lines.add("No allowed change of weights " + goal.aim("makes", "brings") + ".");
        lines.add(FlagWording.of(infeasible.explanation()));
        standing();
        OptionalDouble nearest = infeasible.nearestShare();
        if (nearest.isPresent() && Double.isFinite(nearest.getAsDouble())) {
            lines.add("At best it can come within " + NumberText.percent(nearest.getAsDouble()) + " of the best "
                    + SiteText.noun(result.target()) + ". For the cost of that, give --within "
                    + NumberText.percentAtMost(nearest.getAsDouble()) + ".");
        }
    }

    private void stopped(Result.Limit limit) {
        Optional<Result.Approximate> found = limit.bestFound();
        OptionalDouble budget = result.provenance().budget();
        if (budget.isPresent()) {
            String known = "how near a budget of " + NumberText.amount(budget.getAsDouble()) + " brings "
                    + goal.target() + " is still open";
            lines.addAll(LimitText.lines(limit.kind(), known));
        } else {
            lines.addAll(LimitText.lines(
                    limit.kind(), goal.aim("making", "bringing"), limit.lowerBound(), found.map(Result.Solved::cost)));
        }
        standing();
        if (found.isPresent()) {
            ChangeSummary changes = new ChangeSummary(clients, found.get());
            String answer = budget.isEmpty()
                    ? "The cheapest answer found so far"
                    : "The nearest answer found so far " + goal.aim("makes", "brings") + ", costs "
                            + NumberText.amount(found.get().cost()) + " and";
            lines.add(answer + " changes " + changes.howMany() + ".");
            lines.addAll(changes.table());
        }
    }

    private void standing() {
        result.today()
                .ifPresent(today -> lines.addAll(SiteText.standing(today, result.target(), "the target", clients)));
    }

    private List<String> trace() {
        TextTable table = new TextTable("Round", "Rival", "Cost", "Δw", "Δx");
        for (Round round : result.trace()) {
            table.add(
                    Integer.toString(round.number()),
                    SiteText.cell(round.rival()),
                    Numbers.brief(round.cost()),
                    Numbers.brief(round.weightChange(), 3),
                    Numbers.brief(round.siteChange(), 3));
        }
        return table.lines(result.trace().size());
    }
}
