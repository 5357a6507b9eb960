package org.invloc.internal.minimax.level;

import java.util.List;
import java.util.Set;
import org.invloc.api.PeakRow;
import org.invloc.api.Point;
import org.invloc.api.Row;
import org.invloc.api.Values;
import org.invloc.api.spi.Problem;
import org.invloc.internal.minimax.peaks.BlockingRows;

/** States the whole problem in one row, for the masters {@code level} and {@code holders}. */
public final class LevelRows extends BlockingRows {
    public static final Set<Class<? extends Row>> KINDS = Set.of(LevelRow.class, FarRivalRow.class);

    public LevelRows(Problem problem, Point target) {
        super(problem, target);
    }

    @Override
    public List<Row> firstRows() {
        return List.of(new LevelRow(surroundings));
    }

    @Override
    public List<Row> rowsAgainst(Point rival, Values weights) {
        return farRowsAgainst(rival, weights).stream()
                .<Row>map(secant -> new FarRivalRow(rival, (PeakRow) secant))
                .toList();
    }
}
