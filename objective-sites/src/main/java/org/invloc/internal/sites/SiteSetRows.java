package org.invloc.internal.sites;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.invloc.api.Detail;
import org.invloc.api.LinearRow;
import org.invloc.api.Method;
import org.invloc.api.Row;
import org.invloc.api.RowOrigin;
import org.invloc.api.Site;
import org.invloc.api.SiteSet;
import org.invloc.api.Values;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.RowSource;

/**
 * The rows of a weighted sum against a rival set, or against its {@link RivalParts parts}. It keeps those rows, to name
 * the sets that tie with the target in the end.
 */
final class SiteSetRows implements RowSource<SiteSet> {
    /** A row that holds with no more than this share of its size to spare is tight. */
    private static final double TIGHT = 1e-7;

    /** Beside the rows that bind, so many of the latest are kept. Each takes a number for every client. */
    private static final int LATEST_KEPT = 200;

    private final RowSource<SiteSet> sum;
    private final SiteSet target;
    private final RivalParts parts;

    /** The paper has one row a round. Under a share, each part would get the whole allowance, and rarely cut. */
    private final boolean splits;

    private final List<Row> given = new ArrayList<>();

    /** The rivals of one round have many parts in common. */
    private final Map<SiteSet, List<Row>> ofRound = new HashMap<>();

    private Values weightsOfRound = Values.of();

    SiteSetRows(RowSource<SiteSet> sum, Problem problem, SiteSetScoring scoring, SiteSet target) {
        this.sum = sum;
        this.target = target;
        parts = new RivalParts(scoring, target);
        splits = problem.setup().method() == Method.EXACT && problem.setup().share() == 0;
    }

    @Override
    public List<Row> rowsAgainst(SiteSet rival, Values weights) {
        if (!weights.equals(weightsOfRound)) {
            weightsOfRound = weights;
            ofRound.clear();
        }
        List<Row> rows = new ArrayList<>();
        for (SiteSet set : splits ? parts.of(rival) : List.of(rival)) {
            rows.addAll(ofRound.computeIfAbsent(set, unseen -> {
                List<Row> made = sum.rowsAgainst(set, weights);
                given.addAll(made);
                return made;
            }));
        }
        return rows;
    }

    @Override
    public void noteMultipliers(Map<Row, Double> multipliers) {
        if (!multipliers.isEmpty() && given.size() > LATEST_KEPT) {
            given.subList(0, given.size() - LATEST_KEPT).clear();
            given.addAll(0, multipliers.keySet());
        }
    }

    @Override
    public Optional<String> explain(Map<Row, Double> multipliers) {
        return sum.explain(multipliers);
    }

    @Override
    public List<Detail> details(Values weights) {
        List<Site> tied = given.stream()
                .filter(row -> isTight((LinearRow) row, weights))
                .flatMap(row -> RowOrigin.rivalOf(row).stream())
                .distinct()
                .sorted(Comparator.comparingInt(
                        set -> target.without((SiteSet) set).size()))
                .toList();
        return tied.isEmpty() ? List.of() : List.of(new Detail.Rivals("rivals", "Competing sets", tied));
    }

    private static boolean isTight(LinearRow row, Values weights) {
        return LinearRow.equalTo(row.coefficients(), row.constant()).violation(weights) <= TIGHT;
    }
}
