package org.invloc.internal.sites;

import java.util.Arrays;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.DistancesToSites;
import org.invloc.api.InvalidInputException;
import org.invloc.api.NearSites;
import org.invloc.api.Numbers;
import org.invloc.api.SiteSet;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Problem;
import org.invloc.internal.api.passes.Chunks;
import org.invloc.internal.sites.median.SiteSample;
import org.jspecify.annotations.Nullable;

/** The distances between a problem's clients and sets of its candidates. */
public final class SiteDistances {
    /** How many distances the kept columns may hold together. */
    private static final long MOST_KEPT = 16_000_000;

    private final Problem problem;
    private final Candidates candidates;
    private final DistancesToSites source;
    private final SiteSample all;

    /** Kept for the sites of recent sets, since the loop scores the same few sites again and again. */
    private final @Nullable Values[] columns;

    private long kept;

    public SiteDistances(Problem problem) {
        this.problem = problem;
        candidates = problem.candidates();
        columns = new Values[candidates.ids().size()];
        source = problem.distancesToSites();
        all = SiteSample.of(source, site -> true);
    }

    public Clients clients() {
        return problem.clients();
    }

    Deadline deadline() {
        return problem.deadline();
    }

    public Candidates candidates() {
        return candidates;
    }

    /** Returns the distance, which is infinite if there is no way. */
    public double between(int client, int site) {
        return source.get(client, site);
    }

    /** Returns a client's distance to each site. */
    public Values fromClient(int client) {
        return source.fromClient(client);
    }

    /** Returns a client's {@code count} nearest sites, nearest first, or as many as it can reach. Thread-safe. */
    public NearSites nearestSites(int client, int count) {
        return all.nearest(client, count);
    }

    DistancesToSites source() {
        return source;
    }

    /** Returns the greatest difference of two distances that may be only the rounding of coordinates. */
    public double resolution() {
        return source.resolution();
    }

    /** Returns words to follow "reach", if the distances are limited. */
    public String limit() {
        return isLimited() ? " within the `max-distance` of " + Numbers.brief(candidates.maxDistance()) : "";
    }

    /** Returns the end of a sentence on what to do about a client out of reach. */
    public String remedies() {
        return (isLimited() ? "raise `max-distance`" : "complete the matrix") + ", or use `objective max-cover`.";
    }

    private boolean isLimited() {
        return candidates.maxDistance() < Double.POSITIVE_INFINITY;
    }

    /** Writes each client's distance to its nearest site of the set, and returns those sites, or −1 if there is none. */
    public int[] nearest(SiteSet set, double[] distances) {
        if (!set.candidates().ids().equals(candidates.ids())) {
            throw new InvalidInputException(
                    "The set " + set + " was chosen from other candidates than the clients'. Select it from theirs.");
        }
        int[] servers = new int[distances.length];
        Arrays.fill(servers, -1);
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        if ((long) set.size() * distances.length > MOST_KEPT / 4) {
            int[] sites = set.indices();
            Chunks.run(servers.length, (from, to) -> {
                for (int i = from; i < to; i++) {
                    servers[i] = serverOf(i, set, sites);
                    distances[i] = servers[i] < 0 ? distances[i] : between(i, servers[i]);
                }
            });
            return servers;
        }
        for (int site : set.indices()) {
            Values column = toSite(site);
            for (int i = 0; i < distances.length; i++) {
                if (column.get(i) < distances[i]) {
                    distances[i] = column.get(i);
                    servers[i] = site;
                }
            }
        }
        return servers;
    }

    /** Returns the first of a set's nearest sites, or −1. A large set mostly has it among the client's near sites. */
    private int serverOf(int client, SiteSet set, int[] sites) {
        for (int count = 2 * columns.length / sites.length; 2 * count < sites.length; count *= 4) {
            NearSites near = source.near(client, count);
            int server = -1;
            double least = near.beyond();
            for (int place = 0; place < near.size(); place++) {
                double distance = near.distance(place);
                boolean isBetter = distance < least || (distance == least && near.site(place) < server);
                if (isBetter && set.contains(near.site(place))) {
                    least = distance;
                    server = near.site(place);
                }
            }
            if (server >= 0 || near.beyond() == Double.POSITIVE_INFINITY) {
                return server;
            }
        }
        int server = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int site : sites) {
            double distance = between(client, site);
            if (distance < least) {
                least = distance;
                server = site;
            }
        }
        return server;
    }

    /** Returns each client's distance to a site. */
    public Values toSite(int site) {
        Values column = columns[site];
        if (column == null) {
            column = source.toSite(site);
            kept += column.size();
            if (kept > MOST_KEPT) {
                Arrays.fill(columns, null);
                kept = column.size();
            }
            columns[site] = column;
        }
        return column;
    }
}
