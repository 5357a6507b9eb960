package org.invloc.api.spi;

import java.util.List;
import org.invloc.api.Attachment;
import org.invloc.api.Method;
import org.invloc.api.Site;

/**
 * A provider of what makes one site better than another, and of the rows that follow from it. For a weighted sum,
 * extend {@link SumObjective}.
 *
 * @param <S> the kind of site
 */
public interface Objective<S extends Site> extends Provider {
    /** Returns the kind of site. */
    Class<S> siteType();

    /** Tells whether it works with this metric, method and parameters. */
    default Support supports(Setup setup) {
        return Support.yes();
    }

    /** Tells whether the score is a convex function of the site under all weights, so that any local search will do. */
    default boolean isConvex(Setup setup) {
        return false;
    }

    /**
     * Tells whether it reads this data. Clients that carry any other are refused, so that none is ignored in silence.
     */
    default boolean reads(Attachment attachment) {
        return false;
    }

    /** Returns the function that sites compete on. */
    Scoring<S> scoring(Problem problem);

    /**
     * Lists the ways to state the inverse problem, best first; the first that a master accepts is used. Under {@link
     * Method#PAPER} a formulation has no first rows, and gives only the secant row against each rival.
     */
    List<Formulation<S>> formulations(Setup setup);
}
