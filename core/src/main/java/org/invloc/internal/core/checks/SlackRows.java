package org.invloc.internal.core.checks;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.invloc.api.LinearRow;
import org.invloc.api.Row;
import org.invloc.api.RowOrigin;
import org.invloc.api.Values;
import org.invloc.internal.api.proof.Tolerances;
import org.invloc.internal.api.proof.WeightsCheck;

/**
 * Picks the rows that a master is better off without, since each takes a number for every client and a pass in every
 * solve. Only a rival's row may go, as the search finds it again if it is needed. And rows go only after the cost has
 * risen, so the loop cannot cycle.
 */
final class SlackRows {
    /** Fewer numbers than this in all rows are not worth the master's fresh start, which takes as long as ten rounds. */
    private static final long FEW_NUMBERS = 25_000_000;

    private static final int FEW_ROWS = 150;

    /** For each tight row so many stay, and the rows must grow by the second factor before more go. */
    private static final int KEPT_PER_TIGHT = 3;

    private static final int GROWTH = 2;

    private record Slack(Row row, double share) {}

    private int kept;
    private double costAtLast;

    /** Returns the rows to drop, among those that the master solved for these weights at this cost. */
    Set<Row> among(List<Row> rows, Values weights, double cost) {
        if (rows.size() < Math.max(FEW_ROWS, GROWTH * kept)
                || (long) rows.size() * weights.size() < FEW_NUMBERS
                || cost <= (1 + Tolerances.COST_ACCURACY) * costAtLast) {
            return Set.of();
        }
        List<Slack> slacks = rows.stream()
                .filter(row ->
                        row instanceof LinearRow && RowOrigin.rivalOf(row).isPresent())
                .map(row -> new Slack(row, slack((LinearRow) row, weights)))
                .sorted(Comparator.comparingDouble(Slack::share))
                .toList();
        long tight = slacks.stream()
                .filter(slack -> slack.share() <= Tolerances.PROVIDER_FAULT)
                .count();
        Set<Row> dropped =
                slacks.stream().skip(KEPT_PER_TIGHT * tight).map(Slack::row).collect(Collectors.toSet());
        kept = rows.size() - dropped.size();
        costAtLast = cost;
        return dropped;
    }

    private static double slack(LinearRow row, Values weights) {
        return WeightsCheck.violation(LinearRow.equalTo(row.coefficients(), row.constant()), weights);
    }
}
