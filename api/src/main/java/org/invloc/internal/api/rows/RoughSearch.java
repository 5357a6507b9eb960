package org.invloc.internal.api.rows;

import java.util.Optional;
import org.invloc.api.Point;
import org.invloc.api.Values;

/** A subproblem that can estimate its best site for much less than a search costs, which helps to aim the next row. */
public interface RoughSearch {
    /** Estimates the best site from a point that should be near it. The estimate proves nothing. */
    Optional<Point> estimateFrom(Point near, Values weights);
}
