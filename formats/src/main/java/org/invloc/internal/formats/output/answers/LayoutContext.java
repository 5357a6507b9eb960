package org.invloc.internal.formats.output.answers;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.invloc.api.Assignment;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.Detail;
import org.invloc.api.Provenance;
import org.invloc.api.Site;
import org.invloc.api.Warning;
import org.invloc.internal.formats.output.JsonWriter;

/**
 * What a writer knows beside the answer, and the members that all answers have.
 *
 * @param clients the clients, as they are today
 * @param inputWarnings what reading them gave
 * @param settingWording how messages name a setting
 */
public record LayoutContext(Clients clients, List<Warning> inputWarnings, UnaryOperator<String> settingWording) {
    String worded(String message) {
        return settingWording.apply(message);
    }

    /** Writes how the problem was read and solved. Settings that are newer than the format appear only if set. */
    void settingsAndWarnings(JsonWriter json, Provenance provenance, List<Warning> ofAnswer) throws IOException {
        json.key("geographic").truth(clients.isGeographic());
        json.key("method").text(provenance.method().id());
        json.key("costKind").text(provenance.cost().id());
        json.key("keepTotal").truth(provenance.keepsTotal());
        if (provenance.isRelative()) {
            json.key("relative").truth(true);
        }
        if (provenance.totalsKeptBy().isPresent()) {
            json.key("keepTotalBy").text(provenance.totalsKeptBy().get());
        }
        if (provenance.budget().isPresent()) {
            json.key("budget").number(provenance.budget().getAsDouble());
        }
        Candidates candidates = clients.attachment(Candidates.class).orElse(null);
        if (candidates != null && candidates.fixed().size() > 0) {
            json.key("fixedSites").texts(candidates.fixed().ids());
        }
        providersAndWarnings(json, provenance, ofAnswer);
    }

    void providersAndWarnings(JsonWriter json, Provenance provenance, List<Warning> ofAnswer) throws IOException {
        texts(json.key("providers"), provenance.providers());
        texts(json.key("parameters"), provenance.parameters());
        List<Warning> all = new ArrayList<>();
        for (List<Warning> some : List.of(inputWarnings, ofAnswer)) {
            for (Warning warning : some) {
                all.add(new Warning(warning.code(), worded(warning.message())));
            }
        }
        json.warnings(all);
    }

    /** Writes the share that an answer about given weights or many sites allowed, unless it is zero. */
    static void within(JsonWriter json, Provenance provenance) throws IOException {
        if (provenance.within() > 0) {
            json.key("within").number(provenance.within());
        }
    }

    /** Writes what the objective adds about a site, except an {@link Assignment}, which goes with the clients. */
    void details(JsonWriter json, List<Detail> details, Site about) throws IOException {
        json.key("details").beginObject();
        for (Detail detail : details) {
            if (detail instanceof Detail.Quantity quantity) {
                json.key(detail.key()).number(quantity.value());
            } else if (detail instanceof Detail.Group group) {
                json.key(detail.key())
                        .texts(group.clients().stream().map(clients::id).toList());
            } else if (detail instanceof Detail.Rivals rivals) {
                json.key(detail.key()).beginArray();
                for (Site rival : rivals.sites()) {
                    SiteFields.rival(json, rival, about);
                }
                json.endArray();
            }
        }
        json.endObject();
    }

    private static void texts(JsonWriter json, Map<String, String> texts) throws IOException {
        json.beginObject();
        for (Map.Entry<String, String> entry : texts.entrySet()) {
            json.key(entry.getKey()).text(entry.getValue());
        }
        json.endObject();
    }
}
