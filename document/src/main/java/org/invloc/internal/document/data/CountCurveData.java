package org.invloc.internal.document.data;

import java.util.List;
import java.util.Optional;
import org.invloc.api.CountCurve;
import org.invloc.api.Location;
import org.invloc.api.Score;
import org.invloc.document.AnswerContext;
import org.invloc.internal.document.network.Service;
import org.invloc.internal.document.stored.AnswerData;
import org.invloc.internal.document.stored.DataTable;
import org.invloc.internal.document.stored.Members;

/** The best set of each size. */
public record CountCurveData(CountCurve curve, AnswerContext context) implements AnswerData {
    @Override
    public Members summary() {
        Optional<String> label = curve.points().stream()
                .flatMap(entry -> entry.location().stream())
                .map(best -> best.score().label())
                .findFirst();
        return new Members()
                .put("status", curve.status().id())
                .put("valueLabel", label)
                .putAll(NetworkFields.existing(context, curve.provenance()))
                .putAll(CommonFields.settingsAndWarnings(curve, context));
    }

    @Override
    public Members lists() {
        return new Members()
                .put("points", curve.points().stream().map(this::point).toList());
    }

    private Members point(CountCurve.Entry entry) {
        Optional<Score> score = entry.location().map(Location::score);
        return new Members()
                .put("count", entry.count())
                .put("status", entry.status().id())
                .put("value", score.map(Score::value))
                .put("sites", entry.location().map(best -> SiteFields.value(best.site())))
                .putIfPresent("bound", entry.location().flatMap(Location::bound).map(Score::value))
                .putIfPresent(
                        "service",
                        serviceOf(entry).map(known -> NetworkFields.service(known, score, curve.provenance())))
                .putIfPresent("explanation", entry.reason().map(context::worded));
    }

    private Optional<Service> serviceOf(CountCurve.Entry entry) {
        return entry.location().flatMap(best -> Service.in(best.details(), context.clients()));
    }

    @Override
    public AnswerData sites() {
        return SitesData.ofCounts(
                curve.points().stream()
                        .flatMap(entry -> serviceOf(entry).stream())
                        .toList(),
                this,
                context);
    }

    @Override
    public DataTable table() {
        List<CountCurve.Entry> points = curve.points();
        List<Optional<Service>> services = points.stream().map(this::serviceOf).toList();
        return new DataTable(points.size())
                .titled("Counts")
                .column("count", i -> points.get(i).count())
                .column("status", i -> points.get(i).status().id())
                .column(
                        "value",
                        i -> points.get(i).location().map(best -> best.score().value()))
                .column(
                        "sites",
                        i -> services.get(i)
                                .map(known -> String.join(",", known.sites().ids())))
                .column(
                        "mean_distance",
                        i -> services.get(i).map(known -> known.total().meanDistance()))
                .column(
                        "longest_distance",
                        i -> services.get(i).map(known -> known.total().longestDistance()))
                .column("covered_share", i -> services.get(i).map(Service::coveredShare));
    }
}
