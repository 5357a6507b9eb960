package org.invloc.internal.cli.text;

import java.util.ArrayList;
import java.util.List;
import org.invloc.api.Clients;
import org.invloc.api.Status;
import org.invloc.api.TradeOff;

/** A trade-off for people: how the target stands today, and the cost of each share. */
public final class TradeOffText {
    private TradeOffText() {}

    public static List<String> lines(TradeOff curve, Clients clients) {
        String target = SiteText.name(curve.target(), clients);
        List<String> lines = new ArrayList<>(SiteText.standing(curve.today(), curve.target(), target, clients));
        boolean shares = ChangeSummary.costIsLargestShare(curve.provenance(), clients);
        TextTable table = new TextTable("Within", shares ? "Largest change" : "Cost", "Status");
        for (TradeOff.Step step : curve.steps()) {
            table.add(
                    NumberText.percent(step.within()),
                    cost(step, shares),
                    step.status().id());
        }
        lines.addAll(table.lines(curve.steps().size()));
        lines.add("For the weights of a step, run solve with --within and its share.");
        return lines;
    }

    private static String cost(TradeOff.Step step, boolean asShare) {
        double cost = step.cost().orElse(step.lowerBound());
        String amount = asShare ? NumberText.percent(cost) : NumberText.amount(cost);
        if (step.cost().isPresent()) {
            return amount;
        }
        return step.status() == Status.LIMIT ? "at least " + amount : "";
    }
}
