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
 * How one set of sites turns into another. A site that closes and one that opens are a move if they are near, beside
 * the spacing of the sets. The nearest pairs are taken first.
 *
 * @param moves the pairs
 * @param closed the sites that close and do not move
 * @param opened the sites that open and come from nowhere
 */
public record Relocation(List<Move> moves, List<String> closed, List<String> opened) {
    /** A move goes at most so many times as far as the nearest site of the other set lies. */
    private static final double NEAR = 1.5;

    /** The ids of a site that closes, and of the one that takes its place. */
    public record Move(String from, String to) {}

    private record Pair(int from, int to, double distance) {}

    public static Relocation of(SiteSet before, SiteSet after, boolean geographic) {
        Candidates candidates = before.candidates();
        List<Pair> near = new ArrayList<>();
        SiteSet closing = before.without(after);
        SiteSet opening = after.without(before);
        for (int site : closing.indices()) {
            IntToDoubleFunction away = distancesFrom(site, candidates, geographic);
            nearest(opening, after, away).ifPresent(to -> near.add(new Pair(site, to, away.applyAsDouble(to))));
        }
        for (int site : opening.indices()) {
            IntToDoubleFunction away = distancesFrom(site, candidates, geographic);
            nearest(closing, before, away).ifPresent(from -> near.add(new Pair(from, site, away.applyAsDouble(from))));
        }
        near.sort(Comparator.comparingDouble(Pair::distance));
        List<String> closed = new ArrayList<>(closing.ids());
        List<String> opened = new ArrayList<>(opening.ids());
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

    /** Returns the nearest of some sites of a set, unless the set has a much nearer one. */
    private static OptionalInt nearest(SiteSet some, SiteSet set, IntToDoubleFunction away) {
        double reach =
                NEAR * Arrays.stream(set.indices()).mapToDouble(away).min().orElse(0);
        return Arrays.stream(some.indices())
                .filter(site -> Double.isFinite(reach) && away.applyAsDouble(site) <= reach)
                .reduce((one, other) -> away.applyAsDouble(other) < away.applyAsDouble(one) ? other : one);
    }

    /** Returns "move A to B, close C, and open D and E", and names at most so many sites in each clause. */
    public String inWords(int most) {
        List<String> clauses = new ArrayList<>();
        moves.stream()
                .limit(most)
                .forEach(move -> clauses.add("move " + Names.of(move.from()) + " to " + Names.of(move.to())));
        if (moves.size() > most) {
            clauses.add("make " + Amounts.count(moves.size() - most, "more move"));
        }
        if (!closed.isEmpty()) {
            clauses.add("close " + Names.joined(closed, most));
        }
        if (!opened.isEmpty()) {
            clauses.add("open " + Names.joined(opened, most));
        }
        if (clauses.isEmpty()) {
            return "change nothing";
        }
        String last = clauses.remove(clauses.size() - 1);
        return clauses.isEmpty() ? last : String.join(", ", clauses) + ", and " + last;
    }
}
