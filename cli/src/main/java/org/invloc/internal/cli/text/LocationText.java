package org.invloc.internal.cli.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.invloc.api.Assignment;
import org.invloc.api.Clients;
import org.invloc.api.Detail;
import org.invloc.api.Location;
import org.invloc.api.Status;

/** The best site or set of sites, for people. */
public final class LocationText {
    private LocationText() {}

    public static List<String> lines(Location best, Clients clients) {
        String noun = SiteText.noun(best.site());
        List<String> lines = new ArrayList<>();
        lines.add("The best " + noun + (best.status() == Status.OPTIMAL ? " is " : " found is ")
                + SiteText.located(best.site(), clients) + ", with a "
                + best.score().label() + " of "
                + NumberText.amount(best.score().value()) + ".");
        best.bound()
                .ifPresent(bound -> lines.add("Stopped at the limit on time: no " + noun + " does better than "
                        + NumberText.amount(bound.value()) + ". Allow more with --time-limit."));
        lines.addAll(DetailText.lines(best.details(), best.site(), clients));
        for (Detail detail : best.details()) {
            if (detail instanceof Assignment assignment) {
                lines.addAll(loads(assignment, clients));
            }
        }
        return lines;
    }

    /** Returns a table of what each site serves, the busiest first. */
    private static List<String> loads(Assignment assignment, Clients clients) {
        List<String> ids = assignment.sites().candidates().ids();
        int[] served = new int[ids.size()];
        double[] weight = new double[ids.size()];
        double[] farthest = new double[ids.size()];
        for (int client = 0; client < clients.size(); client++) {
            if (assignment.site(client).isPresent()) {
                int site = assignment.site(client).getAsInt();
                served[site]++;
                weight[site] += clients.weight(client);
                farthest[site] = Math.max(farthest[site], assignment.distance(client));
            }
        }
        TextTable table = new TextTable("Site", "Clients", "Weight", "Farthest");
        Arrays.stream(assignment.sites().indices())
                .boxed()
                .sorted(Comparator.comparingDouble(site -> -weight[site]))
                .limit(TextTable.ROWS_SHOWN)
                .forEach(site -> table.add(
                        ids.get(site),
                        NumberText.amount(served[site]),
                        NumberText.amount(weight[site]),
                        NumberText.amount(farthest[site])));
        return table.lines(assignment.sites().size());
    }
}
