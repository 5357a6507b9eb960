package org.invloc.internal.sites.cover;

import java.util.HashMap;
import java.util.Map;

/** What the two sides of each split have added to the bound, for a unit of change. */
final class SplitGains {
    private static final double SLIGHT = 1e-6;
    private static final Sums UNTRIED = new Sums(0, 0, 0);

    private final Map<Long, Sums> earlier;
    private final Map<Long, Sums> own = new HashMap<>();

    private record Sums(double noneOpen, double someOpen, int trials) {
        Sums plus(Sums other) {
            return new Sums(noneOpen + other.noneOpen, someOpen + other.someOpen, trials + other.trials);
        }
    }

    SplitGains() {
        this(Map.of());
    }

    private SplitGains(Map<Long, Sums> earlier) {
        this.earlier = earlier;
    }

    /** Returns a record for another thread, which knows all that this does. This must not change meanwhile. */
    SplitGains overlay() {
        return new SplitGains(own);
    }

    void absorb(SplitGains overlay) {
        overlay.own.forEach((name, sums) -> own.merge(name, sums, Sums::plus));
    }

    void add(Split split, double noneOpen, double someOpen) {
        Sums rates =
                new Sums(noneOpen / Math.max(SLIGHT, split.mass()), someOpen / Math.max(SLIGHT, 1 - split.mass()), 1);
        own.merge(split.name(), rates, Sums::plus);
    }

    int trials(Split split) {
        return sums(split).trials();
    }

    /** Returns the product of the gains to expect. A split that was never tried comes first, so that it is tried. */
    double promise(Split split) {
        Sums sums = sums(split);
        return sums.trials() == 0
                ? Double.POSITIVE_INFINITY
                : Math.max(SLIGHT, split.mass() * sums.noneOpen() / sums.trials())
                        * Math.max(SLIGHT, (1 - split.mass()) * sums.someOpen() / sums.trials());
    }

    private Sums sums(Split split) {
        return earlier.getOrDefault(split.name(), UNTRIED).plus(own.getOrDefault(split.name(), UNTRIED));
    }
}
