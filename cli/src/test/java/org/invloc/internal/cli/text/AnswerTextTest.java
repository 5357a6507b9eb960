package org.invloc.internal.cli.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Provenance;
import org.invloc.api.Result;
import org.invloc.api.Values;
import org.invloc.document.AnswerContext;
import org.junit.jupiter.api.Test;

class AnswerTextTest {
    private static List<String> lines(Clients clients, Values weights, double cost) {
        Result result = Result.builder(new Point(3, 5), Provenance.of(Map.of())).optimal(weights, cost);
        return AnswerText.lines(result, AnswerContext.of(clients));
    }

    @Test
    void columnsLineUpAsTheTerminalSpellsThem() {
        Clients clients = Clients.builder(Values.of(0, 1), Values.of(0, 0))
                .weights(Values.of(2000, 4))
                .ids(List.of("𝔸", "b\u001b")::get)
                .build();

        assertThat(lines(clients, Values.of(1000, 5), 1001))
                .containsExactly(
                        "Making (3, 5) optimal shifts 1,001 of weight and changes 2 of 2 weights.",
                        "",
                        "Total change  1,001   proved least",
                        "Raised        1 of 2  by 25% (“b\\u001b”)",
                        "Lowered       1 of 2  by 50% (“𝔸”)",
                        "",
                        "Client   Today    New  Change  Share",
                        "𝔸        2,000  1,000  -1,000   -50%",
                        "b\\u001b      4      5      +1   +25%");
    }

    @Test
    void aLongTableSaysWhatItLeavesOut() {
        Clients clients =
                Clients.builder(Values.filled(13, 0), Values.filled(13, 0)).build();

        assertThat(lines(clients, Values.filled(13, 2), 13)).endsWith("… and 3 more; --json and --out give them all.");
    }
}
