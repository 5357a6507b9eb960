package org.invloc.api;

import java.util.function.IntFunction;
import org.invloc.internal.api.passes.Chunks;
import org.jspecify.annotations.Nullable;

/** Checks the columns given to {@link Clients.Builder}, and fills in those left out. */
final class ClientColumns {
    private final int size;
    private final IntFunction<String> ids;
    private @Nullable Values ones;

    ClientColumns(int size, IntFunction<String> ids) {
        if (size == 0) {
            throw new InvalidInputException("There are no clients. Give at least one.");
        }
        this.size = size;
        this.ids = ids;
    }

    Box boxAround(Values x, Values y, boolean geographic) {
        double xLimit = geographic ? 360 : Clients.LARGEST_NUMBER;
        double yLimit = geographic ? 90 : Clients.LARGEST_NUMBER;
        requireWithin(geographic ? "longitude" : "x", x, -xLimit, xLimit);
        requireWithin(geographic ? "latitude" : "y", y, -yLimit, yLimit);
        double minX = x.get(0);
        double maxX = minX;
        double minY = y.get(0);
        double maxY = minY;
        for (int i = 1; i < size; i++) {
            // There is no NaN by now, and a comparison is several times faster than Math.min.
            minX = x.get(i) < minX ? x.get(i) : minX;
            maxX = x.get(i) > maxX ? x.get(i) : maxX;
            minY = y.get(i) < minY ? y.get(i) : minY;
            maxY = y.get(i) > maxY ? y.get(i) : maxY;
        }
        Box box = new Box(minX, minY, maxX, maxY);
        Underflow.refuse("coordinate", box.magnitude());
        return box;
    }

    Values amounts(String name, @Nullable Values given) {
        if (given != null) {
            return requireWithin(name, given, 0, Clients.LARGEST_NUMBER);
        }
        if (ones == null) {
            ones = Values.filled(size, 1);
        }
        return ones;
    }

    Values increases(@Nullable Values given) {
        return given == null
                ? Values.filled(size, Double.POSITIVE_INFINITY)
                : requireWithin("largest increase", given, 0, Double.POSITIVE_INFINITY);
    }

    Values decreases(@Nullable Values given, Values weights) {
        if (given == null) {
            return weights;
        }
        requireWithin("largest decrease", given, 0, Double.POSITIVE_INFINITY);
        for (int i = 0; i < size; i++) {
            if (given.get(i) > weights.get(i)) {
                return Values.generate(size, client -> Math.min(given.get(client), weights.get(client)));
            }
        }
        return given;
    }

    private Values requireWithin(String name, Values column, double least, double most) {
        if (column.size() != size) {
            throw new InvalidInputException("There are " + size + " clients, but " + column.size() + " values for the "
                    + name + ". Give one for each client.");
        }
        for (int i : Chunks.map(size, (from, to) -> firstOutside(column, least, most, from, to))) {
            if (i >= 0) {
                throw new InvalidInputException("Client \"" + ids.apply(i) + "\": the " + name + " is "
                        + Numbers.brief(column.get(i)) + ", but must lie between " + Numbers.brief(least) + " and "
                        + Numbers.brief(most) + ". Correct or remove the client.");
            }
        }
        return column;
    }

    private static int firstOutside(Values column, double least, double most, int from, int to) {
        for (int i = from; i < to; i++) {
            if (!(column.get(i) >= least && column.get(i) <= most)) {
                return i;
            }
        }
        return -1;
    }

    /** Refuses columns whose numbers are all tiny. Usually the first number clears them. */
    void refuseTooSmall(String name, Values... columns) {
        double largest = 0;
        for (Values column : columns) {
            for (int i = 0; i < size && largest < Underflow.SMALLEST_MAGNITUDE; i++) {
                largest = Math.max(largest, column.get(i));
            }
        }
        Underflow.refuse(name, largest);
    }
}
