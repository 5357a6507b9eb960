package org.invloc.internal.document.facts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.invloc.api.Clients;
import org.invloc.api.Detail;
import org.invloc.api.SiteSet;
import org.invloc.internal.document.content.Figure;
import org.invloc.internal.document.words.Amounts;
import org.invloc.internal.document.words.Names;
import org.invloc.internal.document.words.SiteNames;

/** What an objective tells about its answer, as far as that is no table. */
public final class ObjectiveDetails {
    private static final int MOST_LISTED = 12;
    private static final String SITES_THAT_SUFFICE = "sitesThatSuffice";

    private ObjectiveDetails() {}

    public static List<Figure> figures(List<Detail> details, String remark) {
        return Found.details(Detail.Quantity.class, details)
                .filter(quantity -> !quantity.key().equals(SITES_THAT_SUFFICE))
                .map(quantity -> new Figure(quantity.label(), Amounts.full(quantity.value()), remark))
                .toList();
    }

    /** Returns how many sites would do as well as a set, if the objective knows of fewer. */
    public static Optional<Integer> sitesThatSuffice(List<Detail> details) {
        return Found.details(Detail.Quantity.class, details)
                .filter(quantity -> quantity.key().equals(SITES_THAT_SUFFICE))
                .map(quantity -> (int) quantity.value())
                .findFirst();
    }

    /** Lists each group of clients, and the rivals that are no sets. */
    public static List<String> remarks(List<Detail> details, Clients clients, SiteNames names) {
        List<String> remarks = new ArrayList<>();
        for (Detail detail : details) {
            List<String> members = List.of();
            if (detail instanceof Detail.Group group) {
                members = group.clients().stream().map(clients::id).toList();
            } else if (detail instanceof Detail.Rivals rivals) {
                members = rivals.sites().stream()
                        .filter(site -> !(site instanceof SiteSet))
                        .map(names::brief)
                        .toList();
            }
            if (!members.isEmpty()) {
                remarks.add(detail.label() + ": " + Names.list(members, MOST_LISTED) + ".");
            }
        }
        return remarks;
    }
}
