package org.invloc.api.spi;

import java.util.Set;
import java.util.function.BiFunction;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Row;
import org.invloc.api.Site;

/**
 * One way to state "the target is optimal" as rows.
 *
 * @param <S> the kind of site
 */
public interface Formulation<S extends Site> {
    /** Returns one whose rows are all linear and allow a share, given how to {@link #open} them. */
    static <S extends Site> Formulation<S> linear(BiFunction<Problem, S, RowSource<S>> rows) {
        return new LinearFormulation<>(rows);
    }

    /** Returns every kind of row that it may give. */
    Set<Class<? extends Row>> rowKinds();

    /**
     * Tells whether its rows say "the target is within the {@linkplain Setup#share() share} of the best site" when the
     * problem has one. Otherwise it is never given a share.
     */
    default boolean allowsShare() {
        return false;
    }

    /**
     * Prepares the rows for one target.
     *
     * @throws InvalidInputException if these clients and this target cannot be solved exactly
     */
    RowSource<S> open(Problem problem, S target);
}
