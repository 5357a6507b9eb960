package org.invloc.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.invloc.api.Clients;
import org.invloc.api.CostMap;
import org.invloc.api.Detail;
import org.invloc.api.Location;
import org.invloc.api.Provenance;
import org.invloc.api.Result;
import org.invloc.api.Round;
import org.invloc.api.Verdict;
import org.invloc.api.Warning;
import org.invloc.internal.formats.JsonSink;
import org.invloc.internal.formats.TextSink;

/** Writes an answer as one JSON object. The keys are a promise: they may be added to, but never changed. */
final class JsonLayout implements Layout {
    private final Clients clients;
    private final List<Warning> inputWarnings;
    private final JsonSink json;

    JsonLayout(Clients clients, List<Warning> inputWarnings, TextSink sink) {
        this.clients = clients;
        this.inputWarnings = inputWarnings;
        json = new JsonSink(sink);
    }

    JsonSink json() {
        return json;
    }

    @Override
    public void write(Result result) throws IOException {
        begin(result);
        if (result instanceof Result.Solved solved) {
            if (hasOwnIds()) {
                json.key("ids").beginArray();
                for (int i = 0; i < clients.size(); i++) {
                    json.text(clients.id(i));
                }
                json.endArray();
            }
            json.key("weights").numbers(solved.weights());
        }
        json.endObject();
    }

    @Override
    public void write(Location location) throws IOException {
        json.beginAnswer();
        json.key("status").text(location.status().id());
        json.key("location").numbers(location.site().coordinates());
        json.key("value").number(location.score().value());
        json.key("valueLabel").text(location.score().label());
        context(location.provenance(), location.warnings());
        json.endObject();
    }

    @Override
    public void write(Verdict verdict) throws IOException {
        json.beginAnswer();
        json.key("accepted").truth(verdict.isAccepted());
        json.key("cost").number(verdict.cost());
        json.key("objections").beginArray();
        for (String objection : verdict.objections()) {
            json.text(objection);
        }
        json.endArray();
        if (verdict.betterSite().isPresent()) {
            json.key("betterSite").numbers(verdict.betterSite().get().coordinates());
        }
        context(verdict.provenance(), verdict.warnings());
        json.endObject();
    }

    @Override
    public void write(CostMap map) throws IOException {
        begin(map);
        json.key("sites").beginArray();
        int rank = 0;
        for (CostMap.Entry entry : map.ranked()) {
            json.beginObject();
            json.key("id").text(entry.id());
            json.key("rank").number(++rank);
            json.key("location").numbers(entry.site().coordinates());
            json.key("status").text(entry.status().id());
            json.key("cost").number(entry.cost().orElse(Double.NaN));
            json.key("allWeightsZero").truth(entry.allWeightsZero());
            json.endObject();
        }
        json.endArray();
        json.endObject();
    }

    /** Opens an object, and writes all of the result but what it says of each client. */
    void begin(Result result) throws IOException {
        json.beginAnswer();
        json.key("status").text(result.status().id());
        json.key("target").numbers(result.target().coordinates());
        if (result instanceof Result.Solved solved) {
            json.key("cost").number(solved.cost());
            details(solved.details());
        } else if (result instanceof Result.Infeasible infeasible) {
            json.key("explanation").text(infeasible.explanation());
        } else if (result instanceof Result.Limit limit) {
            json.key("limit").text(limit.kind().id());
        }
        json.key("lowerBound").number(result.lowerBound());
        json.key("iterations").number(result.trace().size());
        context(result.provenance(), result.warnings());
        trace(result.trace());
    }

    /** Opens an object, and writes all of the map but its sites. */
    void begin(CostMap map) throws IOException {
        json.beginAnswer();
        if (map.gridSize().isPresent()) {
            json.key("gridSize").number(map.gridSize().getAsInt());
        }
        context(map.provenance(), map.warnings());
    }

    private void context(Provenance provenance, List<Warning> warnings) throws IOException {
        json.key("geographic").truth(clients.isGeographic());
        json.key("method").text(provenance.method().id());
        json.key("costKind").text(provenance.cost().id());
        json.key("keepTotal").truth(provenance.keepsTotal());
        texts("providers", provenance.providers());
        texts("parameters", provenance.parameters());
        List<Warning> all = new ArrayList<>(inputWarnings);
        all.addAll(warnings);
        json.warnings(all);
    }

    private void texts(String key, Map<String, String> texts) throws IOException {
        json.key(key).beginObject();
        for (Map.Entry<String, String> entry : texts.entrySet()) {
            json.key(entry.getKey()).text(entry.getValue());
        }
        json.endObject();
    }

    private void details(List<Detail> details) throws IOException {
        json.key("details").beginObject();
        for (Detail detail : details) {
            json.key(detail.key());
            if (detail instanceof Detail.Quantity quantity) {
                json.number(quantity.value());
            } else if (detail instanceof Detail.Group group) {
                json.beginArray();
                for (int client : group.clients()) {
                    json.text(clients.id(client));
                }
                json.endArray();
            }
        }
        json.endObject();
    }

    private void trace(List<Round> rounds) throws IOException {
        json.key("trace").beginArray();
        for (Round round : rounds) {
            json.beginObject();
            json.key("rival").numbers(round.rival().coordinates());
            json.key("cost").number(round.cost());
            json.key("weightChange").number(round.weightChange());
            json.key("siteChange").number(round.siteChange());
            json.key("gap").number(round.gap());
            json.endObject();
        }
        json.endArray();
    }

    private boolean hasOwnIds() {
        for (int i = 0; i < clients.size(); i++) {
            if (!clients.id(i).equals(Integer.toString(i + 1))) {
                return true;
            }
        }
        return false;
    }
}
