package org.invloc.api.spi;

import java.util.Set;
import java.util.function.BiFunction;
import org.invloc.api.LinearRow;
import org.invloc.api.Row;
import org.invloc.api.Site;

/** Linear rows that allow a share. */
record LinearFormulation<S extends Site>(BiFunction<Problem, S, RowSource<S>> rows) implements Formulation<S> {
    @Override
    public Set<Class<? extends Row>> rowKinds() {
        return Set.of(LinearRow.class);
    }

    @Override
    public boolean allowsShare() {
        return true;
    }

    @Override
    public RowSource<S> open(Problem problem, S target) {
        return rows.apply(problem, target);
    }
}
