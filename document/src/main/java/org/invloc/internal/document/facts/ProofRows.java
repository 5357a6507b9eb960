package org.invloc.internal.document.facts;

import java.util.List;
import java.util.Optional;
import org.invloc.api.BoundProof;
import org.invloc.api.Result;
import org.invloc.api.RowOrigin;
import org.invloc.internal.document.content.Room;
import org.invloc.internal.document.content.Table;
import org.invloc.internal.document.words.Amounts;
import org.invloc.internal.document.words.Names;
import org.invloc.internal.document.words.SiteNames;

/** Shows the rows that prove a result's lower bound, or says why there are none. */
public record ProofRows(Result result, SiteNames names) {
    public String remark() {
        if (result.proof() instanceof BoundProof.Absent absent) {
            return "There is no proof to hand over. " + absent.reason();
        }
        return rows().isEmpty()
                ? "A lower bound of 0 needs no proof."
                : "The lower bound " + Amounts.full(result.lowerBound()) + " follows from "
                        + Amounts.count(rows().size(), "row") + ", which JSON gives at full precision.";
    }

    public Optional<Table> table(Room room) {
        List<BoundProof.MultipliedRow> rows = rows();
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(Table.of("Proof", rows.stream().limit(room.rows()).toList())
                .text("Row", row -> describe(row.origin()))
                .amount("Multiplier", BoundProof.MultipliedRow::multiplier)
                .showing("first", rows.size(), "row"));
    }

    private List<BoundProof.MultipliedRow> rows() {
        return result.proof() instanceof BoundProof.Rows given ? given.rows() : List.of();
    }

    private String describe(RowOrigin origin) {
        if (origin instanceof RowOrigin.RivalSite rival) {
            return "Rival " + names.full(rival.site());
        }
        if (origin instanceof RowOrigin.Tangent tangent) {
            return "Tangent along (" + Amounts.full(tangent.x()) + ", " + Amounts.full(tangent.y()) + ")";
        }
        return ((RowOrigin.KeptTotal) origin)
                .group()
                .map(group -> "Total of " + Names.quoted(group))
                .orElse("Total");
    }
}
