package org.invloc.internal.dual.program;

import java.util.Arrays;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.api.spi.Ties;

/**
 * Groups of clients whose weights must add up to given totals. Each group is a run of consecutive clients, and any
 * clients that are in no group come last. A total is held as the sum of changes that it needs, which is exactly zero
 * for a group that keeps today's total.
 */
public final class GroupTotals {
    public static final GroupTotals NONE = new GroupTotals(new int[1], new double[0], new double[0]);

    /** A total that the bounds miss by this share of its size is within reach. */
    private static final double REACHED = 1e-11;

    private final int[] starts;
    private final double[] changes;
    private final double[] sizes;

    /**
     * Takes the arrays over.
     *
     * @param starts each group's first client, and then the first client in no group
     * @param changes what the changes of each group's weights must add up to
     * @param sizes the sum of the absolute values that went into each of those, which rounding is relative to
     */
    GroupTotals(int[] starts, double[] changes, double[] sizes) {
        this.starts = starts;
        this.changes = changes;
        this.sizes = sizes;
    }

    /** Returns groups with these totals, where {@code starts} also has the first client in no group. */
    public static GroupTotals of(int[] starts, double[] totals, Clients clients) {
        double[] changes = new double[totals.length];
        double[] sizes = new double[totals.length];
        for (int group = 0; group < totals.length; group++) {
            double today = sum(clients, starts[group], starts[group + 1]);
            sizes[group] = today + Math.abs(totals[group]);
            changes[group] = Math.abs(totals[group] - today) <= Ties.rounding(today) ? 0 : totals[group] - today;
        }
        return new GroupTotals(starts, changes, sizes);
    }

    /** Returns the same totals, for clients who start from other weights. */
    public GroupTotals rebased(Clients old, Clients moved) {
        return of(starts, Values.generate(count(), group -> total(group, old)).toArray(), moved);
    }

    /** Adds up today's weights with Kahan's compensation. */
    private static double sum(Clients clients, int from, int to) {
        double sum = 0;
        double excess = 0;
        for (int i = from; i < to; i++) {
            double term = clients.weight(i) - excess;
            double next = sum + term;
            excess = (next - sum) - term;
            sum = next;
        }
        return sum;
    }

    public int count() {
        return changes.length;
    }

    public int start(int group) {
        return starts[group];
    }

    public int end(int group) {
        return starts[group + 1];
    }

    /** Returns the number of clients that are in some group, which is also the first client in none. */
    public int members() {
        return starts[count()];
    }

    public double change(int group) {
        return changes[group];
    }

    public double size(int group) {
        return sizes[group];
    }

    /** Returns the first group that starts at or after a client, or the count. This deals groups out to chunks. */
    public int firstFrom(int client) {
        int found = Arrays.binarySearch(starts, client);
        return found >= 0 ? found : Math.min(count(), ~found);
    }

    /** Returns the sign that a group's multiplier has in a ray if its total is out of reach, and otherwise zero. */
    int signIfOutOfReach(int group, Clients clients) {
        if (changes[group] == 0) {
            return 0;
        }
        double room = 0;
        for (int i = start(group); i < end(group); i++) {
            room += changes[group] > 0 ? clients.maxIncrease(i) : clients.maxDecrease(i);
        }
        return Math.abs(changes[group]) - room > REACHED * sizes[group] ? (int) Math.signum(changes[group]) : 0;
    }

    /** Returns a group's total as a row with a coefficient for every client. */
    public ProgramRow asRow(int group, Clients clients) {
        double[] ones = new double[clients.size()];
        Arrays.fill(ones, start(group), end(group), 1);
        return new ProgramRow(Values.owning(ones), 0, total(group, clients), sizes[group]);
    }

    /** Returns what a group's new weights must add up to. */
    public double total(int group, Clients clients) {
        return sum(clients, start(group), end(group)) + changes[group];
    }
}
