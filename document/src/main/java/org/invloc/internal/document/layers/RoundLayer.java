package org.invloc.internal.document.layers;

import java.util.List;
import java.util.Map;
import org.invloc.api.Round;
import org.invloc.internal.api.Selection;
import org.invloc.internal.document.content.Drawing;
import org.invloc.internal.document.words.Amounts;

/** Puts the rounds of a run into a drawing, for the rivals' path and the convergence charts. */
public final class RoundLayer {
    private static final int MOST_DRAWN = 500;

    private RoundLayer() {}

    /** Returns all rounds, or some evenly spaced ones of very many. */
    public static List<Round> shown(List<Round> trace) {
        return Selection.evenly(trace.size(), MOST_DRAWN).stream()
                .map(trace::get)
                .toList();
    }

    public static void draw(List<Round> trace, Drawing drawing) {
        if (trace.size() < 2) {
            return;
        }
        if (trace.size() > MOST_DRAWN) {
            drawing.note("Thinned to " + Amounts.part(MOST_DRAWN, trace.size(), "round")
                    + ", evenly spaced, on the map and in the charts.");
        }
        drawing.put("rounds", shown(trace).stream().map(RoundLayer::describe).toList());
        if (trace.get(0).rival().coordinates().size() > 0) {
            drawing.put("rivalsMove", true);
        }
    }

    private static Map<String, Object> describe(Round round) {
        return Map.of(
                "number", round.number(),
                "rival", SiteLayer.isDrawable(round.rival()) ? round.rival() : List.of(),
                "cost", Amounts.full(round.cost()),
                "weightChange", Amounts.full(round.weightChange()),
                "siteChange", Amounts.full(round.siteChange()));
    }
}
