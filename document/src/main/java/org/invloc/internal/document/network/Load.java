package org.invloc.internal.document.network;

import java.util.OptionalInt;
import org.invloc.api.Assignment;

/** The clients that a site serves, or a whole set. A client that is split counts at each of its sites. */
public final class Load {
    private int clients;
    private double weight;
    private double weightedDistance;
    private double longest = Double.NaN;
    private int farthest = -1;
    private int last = -1;

    Load() {}

    /** Adds a part of a client. A client's parts come one after another. */
    void add(int client, double clientWeight, Assignment.Part part) {
        clients += client == last ? 0 : 1;
        last = client;
        weight += clientWeight * part.share();
        weightedDistance += clientWeight * part.share() * part.distance();
        if (farthest < 0 || part.distance() > longest) {
            longest = part.distance();
            farthest = client;
        }
    }

    public int clients() {
        return clients;
    }

    public double weight() {
        return weight;
    }

    public double weightedDistance() {
        return weightedDistance;
    }

    /** Returns the mean by weight, which is no number where there is no weight. */
    public double meanDistance() {
        return weightedDistance / weight;
    }

    /** Returns no number where there is no client. */
    public double longestDistance() {
        return longest;
    }

    /** Returns the first client at the longest distance. */
    public OptionalInt farthest() {
        return farthest < 0 ? OptionalInt.empty() : OptionalInt.of(farthest);
    }
}
