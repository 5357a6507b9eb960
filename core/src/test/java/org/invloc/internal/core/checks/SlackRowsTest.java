package org.invloc.internal.core.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.invloc.api.LinearRow;
import org.invloc.api.Point;
import org.invloc.api.Row;
import org.invloc.api.RowOrigin;
import org.invloc.api.Values;
import org.junit.jupiter.api.Test;

class SlackRowsTest {
    private static final int CLIENTS = 200_000;
    private static final Values ONES = Values.filled(CLIENTS, 1);

    /** Returns rivals' rows, of which the first is tight under weights of one, and each is slacker than the last. */
    private static List<Row> rows(int count) {
        List<Row> rows = new ArrayList<>();
        for (int k = 0; k < count; k++) {
            rows.add(LinearRow.atLeast(ONES, CLIENTS - 100.0 * k).withOrigin(new RowOrigin.RivalSite(new Point(k, 0))));
        }
        return rows;
    }

    @Test
    void theTightestRowsStayAndSoDoesAnyThatIsNoRivals() {
        List<Row> rows = rows(160);
        rows.add(LinearRow.atLeast(ONES, 0));

        assertThat(new SlackRows().among(rows, ONES, 1)).containsExactlyInAnyOrderElementsOf(rows.subList(3, 160));
    }

    @Test
    void noMoreGoUntilTheCostHasRisen() {
        SlackRows slack = new SlackRows();

        assertThat(slack.among(rows(160), ONES, 1)).isNotEmpty();
        assertThat(slack.among(rows(160), ONES, 1)).isEmpty();
        assertThat(slack.among(rows(160), ONES, 1.1)).isNotEmpty();
    }
}
