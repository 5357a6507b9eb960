package org.invloc.internal.milp.peaks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.invloc.api.PeakRow;
import org.invloc.api.Values;
import org.invloc.api.program.SparseRow;
import org.invloc.api.spi.Ties;
import org.invloc.internal.api.proof.Tolerances;
import org.invloc.internal.milp.linear.WeightBounds;

/** The peak rows of one solve. Rows with the same left side share its peak, the level. */
public final class PeakRows {
    private final List<Values> lefts = new ArrayList<>();
    private final List<List<Witness>> rows = new ArrayList<>();

    /**
     * Adds a row as the choice of its witnesses. A client that counts less on the right than on the left is none.
     *
     * @return false if it has no witness, so that it holds only at level zero
     */
    public boolean add(PeakRow row) {
        int level = lefts.contains(row.left()) ? lefts.indexOf(row.left()) : lefts.size();
        List<Witness> witnesses = new ArrayList<>();
        for (int i = 0; i < row.left().size(); i++) {
            double left = row.left().get(i);
            double right = row.right().get(i);
            if (right > 0 && right >= left - Ties.rounding(left)) {
                witnesses.add(new Witness(level, i, Math.max(left, right)));
            }
        }
        if (witnesses.isEmpty()) {
            return false;
        }
        if (level == lefts.size()) {
            lefts.add(row.left());
        }
        return rows.add(witnesses);
    }

    public int levels() {
        return lefts.size();
    }

    public Values left(int level) {
        return lefts.get(level);
    }

    /** Returns each row's witnesses. */
    public List<List<Witness>> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** Returns the level under some weights, which may be infinite. */
    public double level(int level, IntToDoubleFunction weight) {
        Values left = left(level);
        double peak = 0;
        for (int i = 0; i < left.size(); i++) {
            peak = left.get(i) > 0 ? Math.max(peak, left.get(i) * weight.applyAsDouble(i)) : peak;
        }
        return peak;
    }

    /** Returns the highest that a level can be: each of its rows needs a witness that reaches it. */
    public double ceiling(int level, WeightBounds bounds) {
        double ceiling = level(level, bounds::highest);
        for (List<Witness> row : rows) {
            Witness strongest = strongest(row, bounds::highest);
            if (strongest.level() == level) {
                ceiling = Math.min(ceiling, strongest.reach(bounds.highest(strongest.client())));
            }
        }
        return ceiling;
    }

    /** Returns the witnesses of the narrowest row that the weights miss, among rows that have none chosen. */
    public Optional<List<Witness>> missedRow(Values weights, List<Witness> chosen) {
        return rows.stream()
                .filter(row -> {
                    Witness best = strongest(row, weights::get);
                    return best.reach(weights.get(best.client()))
                                    < level(best.level(), weights::get) * (1 - Tolerances.SUM_ROUNDING)
                            && Collections.disjoint(row, chosen);
                })
                .min(Comparator.comparingInt(List::size));
    }

    /** Returns witnesses for all rows: the best by a score from each row that has none yet. */
    public List<Witness> cover(ToDoubleFunction<Witness> score) {
        Set<Witness> chosen = new LinkedHashSet<>();
        for (List<Witness> row : rows) {
            if (row.stream().noneMatch(chosen::contains)) {
                chosen.add(Collections.max(row, Comparator.comparingDouble(score)));
            }
        }
        return List.copyOf(chosen);
    }

    public static Witness strongest(List<Witness> witnesses, IntToDoubleFunction weight) {
        return Collections.max(witnesses, Comparator.comparingDouble(w -> w.reach(weight.applyAsDouble(w.client()))));
    }

    /** Returns the linear row that keeps one client's term below what a witness reaches. */
    public SparseRow below(Witness witness, int client) {
        return new SparseRow.Sum()
                .plus(left(witness.level()).get(client), client)
                .plus(-witness.factor(), witness.client())
                .atMost(0);
    }
}
