package org.invloc.internal.document.facts;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.internal.api.Selection;
import org.invloc.internal.document.content.Figure;
import org.invloc.internal.document.content.Room;
import org.invloc.internal.document.content.Table;
import org.invloc.internal.document.words.Amounts;
import org.invloc.internal.document.words.Names;

/** How new weights differ from today's. */
public sealed class WeightShifts permits WeightChanges {
    private final Clients clients;
    private final Values weights;
    private final Side rises = new Side();
    private final Side falls = new Side();

    /** The changes in one direction. */
    private static final class Side {
        private int count;
        private int steepest;
        private double largestShare;

        void add(int client, double share) {
            if (count++ == 0 || share > largestShare) {
                steepest = client;
                largestShare = share;
            }
        }
    }

    public WeightShifts(Clients clients, Values weights) {
        this.clients = clients;
        this.weights = weights;
        for (int i = 0; i < clients.size(); i++) {
            if (of(i) != 0) {
                (of(i) > 0 ? rises : falls).add(i, Math.abs(share(i)));
            }
        }
    }

    public double of(int client) {
        return newWeight(client) - clients.weight(client);
    }

    /** Returns the change as a share of today's weight, which is infinite for a rise from zero. */
    public double share(int client) {
        return of(client) == 0 ? 0 : of(client) / clients.weight(client);
    }

    public double newWeight(int client) {
        return weights.get(client);
    }

    public int count() {
        return rises.count + falls.count;
    }

    /** Returns the largest share by which any weight rises or falls. */
    public double largestShare() {
        return Math.max(rises.largestShare, falls.largestShare);
    }

    public boolean leaveNoWeight() {
        return IntStream.range(0, clients.size()).allMatch(i -> newWeight(i) == 0);
    }

    public List<Integer> largest(int most) {
        return Selection.largest(clients.size(), most, i -> Math.abs(of(i)));
    }

    /** Counts the rises and the falls, and names the steepest of each. */
    public List<Figure> figures() {
        return Stream.concat(figure("Raised", rises), figure("Lowered", falls)).toList();
    }

    private Stream<Figure> figure(String label, Side side) {
        if (side.count == 0) {
            return Stream.empty();
        }
        String extent = Double.isInfinite(side.largestShare)
                ? (side.count == 1 ? "" : "even ") + "from 0"
                : (side.count == 1 ? "by " : "by up to ") + Amounts.share(side.largestShare);
        return Stream.of(new Figure(
                label,
                Amounts.full(side.count) + " of " + Amounts.full(clients.size()),
                extent + " (" + Names.client(clients, side.steepest) + ")"));
    }

    /** Returns the clients that the figures name. */
    public List<Integer> steepest() {
        return Stream.of(rises, falls)
                .filter(side -> side.count > 0)
                .map(side -> side.steepest)
                .toList();
    }

    /** Returns a table of the largest changes, with more columns if wanted. On a page it ends with the steepest. */
    public Table table(String title, Room room, UnaryOperator<Table.Builder<Integer>> moreColumns) {
        List<Integer> largest = largest(room.rows());
        List<Integer> shown = Stream.concat(largest.stream(), room == Room.FULL ? steepest().stream() : Stream.empty())
                .distinct()
                .toList();
        return moreColumns
                .apply(rows(title, shown))
                .showing(shown.equals(largest) ? "largest" : "largest or steepest", count(), "change");
    }

    private Table.Builder<Integer> rows(String title, List<Integer> shown) {
        return Table.ofClients(title, clients, shown, i -> Math.abs(of(i)))
                .amount("Today", clients::weight)
                .amount("New", this::newWeight)
                .minor()
                .number("Change", i -> Table.Cell.of(of(i), Amounts::signed))
                .number(
                        "Share",
                        i -> new Table.Cell(() -> Amounts.signedShare(share(i)), Math.min(share(i), Double.MAX_VALUE)));
    }
}
