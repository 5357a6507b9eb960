package org.invloc.internal.document.data;

import java.util.Optional;
import org.invloc.api.BoundProof;
import org.invloc.api.RowOrigin;
import org.invloc.api.Values;
import org.invloc.internal.document.stored.Members;

/** Stores the proof of a lower bound. A rival set is given whole, so that each row can be made from its own entry. */
final class ProofFields {
    private ProofFields() {}

    static Members of(BoundProof proof) {
        if (proof instanceof BoundProof.Rows given) {
            return new Members()
                    .put("proof", given.rows().stream().map(ProofFields::row).toList());
        }
        return new Members().put("proof", Optional.empty()).put("noProof", ((BoundProof.Absent) proof).reason());
    }

    private static Members row(BoundProof.MultipliedRow row) {
        return origin(row.origin()).put("multiplier", row.multiplier());
    }

    private static Members origin(RowOrigin origin) {
        if (origin instanceof RowOrigin.RivalSite rival) {
            return new Members().put("kind", "rival").put("site", SiteFields.value(rival.site()));
        }
        if (origin instanceof RowOrigin.Tangent tangent) {
            return new Members().put("kind", "tangent").put("direction", Values.of(tangent.x(), tangent.y()));
        }
        return new Members().put("kind", "total").putIfPresent("group", ((RowOrigin.KeptTotal) origin).group());
    }
}
