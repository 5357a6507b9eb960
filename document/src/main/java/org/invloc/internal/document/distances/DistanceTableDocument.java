package org.invloc.internal.document.distances;

import java.util.List;
import java.util.stream.IntStream;
import org.invloc.api.Candidates;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.DistanceTable;
import org.invloc.api.Status;
import org.invloc.document.AnswerContext;
import org.invloc.internal.document.content.Document;
import org.invloc.internal.document.content.Drawing;
import org.invloc.internal.document.content.Headline;
import org.invloc.internal.document.content.Room;
import org.invloc.internal.document.content.Table;
import org.invloc.internal.document.layers.ClientLayer;
import org.invloc.internal.document.words.Amounts;
import org.invloc.internal.document.words.Names;
import org.invloc.internal.document.words.SmallPrint;

/** The size and the unit of a table of distances, and its first pairs. */
public record DistanceTableDocument(DistanceTable answer, AnswerContext context) implements Document {
    @Override
    public Headline headline() {
        DistanceMatrix distances = answer.distances();
        String unit = Amounts.unitOf(context.clients(), answer.provenance())
                .map(symbol -> ", in " + symbol)
                .orElse("");
        return new Headline(
                Status.OPTIMAL,
                "measured",
                "The table has the distances from " + Amounts.count(distances.clients(), "client") + " to "
                        + Amounts.count(distances.sites(), "site") + unit + ".");
    }

    @Override
    public List<String> remarks() {
        int closed = Math.toIntExact(answer.distances().unreachablePairs());
        return closed == 0 ? List.of() : List.of("There is no way for " + Amounts.part(closed, pairs(), "pair") + ".");
    }

    @Override
    public List<Table> tables(Room room) {
        List<String> ids =
                context.clients().attachment(Candidates.class).orElseThrow().ids();
        int sites = ids.size();
        List<Integer> shown =
                IntStream.range(0, Math.min(pairs(), room.rows())).boxed().toList();
        return List.of(Table.of("Distances", shown)
                .text("From", pair -> Names.of(context.clients().id(pair / sites)))
                .text("To", pair -> Names.of(ids.get(pair % sites)))
                .number(
                        "Distance",
                        pair -> Table.Cell.of(answer.distances().get(pair / sites, pair % sites), Amounts::distance))
                .showing("first", pairs(), "pair"));
    }

    private int pairs() {
        return answer.distances().clients() * answer.distances().sites();
    }

    @Override
    public Drawing drawing() {
        Drawing drawing = new Drawing();
        new ClientLayer(context.clients()).draw(drawing);
        return drawing;
    }

    @Override
    public String settings() {
        return SmallPrint.providers(answer.provenance());
    }
}
