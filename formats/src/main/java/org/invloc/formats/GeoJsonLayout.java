package org.invloc.formats;

import java.io.IOException;
import java.util.List;
import org.invloc.api.Clients;
import org.invloc.api.CostMap;
import org.invloc.api.Line;
import org.invloc.api.Location;
import org.invloc.api.Point;
import org.invloc.api.Result;
import org.invloc.api.Site;
import org.invloc.api.Verdict;
import org.invloc.api.Warning;
import org.invloc.internal.formats.JsonSink;
import org.invloc.internal.formats.TextSink;

/** Writes an answer as a feature collection. Properties are named as the CSV's columns; the rest is as in JSON. */
final class GeoJsonLayout implements Layout {
    private final Clients clients;
    private final JsonLayout summary;
    private final JsonSink json;

    GeoJsonLayout(Clients clients, List<Warning> inputWarnings, TextSink sink) {
        this.clients = clients;
        summary = new JsonLayout(clients, inputWarnings, sink);
        json = summary.json();
    }

    @Override
    public void write(Result result) throws IOException {
        beginSummary();
        summary.begin(result);
        json.endObject();
        beginFeatures();
        for (int i = 0; i < clients.size(); i++) {
            WeightChange change = WeightChange.of(result, clients, i);
            beginFeature(clients.point(i));
            json.key("id").text(clients.id(i));
            json.key("weight").number(clients.weight(i));
            json.key("new_weight").number(change.newWeight());
            json.key("change").number(change.difference());
            json.key("cost").number(change.cost());
            endFeature();
        }
        end();
    }

    @Override
    public void write(Location location) throws IOException {
        beginSummary();
        summary.write(location);
        beginFeatures();
        beginFeature(location.site());
        json.key("value").number(location.score().value());
        json.key("status").text(location.status().id());
        endFeature();
        end();
    }

    @Override
    public void write(Verdict verdict) throws IOException {
        beginSummary();
        summary.write(verdict);
        beginFeatures();
        if (verdict.betterSite().isPresent()) {
            beginFeature(verdict.betterSite().get());
            json.key("id").text("better site");
            endFeature();
        }
        end();
    }

    @Override
    public void write(CostMap map) throws IOException {
        beginSummary();
        summary.begin(map);
        json.endObject();
        beginFeatures();
        int rank = 0;
        for (CostMap.Entry entry : map.ranked()) {
            beginFeature(entry.site());
            json.key("id").text(entry.id());
            json.key("rank").number(++rank);
            json.key("status").text(entry.status().id());
            json.key("cost").number(entry.cost().orElse(Double.NaN));
            json.key("all_weights_zero").truth(entry.allWeightsZero());
            endFeature();
        }
        end();
    }

    private void beginSummary() throws IOException {
        json.beginObject().key("type").text("FeatureCollection");
        if (!clients.isGeographic()) {
            // The 2008 specification's way to say that these are not degrees; RFC 7946 has none.
            json.key("crs").nothing();
        }
        json.key("invloc");
    }

    private void beginFeatures() throws IOException {
        json.key("features").beginArray();
    }

    private void beginFeature(Site site) throws IOException {
        json.beginObject().key("type").text("Feature");
        json.key("geometry");
        if (site instanceof Point) {
            json.beginObject().key("type").text("Point");
            json.key("coordinates").numbers(site.coordinates());
            json.endObject();
        } else if (site instanceof Line line) {
            json.beginObject().key("type").text("LineString");
            json.key("coordinates").beginArray();
            json.numbers(line.first().coordinates());
            json.numbers(line.second().coordinates());
            json.endArray();
            json.endObject();
        } else {
            json.nothing();
        }
        json.key("properties").beginObject();
    }

    private void endFeature() throws IOException {
        json.endObject();
        json.endObject();
    }

    private void end() throws IOException {
        json.endArray();
        json.endObject();
    }
}
