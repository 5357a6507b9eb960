package org.invloc.benchmarks;

import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.Groups;
import org.invloc.api.LinearRow;
import org.invloc.api.Values;
import org.invloc.core.SolveRequest;

/** What the new weights must satisfy besides their bounds. Clients are dealt out to sets at random. */
public enum Conditions {
    /** Nothing. */
    NONE,
    /** The total weight of each of 1,000 sets stays, given as groups. */
    GROUPS,
    /** The total weight of each of 289 sets stays, given as a row with a coefficient for every client. */
    TOTALS_AS_ROWS,
    /** The same rows, but each unit of weight counts with its price, so that no master can take them for groups. */
    PRICED_ROWS;

    private static final int ROWS = 289;

    SolveRequest addTo(SolveRequest request, Clients clients) {
        return switch (this) {
            case NONE -> request;
            case GROUPS -> request.withGroups(groups(deal(clients, 1000)));
            case TOTALS_AS_ROWS -> request.withRows(rows(clients, i -> 1));
            case PRICED_ROWS -> request.withRows(rows(clients, clients::costIncrease));
        };
    }

    private static Groups groups(int[] sets) {
        List<String> labels = IntStream.rangeClosed(0, IntStream.of(sets).max().orElseThrow())
                .mapToObj(Integer::toString)
                .toList();
        return Groups.of("set", IntStream.of(sets).mapToObj(labels::get).toList());
    }

    private static List<LinearRow> rows(Clients clients, IntToDoubleFunction coefficient) {
        int[] sets = deal(clients, ROWS);
        return IntStream.range(0, ROWS)
                .mapToObj(set -> Values.generate(sets.length, i -> sets[i] == set ? coefficient.applyAsDouble(i) : 0))
                .map(row -> LinearRow.equalTo(
                        row,
                        Values.generate(sets.length, i -> row.get(i) * clients.weight(i))
                                .sum()))
                .toList();
    }

    private static int[] deal(Clients clients, int sets) {
        return new Random(sets).ints(clients.size(), 0, sets).toArray();
    }
}
