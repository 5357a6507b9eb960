package org.invloc.internal.sites.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The same problem with fewer clients: every set keeps its value, and the linear relaxation its bound.
 *
 * <p>A client pays its least cost, and the step from each cost in its list to the next if all sites up to there are
 * closed. Steps behind the same set of sites add up, whoever pays them and in whatever order the sites come. In a plane,
 * m sites have only about 2km such sets of size k, however many clients there are. Sets that lie one inside the next are
 * then strung together as the list of a new client.
 */
public final class MergedClients {
    /** The first sites of some lists, and what is paid if all of them are closed. */
    private static final class Front {
        private final BitSet sites;
        private final int size;
        private final List<Link> shorter = new ArrayList<>(2);
        private @Nullable Link longer;
        private double step;

        /** The part of the step that lies below the multipliers. */
        private double covered;

        private boolean isStrung;

        Front(BitSet sites, int size) {
            this.sites = sites;
            this.size = size;
        }
    }

    /** One front is another and a site. The links from the same front form a list. */
    private record Link(
            Front from, int site, Front to, @Nullable Link next) {}

    private final Front empty = new Front(new BitSet(), 0);
    private final Map<BitSet, Front> bySites = new HashMap<>();
    private final List<Front> fronts = new ArrayList<>();
    private final List<int[]> sites = new ArrayList<>();
    private final List<double[]> costs = new ArrayList<>();
    private final double[] caps;
    private final double[] multipliers;
    private final SiteChoice choice;

    /** Merges the clients, and their multipliers into some that prove no less. */
    public MergedClients(CostLists lists, double[] given) {
        choice = lists.choice();
        for (int i = 0; i < lists.clients(); i++) {
            addSteps(lists, i, given[i]);
        }
        fronts.add(empty);
        fronts.sort(Comparator.comparingInt(front -> -front.size));
        caps = new double[fronts.size()];
        multipliers = new double[fronts.size()];
        for (Front front : fronts) {
            if (!front.isStrung && front.step > 0) {
                stringUpTo(front);
            }
        }
    }

    private void addSteps(CostLists lists, int client, double multiplier) {
        int[] list = lists.sites(client);
        int length = lists.costs(client).length;
        double paid = lists.least(client);
        Front front = empty;
        front.step += paid;
        front.covered += paid;
        for (int k = 0; k < length; k++) {
            double next = lists.costAt(client, k + 1);
            front = extended(front, list[k]);
            front.step += next - paid;
            front.covered += multiplier <= paid ? 0 : Math.min(multiplier, next) - paid;
            paid = next;
        }
    }

    private Front extended(Front front, int site) {
        for (Link link = front.longer; link != null; link = link.next()) {
            if (link.site() == site) {
                return link.to();
            }
        }
        BitSet more = (BitSet) front.sites.clone();
        more.set(site);
        Front longer = bySites.get(more);
        if (longer == null) {
            longer = new Front(more, front.size + 1);
            bySites.put(more, longer);
            fronts.add(longer);
        }
        front.longer = new Link(front, site, longer, front.longer);
        longer.shorter.add(front.longer);
        return longer;
    }

    /** Makes a client of a front and those within it, by a way that takes up as many unstrung ones as it can see. */
    private void stringUpTo(Front last) {
        int[] list = new int[last.size];
        Front[] way = new Front[last.size + 1];
        way[last.size] = last;
        for (int k = last.size; k > 0; k--) {
            Link link = way[k].shorter.get(0);
            for (Link other : way[k].shorter) {
                link = link.from().isStrung ? other : link;
            }
            list[k - 1] = link.site();
            way[k - 1] = link.from();
        }
        int client = sites.size();
        double[] paid = new double[way.length];
        for (int k = 0; k < way.length; k++) {
            caps[client] += way[k].isStrung ? 0 : way[k].step;
            multipliers[client] += way[k].isStrung ? 0 : way[k].covered;
            way[k].isStrung = true;
            paid[k] = caps[client];
        }
        int length = last.size;
        while (length > 0 && paid[length - 1] == caps[client]) {
            length--;
        }
        sites.add(Arrays.copyOf(list, length));
        costs.add(Arrays.copyOf(paid, length));
    }

    public CostLists lists() {
        return new CostLists(
                sites.toArray(int[][]::new), costs.toArray(double[][]::new), Arrays.copyOf(caps, sites.size()), choice);
    }

    public double[] multipliers() {
        return Arrays.copyOf(multipliers, sites.size());
    }
}
