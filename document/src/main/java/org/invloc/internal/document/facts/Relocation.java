package org.invloc.internal.document.facts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.invloc.api.Candidates;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.Point;
import org.invloc.api.SiteSet;
import org.invloc.internal.document.words.Amounts;
import org.invloc.internal.document.words.Names;
import org.invloc.internal.document.words.SiteNames;

/**
 * How one set of sites turns into another. A site that closes and one that opens are a move if either is the other's
 * nearest in its set; the nearest such pairs are taken first.
 *
 * @param moves the pairs
 * @param closed the sites that close and do not move
 * @param opened the sites that open and come from nowhere
 */
public record Relocation(List<Move> moves, List<String> closed, List<String> opened) {
    /** The ids of a site that closes, and of the one that takes its place. */
    public record Move(String from, String to) {}

    private record Pair(int from, int to, double distance) {}

    public static Relocation of(SiteSet before, SiteSet after, boolean geographic) {
        Candidates candidates = before.candidates();
        List<Pair> near = new ArrayList<>();
        for (int site : before.without(after).indices()) {
            IntToDoubleFunction away = distancesFrom(site, candidates, geographic);
            nearest(after, away).ifPresent(to -> near.add(new Pair(site, to, away.applyAsDouble(to))));
        }
        for (int site : after.without(before).indices()) {
            IntToDoubleFunction away = distancesFrom(site, candidates, geographic);
            nearest(before, away).ifPresent(from -> near.add(new Pair(from, site, away.applyAsDouble(from))));
        }
        near.sort(Comparator.comparingDouble(Pair::distance));
        List<String> closed = new ArrayList<>(before.without(after).ids());
        List<String> opened = new ArrayList<>(after.without(before).ids());
        List<Move> moves = new ArrayList<>();
        for (Pair pair : near) {
            Move move =
                    new Move(candidates.ids().get(pair.from()), candidates.ids().get(pair.to()));
            if (closed.contains(move.from()) && opened.remove(move.to())) {
                closed.remove(move.from());
                moves.add(move);
            }
        }
        return new Relocation(moves, closed, opened);
    }

    /** A matrix has no distances between sites, so there the client nearest to a site stands in for it. */
    private static IntToDoubleFunction distancesFrom(int site, Candidates candidates, boolean geographic) {
        List<Point> places = candidates.places();
        if (places.isEmpty()) {
            DistanceMatrix matrix = candidates.matrix().orElseThrow();
            int standIn = IntStream.range(0, matrix.clients())
                    .reduce((one, other) -> matrix.get(other, site) < matrix.get(one, site) ? other : one)
                    .orElseThrow();
            return other -> matrix.get(standIn, other);
        }
        Point from = places.get(site);
        return other -> geographic
                ? SiteNames.kilometres(from, places.get(other))
                : Math.hypot(places.get(other).x() - from.x(), places.get(other).y() - from.y());
    }

    private static OptionalInt nearest(SiteSet set, IntToDoubleFunction away) {
        return Arrays.stream(set.indices())
                .filter(site -> Double.isFinite(away.applyAsDouble(site)))
                .reduce((one, other) -> away.applyAsDouble(other) < away.applyAsDouble(one) ? other : one);
    }

    /** Returns "move A to B, close C and open D", and names at most so many sites in each clause. */
    public String inWords(int most) {
        List<String> clauses = new ArrayList<>();
        moves.stream()
                .limit(most)
                .forEach(move -> clauses.add("move " + Names.of(move.from()) + " to " + Names.of(move.to())));
        if (moves.size() > most) {
            clauses.add("make " + Amounts.count(moves.size() - most, "more move"));
        }
        if (!closed.isEmpty()) {
            clauses.add("close " + Names.list(closed, most));
        }
        if (!opened.isEmpty()) {
            clauses.add("open " + Names.list(opened, most));
        }
        if (clauses.isEmpty()) {
            return "change nothing";
        }
        String last = clauses.remove(clauses.size() - 1);
        return clauses.isEmpty() ? last : String.join(", ", clauses) + (clauses.size() > 1 ? ", and " : " and ") + last;
    }
}
