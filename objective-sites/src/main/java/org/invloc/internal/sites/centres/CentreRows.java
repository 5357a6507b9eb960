package org.invloc.internal.sites.centres;

import java.util.List;
import java.util.function.Function;
import org.invloc.api.Detail;
import org.invloc.api.PeakRow;
import org.invloc.api.Row;
import org.invloc.api.SetRules;
import org.invloc.api.SiteSet;
import org.invloc.api.Values;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.RowSource;
import org.invloc.internal.sites.SiteDistances;

/**
 * Gives the row maxᵢ ŵᵢ·dᵢ(target) ≤ (1 + share)·maxᵢ ŵᵢ·dᵢ(rival). There are finitely many sets, so these rows are
 * exact for any share.
 */
final class CentreRows implements RowSource<SiteSet> {
    private final CentreScoring scoring;
    private final SiteSet target;
    private final Values toTarget;
    private final Function<PeakRow, Row> form;
    private final double share;
    private final double resolution;

    CentreRows(Problem problem, SiteSet target, Function<PeakRow, Row> form) {
        this.form = form;
        this.target = target;
        SetRules.ofCount(problem.candidates()).checkTarget(target);
        SiteDistances distances = new SiteDistances(problem);
        scoring = new CentreScoring(distances);
        toTarget = Values.owning(scoring.lengths(target));
        share = problem.setup().share();
        resolution = distances.resolution();
    }

    @Override
    public List<Row> rowsAgainst(SiteSet rival, Values weights) {
        if (rival.equals(target)) {
            return List.of();
        }
        double[] toRival = scoring.lengths(rival);
        return List.of(form.apply(new PeakRow(toTarget, Values.generate(toRival.length, client -> {
            double allowed = (1 + share) * toRival[client];
            return Math.abs(allowed - toTarget.get(client)) <= resolution ? toTarget.get(client) : allowed;
        }))));
    }

    @Override
    public List<Detail> details(Values weights) {
        return List.of(new Detail.Quantity("level", "Largest weighted distance", scoring.score(target, weights)));
    }
}
