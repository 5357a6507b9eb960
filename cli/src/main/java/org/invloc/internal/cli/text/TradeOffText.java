package org.invloc.internal.cli.text;

import java.util.ArrayList;
import java.util.List;
import org.invloc.api.Clients;
import org.invloc.api.Status;
import org.invloc.api.TradeOff;

/** A trade-off for people: how the target stands today, and the cost of each share. */
public final class TradeOffText {
    private TradeOffText() {}

    /** Returns the text, in which the target goes by the given name. */
    public static List<String> lines(TradeOff curve, Clients clients, String target) {
        List<String> lines = new ArrayList<>(SiteText.standing(curve.today(), curve.target(), target, clients));
        TextTable table = new TextTable("Within", "Cost", "Status");
        for (TradeOff.Step step : curve.steps()) {
            table.add(
                    NumberText.percent(step.within()), cost(step), step.status().id());
        }
        lines.addAll(table.lines(curve.steps().size()));
        lines.add("For the weights of a step, run solve with --within and its share.");
        return lines;
    }

    private static String cost(TradeOff.Step step) {
        if (step.cost().isPresent()) {
            return NumberText.amount(step.cost().getAsDouble());
        }
        return step.status() == Status.LIMIT ? "at least " + NumberText.amount(step.lowerBound()) : "";
    }
}
