package org.invloc.internal.formats.alignment;

import static org.invloc.internal.formats.io.FileMessages.quote;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.matrix.MatrixEnd;
import org.invloc.internal.formats.matrix.MatrixRequest;
import org.invloc.internal.formats.matrix.PairTable;
import org.invloc.internal.formats.numbers.WholeNumbers;

/** Fills in what goes without saying where places are both origins and destinations: the diagonal, and a triangle. */
final class SharedPlaces {
    /** Among so many places, a pattern is no accident. */
    private static final int MANY = 6;

    private static final double CHANCE = 0.01;

    private final PairTable pairs;
    private final MatrixEnd origins;
    private final MatrixEnd destinations;
    private final FileMessages messages;

    /** For each origin the destination with its id, or -1. Without ids, a square table's are those on its diagonal. */
    private final int[] twin;

    /** The origins that have a twin. */
    private final int[] shared;

    /** Two lists that both count from 1 share ids by accident, so small numbers do not name one place. */
    private final boolean isNamed;

    private final boolean hasOwnDistances;

    private SharedPlaces(PairTable pairs, FileMessages messages) {
        this.pairs = pairs;
        this.messages = messages;
        origins = pairs.origins;
        destinations = pairs.destinations;
        boolean hasIds = origins.hasIds() && destinations.hasIds();
        twin = IntStream.range(0, origins.size())
                .map(i -> hasIds ? destinations.numberOf(origins.id(i)) : isSquare() ? i : -1)
                .toArray();
        shared = IntStream.range(0, twin.length).filter(i -> twin[i] >= 0).toArray();
        isNamed = hasIds
                && Arrays.stream(shared)
                        .mapToLong(i -> WholeNumbers.parse(origins.id(i)))
                        .anyMatch(number -> number < 0 || number > origins.size() + destinations.size());
        hasOwnDistances = Arrays.stream(shared).anyMatch(i -> Double.isFinite(get(i, i)) && get(i, i) > 0);
    }

    static void complete(PairTable pairs, MatrixRequest request, FileMessages messages) {
        SharedPlaces places = new SharedPlaces(pairs, messages);
        if (places.givesEachPairOnce(request)) {
            if (!places.hasSameEnds()) {
                pairs.origins.ids().forEach(pairs.destinations::add);
                pairs.destinations.ids().forEach(pairs.origins::add);
            }
            SharedPlaces square = new SharedPlaces(pairs, messages);
            square.mirror();
            square.fillDiagonal(request);
        } else {
            places.requireDirection();
            places.fillDiagonal(request);
        }
        pairs.hasSharedPlaces(places.shared.length > 0
                && (places.isNamed || Arrays.stream(places.shared).allMatch(i -> places.get(i, i) == 0)));
    }

    /** Refuses a table that gives its pairs in one direction only, but is no whole triangle. */
    private boolean givesEachPairOnce(MatrixRequest request) {
        int places = origins.size() + destinations.size() - shared.length;
        // Without its diagonal, a triangle lacks one place at each end.
        boolean isOneList =
                places > 2 && shared.length >= places - 2 && (isNamed || !hasOwnDistances || places >= MANY);
        if (shared.length == 0 || !(isOneList || isNamed)) {
            return false;
        }
        Directions found = new Directions();
        pairs.forEach(origins, found);
        if (found.bothWays > 0) {
            return false;
        }
        long oneWay = found.oneWay;
        if (found.zeroOneWay > 1) {
            throw messages.error("one triangle of the table is all 0. Empty those cells if both directions are equally"
                    + " far, or else fill them in.");
        }
        long mentioned = (long) origins.size() * destinations.size()
                - pairs.countAbsent()
                - found.mentionedTwice
                - Arrays.stream(shared).filter(i -> !Double.isNaN(get(i, i))).count();
        boolean isTriangle = shared.length > 1
                ? 2 * oneWay > shared.length * (shared.length - 1L) / 2
                : destinations.ids().stream().allMatch(request::knows);
        if (isOneList && isTriangle && mentioned == places * (places - 1L) / 2) {
            return true;
        }
        if (oneWay > 0 && (isNamed || (isOneList && places >= MANY && !hasOwnDistances))) {
            throw messages.error("no pair of places is given in both directions, yet the table is no whole triangle."
                    + " Give each pair once, or give both directions, with inf where there is no way.");
        }
        return false;
    }

