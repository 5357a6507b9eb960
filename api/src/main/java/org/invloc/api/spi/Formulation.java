package org.invloc.api.spi;

import java.util.Set;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Row;
import org.invloc.api.Site;

/**
 * One way to state "the target is optimal" as rows.
 *
 * @param <S> the kind of site
 */
public interface Formulation<S extends Site> {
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
