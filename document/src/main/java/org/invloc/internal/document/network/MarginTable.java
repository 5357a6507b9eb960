package org.invloc.internal.document.network;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.Margins;
import org.invloc.api.OpeningCosts;
import org.invloc.api.SiteSet;
import org.invloc.internal.document.content.Room;
import org.invloc.internal.document.content.Table;
import org.invloc.internal.document.facts.Relocation;
import org.invloc.internal.document.facts.Scores;
import org.invloc.internal.document.words.Names;

/** The table of a best set's margins, with the closest decisions first. */
public final class MarginTable {
    private static final int MOST_NAMED = 2;

    private final Margins margins;
    private final SiteSet best;
    private final Clients clients;

    public MarginTable(Margins margins, SiteSet best, Clients clients) {
        this.margins = margins;
        this.best = best;
        this.clients = clients;
    }

    public Table table(Room room) {
        int all = margins.margins().size();
        List<Integer> closest = IntStream.range(0, all)
                .boxed()
                .sorted(Comparator.comparingDouble(this::amount))
                .limit(room.rows())
                .toList();
        Table.Builder<Integer> table = Table.of("Margins", closest)
                .text("Site", site -> Names.of(best.candidates().ids().get(site)))
                .text("Is", site -> best.contains(site) ? "open" : "closed")
                .amount("Margin", this::amount);
        clients.attachment(OpeningCosts.class)
                .map(OpeningCosts::costs)
                .ifPresent(costs -> table.amount("Opening cost", costs::get)
                        .minor()
                        .amount("Turns at", site -> turningCost(site, costs.get(site))));
        return table.text("Otherwise", this::otherwise)
                .showing("closest", all, "candidate")
                .noting("A margin is how much worse the best set is if that site must do the opposite.");
    }

    private double amount(int site) {
        return margins.margins().get(site) instanceof Margins.Found found ? found.amount() : Double.NaN;
    }

    /** Returns the opening cost at which the decision turns, or no number for a site that would not pay if it were free. */
    private double turningCost(int site, double cost) {
        double turning = best.contains(site) ? cost + amount(site) : cost - amount(site);
        if (Math.abs(turning) <= Scores.NEGLIGIBLE_SHARE * cost) {
            return 0;
        }
        return turning >= 0 ? turning : Double.NaN;
    }

    private String otherwise(int site) {
        Margins.Margin margin = margins.margins().get(site);
        if (margin instanceof Margins.Found found) {
            return Relocation.of(best, found.set(), clients.isGeographic()).inWords(MOST_NAMED);
        }
        return margin instanceof Margins.Impossible ? "no set will do" : "not known";
    }
}
