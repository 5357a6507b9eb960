package org.invloc.internal.sites.median;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.invloc.api.DistancesToSites;
import org.invloc.api.NearSites;
import org.invloc.api.Values;
import org.invloc.internal.numerics.IndexSort;
import org.invloc.internal.sites.relaxation.OrderStatistic;

/** Some of the candidates, and the way to find those nearest to a client. Immutable. */
public final class SiteSample {
    /** What a site costs when an index finds it, against measuring to it. */
    static final int INDEX_OVERHEAD = 3;

    private final DistancesToSites distances;
    private final boolean[] isMember;
    private final int[] members;

    private SiteSample(DistancesToSites distances, int[] members) {
        this.distances = distances;
        this.members = members;
        isMember = new boolean[distances.sites()];
        for (int site : members) {
            isMember[site] = true;
        }
    }

    /** Takes the candidates that meet a test, which is put to each in turn. */
    public static SiteSample of(DistancesToSites distances, IntPredicate wanted) {
        return new SiteSample(
                distances, IntStream.range(0, distances.sites()).filter(wanted).toArray());
    }

    DistancesToSites distances() {
        return distances;
    }

    boolean contains(int site) {
        return isMember[site];
    }

    int size() {
        return members.length;
    }

    /** Returns the {@code count} members nearest to a client, nearest first, or as many as it can reach. */
    public NearSites nearest(int client, int count) {
        long asked = Math.max(1, (long) count * isMember.length / members.length);
        for (; INDEX_OVERHEAD * asked < members.length; asked *= 2) {
            NearSites found = sorted(distances.near(client, (int) asked), count);
            if (found.size() == count || found.beyond() == Double.POSITIVE_INFINITY) {
                return found;
            }
        }
        return sorted(members.length == isMember.length ? distances.near(client, members.length) : all(client), count);
    }

    /** Returns a client's distance to each member. */
    NearSites all(int client) {
        double[] row = new double[members.length];
        for (int k = 0; k < row.length; k++) {
            row[k] = distances.get(client, members[k]);
        }
        return NearSites.owning(members, Values.owning(row), Double.POSITIVE_INFINITY);
    }

    private NearSites sorted(NearSites near, int count) {
        double[] keys = new double[near.size()];
        int[] found = new int[near.size()];
        double limit = Math.min(near.beyond(), Double.MAX_VALUE);
        int sure = 0;
        for (int place = 0; place < keys.length; place++) {
            keys[sure] = near.distance(place);
            found[sure] = near.site(place);
            sure += keys[sure] <= limit && isMember[found[sure]] ? 1 : 0;
        }
        if (sure > 2L * count) {
            sure = keepUpTo(OrderStatistic.of(keys, sure, count), keys, found, sure);
        }
        int[] order = IndexSort.ascending(keys, sure);
        int[] sites = new int[Math.min(count, sure)];
        double[] lengths = new double[sites.length];
        for (int place = 0; place < sites.length; place++) {
            sites[place] = found[order[place]];
            lengths[place] = keys[order[place]];
        }
        return NearSites.owning(sites, Values.owning(lengths), count < sure ? keys[order[count]] : near.beyond());
    }

    private static int keepUpTo(double limit, double[] keys, int[] sites, int size) {
        int kept = 0;
        for (int place = 0; place < size; place++) {
            keys[kept] = keys[place];
            sites[kept] = sites[place];
            kept += keys[kept] <= limit ? 1 : 0;
        }
        return kept;
    }
}
