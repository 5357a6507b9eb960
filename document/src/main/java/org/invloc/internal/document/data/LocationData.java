package org.invloc.internal.document.data;

import java.util.Optional;
import org.invloc.api.Clients;
import org.invloc.api.Location;
import org.invloc.api.Score;
import org.invloc.api.SiteSet;
import org.invloc.document.AnswerContext;
import org.invloc.internal.document.facts.Found;
import org.invloc.internal.document.network.Service;
import org.invloc.internal.document.stored.AnswerData;
import org.invloc.internal.document.stored.DataTable;
import org.invloc.internal.document.stored.Members;

/** The best site, in one row; or, where its facilities serve the clients, in a row for each client. */
public record LocationData(Location best, AnswerContext context) implements AnswerData {
    @Override
    public Members summary() {
        return new Members()
                .put("status", best.status().id())
                .put(best.site() instanceof SiteSet ? "sites" : "location", SiteFields.value(best.site()))
                .put("value", best.score().value())
                .put("valueLabel", best.score().label())
                .putIfPresent("bound", best.bound().map(Score::value))
                .putIf(
                        !best.details().isEmpty(),
                        "details",
                        CommonFields.details(best.details(), best.site(), context.clients()))
                .putAll(network())
                .putAll(CommonFields.settingsAndWarnings(best, context));
    }

    private Members network() {
        Members members = new Members();
        Service.in(best.details(), context.clients())
                .ifPresent(service -> members.put(
                                "service", NetworkFields.service(service, Optional.of(best.score()), best.provenance()))
                        .put("facilities", NetworkFields.facilities(service)));
        if (best.site() instanceof SiteSet set) {
            members.putAll(NetworkFields.existing(context, best.provenance()))
                    .putAll(NetworkFields.changes(set, context.clients()))
                    .putIfPresent(
                            "margins", best.margins().map(margins -> NetworkFields.margins(margins, set.candidates())));
        }
        return members;
    }

    @Override
    public Members lists() {
        Clients clients = context.clients();
        return Found.assignment(best.details())
                .map(assignment -> ClientFields.ids(clients).putAll(ClientFields.servedBy(assignment, clients)))
                .orElseGet(Members::new);
    }

    @Override
    public AnswerData sites() {
        return SitesData.of(best.site(), Service.in(best.details(), context.clients()), this, context);
    }

    @Override
    public DataTable table() {
        return Found.assignment(best.details())
                .map(assignment -> ClientFields.withServedBy(ClientFields.table(context), assignment))
                .orElseGet(this::oneRow);
    }

    private DataTable oneRow() {
        DataTable table = new DataTable(1)
                .titled(SitesData.TITLE)
                .column("status", row -> best.status().id());
        SiteFields.addColumns(table, "", best.site(), context.clients());
        return table.column("value", row -> best.score().value()).geometry(row -> SiteFields.vertices(best.site()));
    }
}
