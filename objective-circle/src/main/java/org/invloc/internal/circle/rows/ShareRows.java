package org.invloc.internal.circle.rows;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.invloc.api.Point;
import org.invloc.api.Row;
import org.invloc.api.Values;
import org.invloc.api.spi.RowSource;
import org.invloc.internal.api.rows.BindingRows;
import org.invloc.internal.circle.search.CentreSearch;
import org.invloc.internal.circle.terms.RimDistances;

/**
 * The rows of any sum for a share, with what the circle's search cannot see: a lead within its gap, and the lead that a
 * centre loses when rounding moves it off a valley. Along a road and at a small share, those can decide the cost.
 */
public final class ShareRows implements RowSource<Point> {
    private static final int LAST_PLACES_IN_A_TIE = 4;

    private final RowSource<Point> secants;
    private final RimDistances terms;
    private final Point target;
    private BindingRows binding = BindingRows.NONE;

    public ShareRows(RowSource<Point> secants, RimDistances terms, Point target) {
        this.secants = secants;
        this.terms = terms;
        this.target = target;
    }

    @Override
    public List<Row> rowsAgainst(Point rival, Values weights) {
        return secants.rowsAgainst(rival, weights);
    }

    @Override
    public void noteMultipliers(Map<Row, Double> multipliers) {
        binding = new BindingRows(multipliers, row -> true);
    }

    @Override
    public double unseenViolation(Values weights) {
        double lastPlace = terms.tie() / LAST_PLACES_IN_A_TIE;
        return binding.hiddenViolation(weights, client -> lastPlace + CentreSearch.GAP * terms.value(client, target));
    }

    @Override
    public Optional<String> explain(Map<Row, Double> multipliers) {
        return secants.explain(multipliers);
    }
}
