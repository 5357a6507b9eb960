package org.invloc.internal.sites.cover;

import java.util.BitSet;
import java.util.OptionalInt;
import org.invloc.api.Values;

/**
 * Which sets may be a cover, and what they cost. Nobody may change the sets of sites.
 *
 * @param costs one for each site, none negative
 * @param usable the sites that a set may have
 * @param fixed the usable sites that it must have
 * @param existing the sites of which it must keep some
 * @param kept how many of those it must keep
 * @param count its size, if that is given
 */
public record CoverRules(Values costs, BitSet usable, BitSet fixed, BitSet existing, int kept, OptionalInt count) {
    /** Tells whether a set obeys them. */
    public boolean allow(BitSet set) {
        int size = set.cardinality();
        return common(set, usable) == size
                && common(set, fixed) == fixed.cardinality()
                && common(set, existing) >= kept
                && size == count.orElse(size);
    }

    /** Returns the sum of a set's costs. */
    public double costOf(BitSet set) {
        return set.stream().mapToDouble(costs::get).sum();
    }

    /** Returns these rules for sets of any size, with a cost of one for each site. */
    public CoverRules countingSites() {
        return new CoverRules(Values.filled(costs.size(), 1), usable, fixed, existing, kept, OptionalInt.empty());
    }

    CoverRules narrowedTo(BitSet nowUsable, BitSet nowFixed) {
        return new CoverRules(costs, nowUsable, nowFixed, existing, kept, count);
    }

    /** Returns the largest number of which each usable site's cost is a whole multiple, or zero if all are free. */
    double costStep() {
        return usable.stream().mapToDouble(costs::get).reduce(0, CoverRules::commonDivisor);
    }

    private static double commonDivisor(double one, double other) {
        return other == 0 ? one : commonDivisor(other, one % other);
    }

    private static int common(BitSet one, BitSet other) {
        BitSet both = (BitSet) one.clone();
        both.and(other);
        return both.cardinality();
    }
}
