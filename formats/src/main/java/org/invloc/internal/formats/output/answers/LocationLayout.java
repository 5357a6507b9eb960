package org.invloc.internal.formats.output.answers;

import java.io.IOException;
import org.invloc.api.Assignment;
import org.invloc.api.Location;
import org.invloc.api.SiteSet;
import org.invloc.internal.formats.output.JsonWriter;
import org.invloc.internal.formats.output.OutputTable;
import org.jspecify.annotations.Nullable;

/** The best site, in one row; or, where its facilities serve the clients, in a row for each client. */
public final class LocationLayout implements AnswerLayout {
    private final LayoutContext context;
    private final Location location;
    private final @Nullable Assignment assignment;

    public LocationLayout(LayoutContext context, Location location) {
        this.context = context;
        this.location = location;
        assignment = ClientFields.assignmentIn(location.details());
    }

    @Override
    public void summary(JsonWriter json) throws IOException {
        json.key("status").text(location.status().id());
        SiteFields.value(json.key(location.site() instanceof SiteSet ? "sites" : "location"), location.site());
        json.key("value").number(location.score().value());
        json.key("valueLabel").text(location.score().label());
        if (location.bound().isPresent()) {
            json.key("bound").number(location.bound().get().value());
        }
        if (!location.details().isEmpty()) {
            context.details(json, location.details(), location.site());
        }
        context.settingsAndWarnings(json, location.provenance(), location.warnings());
    }

    @Override
    public void lists(JsonWriter json) throws IOException {
        if (assignment != null) {
            ClientFields.ids(json, context.clients());
            ClientFields.servedBy(json, assignment, context.clients());
        }
    }

    @Override
    public OutputTable table() {
        if (assignment != null) {
            return ClientFields.withServedBy(ClientFields.table(context.clients()), assignment);
        }
        OutputTable table =
                new OutputTable(1).text("status", row -> location.status().id());
        SiteFields.addColumns(table, "", location.site(), context.clients());
        return table.number("value", row -> location.score().value())
                .geometry(row -> SiteFields.vertices(location.site()));
    }
}
