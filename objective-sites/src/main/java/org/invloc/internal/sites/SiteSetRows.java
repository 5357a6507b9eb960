package org.invloc.internal.sites;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.invloc.api.Detail;
import org.invloc.api.LinearRow;
import org.invloc.api.Method;
import org.invloc.api.Row;
import org.invloc.api.Site;
import org.invloc.api.SiteSet;
import org.invloc.api.Values;
import org.invloc.api.spi.RowSource;
import org.invloc.api.spi.Setup;

/**
 * The rows of a weighted sum against a rival set and against its {@link RivalParts parts}. It remembers those sets, to
 * name the ones that tie with the target in the end.
 */
final class SiteSetRows implements RowSource<SiteSet> {
    /** A row that holds with no more than this share of its size to spare is tight. */
    private static final double TIGHT = 1e-7;

    private final RowSource<SiteSet> sum;
    private final SiteSet target;
    private final RivalParts parts;

    /** The paper has one row a round. Under a share, each part would get the whole allowance, and rarely cut. */
    private final boolean splits;

    private final Map<SiteSet, LinearRow> rivals = new LinkedHashMap<>();

    SiteSetRows(RowSource<SiteSet> sum, Setup setup, SiteSetScoring scoring, SiteSet target) {
        this.sum = sum;
        this.target = target;
        parts = new RivalParts(scoring, target);
        splits = setup.method() == Method.EXACT && setup.share() == 0;
    }

    @Override
    public List<Row> rowsAgainst(SiteSet rival, Values weights) {
        List<Row> rows = new ArrayList<>();
        for (SiteSet set : splits ? parts.of(rival) : List.of(rival)) {
            for (Row row : sum.rowsAgainst(set, weights)) {
                rows.add(row);
                rivals.put(set, (LinearRow) row);
            }
        }
        return rows;
    }

    @Override
    public Optional<String> explain(Map<Row, Double> multipliers) {
        return sum.explain(multipliers);
    }

    @Override
    public List<Detail> details(Values weights) {
        List<Site> tied = rivals.entrySet().stream()
                .filter(rival ->
                        LinearRow.equalTo(rival.getValue().coefficients(), 0).violation(weights) <= TIGHT)
                .map(Map.Entry::getKey)
                .sorted(Comparator.comparingInt(set -> target.without(set).size()))
                .map(Site.class::cast)
                .toList();
        return tied.isEmpty() ? List.of() : List.of(new Detail.Rivals("rivals", "Competing sets", tied));
    }
}