    /** Counts the ways in which the pairs of two shared places are given. */
    private final class Directions implements PairTable.Visitor {
        private final int[] originOf = new int[destinations.size()];
        private long bothWays;
        private long oneWay;
        private long zeroOneWay;
        private long mentionedTwice;

        Directions() {
            Arrays.fill(originOf, -1);
            Arrays.stream(shared).forEach(origin -> originOf[twin[origin]] = origin);
        }

        @Override
        public void visit(int from, int destination, double there) {
            int to = originOf[destination];
            if (bothWays > 0 || to < 0 || twin[from] < 0) {
                return;
            }
            double back = get(to, from);
            if (to < from || Double.isNaN(back)) {
                bothWays += there > 0 && back > 0 ? 1 : 0;
                oneWay += (there >= 0) != (back >= 0) ? 1 : 0;
                zeroOneWay += Math.min(there, back) == 0 && there != back ? 1 : 0;
                mentionedTwice += Double.isNaN(back) ? 0 : 1;
            }
        }
    }

    private void mirror() {
        for (int a : shared) {
            for (int b : shared) {
                if (!(get(a, b) >= 0)) {
                    pairs.set(a, twin[b], get(b, a) >= 0 ? get(b, a) : PairTable.BLANK);
                }
            }
        }
    }

    private void fillDiagonal(MatrixRequest request) {
        int[] empty =
                Arrays.stream(shared).filter(i -> !Double.isFinite(get(i, i))).toArray();
        if (hasOwnDistances || empty.length == 0 || !(isNamed || showsOneNumbering(empty.length))) {
            return;
        }
        Arrays.stream(empty).forEach(i -> pairs.set(i, twin[i], 0));
        if (hasSameEnds() && pairs.shape() == PairTable.Shape.LONG) {
            addRemote(request.clientRoster.ids());
        } else if (isSquare() && shared.length == origins.size() - 1) {
            int origin =
                    IntStream.range(0, twin.length).filter(i -> twin[i] < 0).sum();
            int destination = IntStream.range(0, twin.length).sum()
                    - Arrays.stream(shared).map(i -> twin[i]).sum();
            if (!Double.isFinite(pairs.get(origin, destination))) {
                throw messages.error(quote(origins.id(origin)) + " is only an origin, and "
                        + quote(destinations.id(destination)) + " only a destination. Spell them alike if they are one"
                        + " place, or else give their distance.");
            }
        }
    }

    /** Numbers name the same places if both ends have the same ones, or if chance cannot explain an empty diagonal. */
    private boolean showsOneNumbering(int emptyOnDiagonal) {
        if (shared.length < 2 || hasSameEnds()) {
            return shared.length >= 2;
        }
        long[] ways = {0};
        pairs.forEach(origins, (i, j, distance) -> ways[0] += j != twin[i] && Double.isFinite(distance) ? 1 : 0);
        double shareOfGaps = 1 - ways[0] / ((double) origins.size() * destinations.size() - shared.length);
        return emptyOnDiagonal == shared.length && Math.pow(shareOfGaps, shared.length) < CHANCE;
    }

    /** A table that leaves out the diagonal and the pairs beyond a limit never mentions a remote place. */
    private void addRemote(List<String> clientIds) {
        List<String> remote =
                clientIds.stream().filter(id -> origins.numberOf(id) < 0).toList();
        boolean hasOnlyClients = origins.size() + remote.size() == clientIds.size();
        if (hasOnlyClients && (remote.size() == 1 || pairs.countAbsent() > 0)) {
            remote.forEach(id -> pairs.put(origins.add(id), destinations.add(id), 0, () -> ""));
        }
    }

    private void requireDirection() {
        if (pairs.shape() == PairTable.Shape.NESTED
                && hasSameEnds()
                && Arrays.stream(shared)
                        .anyMatch(a ->
                                Arrays.stream(shared).anyMatch(b -> Double.compare(get(a, b), get(b, a)) != 0))) {
            throw messages.error("the JSON has the same ids outside and inside, so it does not tell which are the"
                    + " origins. Save it as CSV, or with orient=\"split\".");
        }
    }

    private boolean isSquare() {
        return origins.size() == destinations.size();
    }

    private boolean hasSameEnds() {
        return isSquare() && shared.length == origins.size();
    }

    /** Returns the distance between two places, both by their numbers as origins. */
    private double get(int from, int to) {
        return pairs.get(from, twin[to]);
    }
}
