package org.invloc.internal.minimax.geometry;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gathers clients one by one, each in O(1), until they block every direction. */
public final class DirectionCover {
    private final PullDirections pulls;
    private @Nullable DirectionArc arc;
    private int first;
    private int last;
    private List<Integer> holders = List.of();

    DirectionCover(PullDirections pulls) {
        this.pulls = pulls;
    }

    /** Adds a client, unless the cover is closed already. */
    void add(int client) {
        if (isClosed() || !pulls.has(client)) {
            return;
        }
        DirectionArc pull = pulls.get(client);
        DirectionArc wider = arc == null ? pull : arc.with(pull);
        if (wider.surrounds()) {
            holders = fewestHolders(client);
            return;
        }
        first = wider.from() == pull.from() ? client : first;
        last = wider.to() == pull.to() ? client : last;
        arc = wider;
    }

    private List<Integer> fewestHolders(int closer) {
        DirectionArc pull = pulls.get(closer);
        if (pull.surrounds()) {
            return List.of(closer);
        }
        for (int edge : new int[] {first, last}) {
            if (pulls.get(edge).with(pull).surrounds()) {
                return Stream.of(edge, closer).sorted().toList();
            }
        }
        return Stream.of(first, last, closer).sorted().toList();
    }

    /** Tells whether the clients block every direction. */
    boolean isClosed() {
        return !holders.isEmpty();
    }

    /** Returns at most three clients that block every direction, or none. */
    List<Integer> holders() {
        return holders;
    }

    /** Returns the pulls of all clients before the one that closed the cover, unless there were none. */
    public Optional<DirectionArc> arc() {
        return Optional.ofNullable(arc);
    }
}
