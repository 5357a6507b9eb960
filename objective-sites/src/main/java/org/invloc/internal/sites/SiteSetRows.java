package org.invloc.internal.sites;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.invloc.api.Detail;
import org.invloc.api.LinearRow;
import org.invloc.api.Method;
import org.invloc.api.Row;
import org.invloc.api.RowOrigin;
import org.invloc.api.Site;
import org.invloc.api.SiteSet;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.RowSource;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a weighted sum against a rival set, or against its {@link RivalParts parts} and the {@link TargetSwaps
 * swaps} that pay. It keeps those rows, to name the sets that tie with the target in the end.
 */
final class SiteSetRows implements RowSource<SiteSet> {
    /** A row that holds with no more than this share of its size to spare is tight. */
    private static final double TIGHT = 1e-7;

    /** Preparing the swaps takes a pass over all pairs, which only a solve with many rivals repays. */
    private static final int RIVALS_BEFORE_SWAPS = 12;

    private final RowSource<SiteSet> sum;
    private final SiteSet target;
    private final SiteSetScoring scoring;
    private final Deadline deadline;
    private final RivalParts parts;

    /** The paper has one row a round. Under a share, each part would get the whole allowance, and rarely cut. */
    private final boolean splits;

    private final List<Row> given = new ArrayList<>();
    private @Nullable TargetSwaps swaps;

    SiteSetRows(RowSource<SiteSet> sum, Problem problem, SiteSetScoring scoring, SiteSet target) {
        this.sum = sum;
        this.target = target;
        parts = new RivalParts(scoring, target);
        splits = problem.setup().method() == Method.EXACT && problem.setup().share() == 0;
        this.scoring = scoring;
        deadline = problem.deadline();
    }

    @Override
    public List<Row> rowsAgainst(SiteSet rival, Values weights) {
        List<Row> rows = new ArrayList<>();
        for (SiteSet set : splits ? partsAndSwaps(rival, weights) : List.of(rival)) {
            rows.addAll(sum.rowsAgainst(set, weights));
        }
        given.addAll(rows);
        return rows;
    }

    private Collection<SiteSet> partsAndSwaps(SiteSet rival, Values weights) {
        Set<SiteSet> sets = new LinkedHashSet<>(parts.of(rival));
        if (given.size() >= RIVALS_BEFORE_SWAPS && !sets.isEmpty()) {
            if (swaps == null) {
                swaps = new TargetSwaps(scoring, target, deadline);
            }
            sets.addAll(swaps.under(weights));
        }
        return sets;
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
