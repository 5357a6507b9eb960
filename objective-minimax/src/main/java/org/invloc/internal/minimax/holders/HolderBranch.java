package org.invloc.internal.minimax.holders;

import java.util.List;
import java.util.stream.Stream;

/**
 * A part of the search: a range of levels, with some holders chosen and some barred.
 *
 * @param low the lowest level
 * @param high the highest level
 * @param chosen holders that every set of the branch has
 * @param barred holders that none has
 */
record HolderBranch(double low, double high, List<Integer> chosen, List<Integer> barred) {
    HolderBranch between(double newLow, double newHigh) {
        return new HolderBranch(newLow, newHigh, chosen, barred);
    }

    HolderBranch choosing(int client) {
        return new HolderBranch(low, high, plus(chosen, client), barred);
    }

    HolderBranch barring(int client) {
        return new HolderBranch(low, high, chosen, plus(barred, client));
    }

    private static List<Integer> plus(List<Integer> clients, int client) {
        return Stream.concat(clients.stream(), Stream.of(client)).toList();
    }
}
