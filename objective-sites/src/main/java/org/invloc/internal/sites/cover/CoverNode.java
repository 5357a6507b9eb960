package org.invloc.internal.sites.cover;

import java.util.List;
import java.util.stream.Stream;
import org.invloc.internal.sites.cover.simplex.BoxedSimplex;

/**
 * A part of a cover's search that is still to be done.
 *
 * @param start the relaxation of an ancestor, which nobody changes
 * @param choices what has been decided since
 * @param bound the least value of the relaxation that is known
 * @param spent the pivots that it has had so far
 */
record CoverNode(BoxedSimplex start, List<Choice> choices, double bound, long spent, Cutting cutting) {
    /** One side of a split. */
    record Choice(Split split, int side) {}

    /** Returns a relaxation of its own. */
    BoxedSimplex simplex() {
        BoxedSimplex simplex = new BoxedSimplex(start);
        choices.forEach(choice -> choice.split().impose(choice.side(), simplex));
        return simplex;
    }

    /** Returns this child of a node without the parent's relaxation, which saves memory and costs pivots. */
    CoverNode startingAs(CoverNode parent) {
        List<Choice> all =
                Stream.concat(parent.choices.stream(), choices.stream()).toList();
        return new CoverNode(parent.start, all, bound, spent, cutting);
    }
}
