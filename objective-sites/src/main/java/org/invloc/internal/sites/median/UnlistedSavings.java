package org.invloc.internal.sites.median;

import java.util.Arrays;
import java.util.List;
import org.invloc.api.NearSites;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.api.passes.Chunks;

/** Adds up what every site saves under some multipliers, straight from the distances, so that no pair is held. */
final class UnlistedSavings {
    private static final int CHUNKS = 16;

    private final ClientCosts costs;
    private final Deadline deadline;

    /** For each client, how many sites it would take to pass its last multiplier. */
    private final int[] counts;

    UnlistedSavings(ClientCosts costs, int clients, int firstCount, Deadline deadline) {
        this.costs = costs;
        this.deadline = deadline;
        counts = new int[clients];
        Arrays.fill(counts, firstCount);
    }

    /** Returns the savings of each candidate, which are right for those that are wanted. */
    double[] of(SiteSample wanted, double[] multipliers) {
        int sites = wanted.distances().sites();
        List<double[]> parts = Chunks.map(counts.length, counts.length / CHUNKS + 1, (from, to) -> {
            double[] part = new double[sites];
            for (int i = from; i < to; i++) {
                deadline.check();
                if (multipliers[i] > 0) {
                    add(i, multipliers[i], wanted, part);
                }
            }
            return part;
        });
        double[] savings = new double[sites];
        parts.forEach(part -> Arrays.setAll(savings, site -> savings[site] + part[site]));
        return savings;
    }

    private void add(int client, double multiplier, SiteSample wanted, double[] savings) {
        for (int count = counts[client]; SiteSample.INDEX_OVERHEAD * count < wanted.size(); count *= 2) {
            NearSites near = wanted.distances().near(client, count);
            if (near.beyond() == Double.POSITIVE_INFINITY || costs.at(client, near.beyond()) >= multiplier) {
                int front = add(client, multiplier, near, savings);
                counts[client] = front + front / 4 + 1;
                return;
            }
        }
        add(client, multiplier, wanted.all(client), savings);
    }

    /** Returns how many of the sites save anything. */
    private int add(int client, double multiplier, NearSites near, double[] savings) {
        int front = 0;
        for (int place = 0; place < near.size(); place++) {
            double saving = multiplier - costs.at(client, near.distance(place));
            if (saving > 0) {
                savings[near.site(place)] += saving;
                front++;
            }
        }
        return front;
    }
}
