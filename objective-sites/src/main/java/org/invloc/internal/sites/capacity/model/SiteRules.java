package org.invloc.internal.sites.capacity.model;

import java.util.Arrays;
import java.util.BitSet;
import org.invloc.api.SetRules;

/**
 * What makes a set admissible, besides the sites that are fixed or excluded.
 *
 * @param fewest the least number of sites
 * @param most the greatest
 * @param existing today's sites, which nobody may change
 * @param kept how many of those a set must have
 */
public record SiteRules(int fewest, int most, BitSet existing, int kept) {
    public static SiteRules of(SetRules rules) {
        BitSet existing = new BitSet();
        Arrays.stream(rules.candidates().existing().indices()).forEach(existing::set);
        return new SiteRules(rules.fewest(), rules.most(), existing, rules.leastKept());
    }

    /** Admits any set that has a site. */
    public static SiteRules none() {
        return new SiteRules(1, Integer.MAX_VALUE, new BitSet(), 0);
    }
}
