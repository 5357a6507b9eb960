package org.invloc.internal.document.data;

import java.util.List;
import org.invloc.api.Clients;
import org.invloc.api.Risk;
import org.invloc.api.Status;
import org.invloc.api.Values;
import org.invloc.api.WorstCase;
import org.invloc.document.AnswerContext;
import org.invloc.internal.document.network.Service;
import org.invloc.internal.document.stored.AnswerData;
import org.invloc.internal.document.stored.DataTable;
import org.invloc.internal.document.stored.Members;

/** A risk. Its rows are the clients with their worst weights, or the points of a curve, which lie on the target. */
public record RiskData(Risk risk, AnswerContext context) implements AnswerData {
    @Override
    public Members summary() {
        return figures(risk.status(), risk.worst())
                .putAll(SiteFields.target(risk.target()))
                .putIfPresent("within", risk.safeDrift().map(Risk.SafeDrift::share))
                .putIfPresent(
                        "safeDrift",
                        risk.safeDrift()
                                .filter(margin -> risk.status() != Status.INFEASIBLE)
                                .map(Risk.SafeDrift::drift))
                .put("today", SiteFields.today(risk.today()))
                .putAll(CommonFields.settingsAndWarnings(risk, context));
    }

    @Override
    public Members lists() {
        return ClientFields.ids(context.clients())
                .put("weights", risk.worst().weights())
                .putIf(
                        risk.isCurve(),
                        "points",
                        risk.cases().stream()
                                .map(point -> figures(point.status(), point))
                                .toList());
    }

    private static Members figures(Status status, WorstCase worst) {
        return new Members()
                .put("status", status.id())
                .put("drift", status == Status.INFEASIBLE ? Double.NaN : worst.drift())
                .put("worstGap", worst.gap())
                .put("gapBound", worst.gapBound())
                .put("rival", worst.rival().map(SiteFields::value));
    }

    @Override
    public AnswerData sites() {
        return SitesData.of(risk.target(), Service.ofTarget(List.of(), context), this, context);
    }

    @Override
    public DataTable table() {
        if (risk.isCurve()) {
            List<WorstCase> points = risk.cases();
            return new DataTable(points.size())
                    .titled("Drifts")
                    .column("drift", i -> points.get(i).drift())
                    .column("status", i -> points.get(i).status().id())
                    .column("worst_gap", i -> points.get(i).gap())
                    .column("gap_bound", i -> points.get(i).gapBound())
                    .geometry(i -> SiteFields.vertices(risk.target()));
        }
        Clients clients = context.clients();
        Values weights = risk.worst().weights();
        return ClientFields.table(context)
                .column("new_weight", weights::get)
                .column("change", i -> weights.get(i) - clients.weight(i));
    }
}
