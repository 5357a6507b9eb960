package org.invloc.internal.document.distances;

import java.util.List;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.DistanceTable;
import org.invloc.document.AnswerContext;
import org.invloc.internal.api.UniqueIds;
import org.invloc.internal.document.data.CommonFields;
import org.invloc.internal.document.stored.AnswerData;
import org.invloc.internal.document.stored.DataTable;
import org.invloc.internal.document.stored.Members;
import org.invloc.internal.document.words.Amounts;

/** A row for each pair of a client and a site, client by client. */
public final class DistanceTableData implements AnswerData {
    private final DistanceTable answer;
    private final AnswerContext context;
    private final Clients clients;
    private final Candidates sites;
    private final DistanceMatrix distances;
    private final List<String> clientIds;

    public DistanceTableData(DistanceTable answer, AnswerContext context) {
        this.answer = answer;
        this.context = context;
        clients = context.clients();
        sites = clients.attachment(Candidates.class).orElseThrow();
        distances = answer.distances();
        clientIds = UniqueIds.of(clients.size(), clients::id);
    }

    @Override
    public Members summary() {
        return new Members()
                .put("unit", Amounts.unitOf(clients, answer.provenance()))
                .put("geographic", clients.isGeographic())
                .putAll(context.settings())
                .putAll(CommonFields.providersAndWarnings(answer, context));
    }

    @Override
    public Members lists() {
        return new Members().put("pairs", Members.each(pairs(), this::pair));
    }

    private Members pair(int pair) {
        return new Members().put("from", from(pair)).put("to", to(pair)).put("distance", distance(pair));
    }

    /** A reader would fill an empty cell from the opposite direction, so a pair without a way says so. */
    @Override
    public DataTable table() {
        return ends().column("distance", pair -> Double.isFinite(distance(pair)) ? distance(pair) : "inf");
    }

    @Override
    public DataTable features() {
        boolean drawable = clients.hasPlaces() && !sites.places().isEmpty();
        return ends().column("distance", this::distance)
                .geometry(pair -> drawable
                        ? List.of(clients.point(client(pair)), sites.places().get(site(pair)))
                        : List.of());
    }

    private DataTable ends() {
        return new DataTable(pairs())
                .titled("Distances")
                .column("from", this::from)
                .column("to", this::to);
    }

    @Override
    public AnswerData sites() {
        return this;
    }

    private int pairs() {
        return distances.clients() * distances.sites();
    }

    private int client(int pair) {
        return pair / distances.sites();
    }

    private int site(int pair) {
        return pair % distances.sites();
    }

    private String from(int pair) {
        return clientIds.get(client(pair));
    }

    private String to(int pair) {
        return sites.ids().get(site(pair));
    }

    private double distance(int pair) {
        return distances.get(client(pair), site(pair));
    }
}
