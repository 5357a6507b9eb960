package org.invloc.internal.sites.median;

import java.util.BitSet;
import java.util.function.Supplier;
import org.invloc.api.DistancesToSites;
import org.invloc.internal.sites.relaxation.SiteChoice;
import org.invloc.internal.sites.search.Incumbent;

/** Values sets by the real distances, and notes the clients whose lists made a set look cheaper. */
final class SetAppraiser implements Incumbent.Appraiser {
    private final Supplier<NearLists> lists;
    private final ClientCosts costs;
    private final SiteChoice choice;
    private final BitSet undercharged = new BitSet();

    SetAppraiser(Supplier<NearLists> lists, ClientCosts costs, SiteChoice choice) {
        this.lists = lists;
        this.costs = costs;
        this.choice = choice;
    }

    @Override
    public double value(int[] set, double listed) {
        NearLists near = lists.get();
        DistancesToSites distances = near.sample().distances();
        boolean[] open = choice.quota().flags(set);
        double sum = choice.cost(set);
        for (int i = 0; i < distances.clients(); i++) {
            double distance = near.listedDistance(i, open);
            if (Double.isNaN(distance)) {
                double least = costs.at(i, near.beyond(i));
                boolean isFinal = least == costs.at(i, Double.POSITIVE_INFINITY);
                distance = isFinal ? near.beyond(i) : nearest(distances, i, set);
                undercharged.set(i, undercharged.get(i) || costs.at(i, distance) > least);
            }
            sum += costs.at(i, distance);
        }
        return sum;
    }

    private static double nearest(DistancesToSites distances, int client, int[] set) {
        double least = Double.POSITIVE_INFINITY;
        for (int site : set) {
            least = Math.min(least, distances.get(client, site));
        }
        return least;
    }

    @Override
    public boolean needsLongerLists() {
        return !undercharged.isEmpty();
    }

    /** Lengthens the lists that were too short, and tells whether there were any. */
    boolean mendLists() {
        boolean any = needsLongerLists();
        undercharged.stream().forEach(lists.get()::lengthen);
        undercharged.clear();
        return any;
    }
}
