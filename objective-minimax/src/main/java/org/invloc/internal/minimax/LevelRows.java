package org.invloc.internal.minimax;

import java.util.List;
import java.util.Set;
import org.invloc.api.Point;
import org.invloc.api.Row;
import org.invloc.api.Values;
import org.invloc.api.spi.Problem;

/** States the whole problem in one row, for the {@code level} master. */
final class LevelRows extends BlockingRows {
    static final Set<Class<? extends Row>> KINDS = Set.of(LevelRow.class, FarRivalRow.class);

    LevelRows(Problem problem, Point target) {
        super(problem, target);
    }

    @Override
    public List<Row> firstRows() {
        return List.of(new LevelRow(surroundings));
    }

    @Override
    public List<Row> rowsAgainst(Point rival, Values weights) {
        return farRowsAgainst(rival, weights).stream()
                .<Row>map(secant -> new FarRivalRow(rival, secant))
                .toList();
    }
}
