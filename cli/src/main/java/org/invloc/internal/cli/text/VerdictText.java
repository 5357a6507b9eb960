package org.invloc.internal.cli.text;

import java.util.ArrayList;
import java.util.List;
import org.invloc.api.Clients;
import org.invloc.api.Site;
import org.invloc.api.Verdict;
import org.invloc.internal.cli.options.FlagWording;

/** A verdict on weights, for people. */
public final class VerdictText {
    private VerdictText() {}

    public static List<String> lines(Verdict verdict, Site target, Clients clients) {
        String cost = NumberText.amount(verdict.cost());
        if (verdict.isAccepted()) {
            return List.of("Accepted: the weights are allowed, cost " + cost + ", and "
                    + new GoalText(target, verdict.provenance().within(), clients).aim("make", "bring") + ".");
        }
        List<String> lines = new ArrayList<>(List.of("Rejected: these weights, which cost " + cost + ", will not do."));
        verdict.objections().forEach(objection -> lines.add(FlagWording.of(objection)));
        lines.add("If they only miss by rounding, allow for that with --tolerance.");
        return lines;
    }
}
