package org.invloc.internal.cli.text;

import java.util.ArrayList;
import java.util.List;
import org.invloc.api.Numbers;
import org.invloc.api.Verdict;

/** A verdict on weights, for people. */
public final class VerdictText {
    private VerdictText() {}

    public static List<String> lines(Verdict verdict, String target) {
        String cost = Numbers.brief(verdict.cost());
        if (verdict.isAccepted()) {
            return List.of("Accepted: the weights are allowed, cost " + cost + ", and make " + target + " optimal.");
        }
        List<String> lines = new ArrayList<>(List.of("Rejected: these weights, which cost " + cost + ", will not do."));
        lines.addAll(verdict.objections());
        lines.add("If they only miss by rounding, allow for that with --tolerance.");
        return lines;
    }
}
