package org.invloc.internal.sites.centres;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.invloc.api.Detail;
import org.invloc.api.LimitReachedException;
import org.invloc.api.SiteSet;

/** Tells when a smaller set would meet the same needs as the best. It makes a short search, and proves no minimum. */
final class FewerSites {
    /** How long the search for each smaller set may take. */
    static final long PIVOTS = 500;

    private FewerSites() {}

    /** Takes a search that makes a set smaller, or gives up. */
    static List<Detail> details(SiteSet best, Function<BitSet, Optional<BitSet>> smaller) {
        int fewest = best.size();
        try {
            Optional<BitSet> found = smaller.apply(RuledSites.bitsOf(best));
            for (; found.isPresent(); found = smaller.apply(found.get())) {
                fewest = found.get().cardinality();
            }
        } catch (LimitReachedException e) {
            // What was found by then still holds.
        }
        return fewest < best.size()
                ? List.of(new Detail.Quantity("sitesThatSuffice", "Sites that would do as well", fewest))
                : List.of();
    }
}
