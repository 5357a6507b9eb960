package org.invloc.internal.document.answers;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.invloc.api.Answer;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Provenance;
import org.invloc.api.Result;
import org.invloc.api.Values;
import org.invloc.document.AnswerContext;
import org.invloc.internal.document.Documents;
import org.invloc.internal.document.content.Document;
import org.invloc.internal.document.content.Table;

/** Four clients, and made-up answers about them. */
final class Shops {
    static final Point TARGET = new Point(3, 5);
    static final Provenance MINISUM = Provenance.of(Map.of("objective", "minisum"));

    static final Clients UNPRICED = Clients.builder(Values.of(0, 2, 10, 20), Values.of(0, 8, 1, 6))
            .weights(Values.of(4, 1, 16, 9))
            .ids(List.of("west", "north", "south", "east")::get)
            .build();
    static final Clients PRICED =
            UNPRICED.toBuilder().costIncrease(Values.filled(4, 2)).build();

    /** North rises by 10, south falls by 2, and east by 9. */
    static final Values NEW_WEIGHTS = Values.of(4, 11, 14, 0);

    private Shops() {}

    static Result.Builder result() {
        return Result.builder(TARGET, MINISUM);
    }

    static Document document(Answer answer) {
        return Documents.of(answer, AnswerContext.of(PRICED).withSettingNames(name -> "--" + name));
    }

    static String headline(Answer answer) {
        return document(answer).headline().sentence();
    }

    /** Returns each row with its cells between bars. */
    static List<String> rows(Table table) {
        return IntStream.range(0, table.size())
                .mapToObj(row -> table.columns().stream()
                        .map(column -> column.cells().get(row).text())
                        .collect(Collectors.joining("|")))
                .toList();
    }
}
