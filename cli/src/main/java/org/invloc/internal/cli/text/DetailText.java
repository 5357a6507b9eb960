package org.invloc.internal.cli.text;

import java.util.ArrayList;
import java.util.List;
import org.invloc.api.Clients;
import org.invloc.api.Detail;
import org.invloc.api.Site;

/** What an objective tells about its answer. */
final class DetailText {
    private static final int RIVALS_SHOWN = 5;

    private DetailText() {}

    /** Returns a line or a few for each detail. Who is served from where is left to the files. */
    static List<String> lines(List<Detail> details, Site target, Clients clients) {
        List<String> lines = new ArrayList<>();
        for (Detail detail : details) {
            if (detail instanceof Detail.Quantity quantity) {
                lines.add(detail.label() + ": " + NumberText.amount(quantity.value()));
            } else if (detail instanceof Detail.Group group && !group.clients().isEmpty()) {
                lines.add(detail.label() + ": "
                        + String.join(
                                ", ", group.clients().stream().map(clients::id).toList()));
            } else if (detail instanceof Detail.Rivals rivals && !rivals.sites().isEmpty()) {
                lines.add(detail.label() + ":");
                List<Site> sites = rivals.sites();
                for (Site rival : sites.subList(0, Math.min(RIVALS_SHOWN, sites.size()))) {
                    lines.add("  " + SiteText.difference(target, rival, clients));
                }
                if (sites.size() > RIVALS_SHOWN) {
                    lines.add("  … and " + (sites.size() - RIVALS_SHOWN) + " more; --json lists them all.");
                }
            }
        }
        return lines;
    }
}
