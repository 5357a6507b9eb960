package org.invloc.internal.cli.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.invloc.api.Clients;
import org.invloc.api.CostMap;
import org.invloc.api.Numbers;
import org.invloc.api.Status;

/** A map of costs for people: the cheapest site in a sentence, then the ten cheapest. */
public final class CostMapText {
    private CostMapText() {}

    public static List<String> lines(CostMap map, Clients clients) {
        List<CostMap.Entry> ranked = map.ranked();
        List<String> lines = new ArrayList<>();
        lines.add(sentence(map, ranked.get(0), clients));
        lines.add("Infeasible: " + count(map, entry -> entry.status() == Status.INFEASIBLE)
                + ". Optimal only with all weights zero: " + count(map, CostMap.Entry::allWeightsZero)
                + ". Stopped by a limit: " + count(map, entry -> entry.status() == Status.LIMIT) + ".");
        boolean geographic = clients.isGeographic();
        TextTable table =
                new TextTable("Site", geographic ? "Longitude" : "x", geographic ? "Latitude" : "y", "Cost", "Status");
        for (CostMap.Entry entry : ranked.subList(0, Math.min(TextTable.ROWS_SHOWN, ranked.size()))) {
            table.add(
                    entry.id(),
                    Numbers.brief(entry.site().x(), 8),
                    Numbers.brief(entry.site().y(), 8),
                    entry.cost().isPresent() ? NumberText.amount(entry.cost().getAsDouble()) : "",
                    entry.allWeightsZero() ? "all weights zero" : entry.status().id());
        }
        lines.addAll(table.lines(ranked.size()));
        return lines;
    }

    /** The ranking is proved only if every site is, since an unfinished one may turn out cheaper. */
    private static String sentence(CostMap map, CostMap.Entry first, Clients clients) {
        int sites = map.entries().size();
        GoalText goal = new GoalText(first.site(), map.provenance().within(), clients);
        if (first.cost().isEmpty() || first.allWeightsZero()) {
            return "None of the " + sites + " sites was " + goal.verb("made", "brought") + " " + goal.state()
                    + " with any weight left.";
        }
        boolean proved =
                count(map, entry -> entry.status() == Status.APPROXIMATE || entry.status() == Status.LIMIT) == 0;
        return "The cheapest of " + sites + " sites to " + goal.verb("make", "bring") + " " + goal.state() + " is "
                + SiteText.located(first.site(), clients)
                + ", at a cost of " + NumberText.amount(first.cost().getAsDouble())
                + (proved ? "." : "; this is not proved.");
    }

    private static long count(CostMap map, Predicate<CostMap.Entry> test) {
        return map.entries().stream().filter(test).count();
    }
}
