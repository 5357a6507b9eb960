package org.invloc.internal.report.layers;

import java.util.List;
import java.util.Map;
import org.invloc.api.Numbers;
import org.invloc.api.Round;
import org.invloc.internal.api.Selection;
import org.invloc.internal.report.content.Drawing;

/** Puts the rounds of a run into a drawing, for the rivals' path and the convergence charts. */
public final class RoundLayer {
    private static final int MOST_DRAWN = 500;

    private RoundLayer() {}

    public static void draw(List<Round> trace, Drawing drawing) {
        if (trace.size() < 2) {
            return;
        }
        if (trace.size() > MOST_DRAWN) {
            drawing.note("Thinned to " + MOST_DRAWN + " of " + trace.size()
                    + " rounds, evenly spaced, on the map and in the charts.");
        }
        drawing.put(
                "rounds",
                Selection.evenly(trace.size(), MOST_DRAWN).stream()
                        .map(i -> describe(trace.get(i)))
                        .toList());
        if (trace.get(0).rival().coordinates().size() > 0) {
            drawing.put("rivalsMove", true);
        }
    }

    private static Map<String, Object> describe(Round round) {
        return Map.of(
                "number", round.number(),
                "rival", SiteLayer.isDrawable(round.rival()) ? round.rival() : List.of(),
                "cost", Numbers.brief(round.cost()),
                "weightChange", Numbers.brief(round.weightChange()),
                "siteChange", Numbers.brief(round.siteChange()));
    }
}
