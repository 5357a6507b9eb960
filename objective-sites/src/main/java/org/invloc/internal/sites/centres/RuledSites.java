package org.invloc.internal.sites.centres;

import java.util.BitSet;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.invloc.api.Assignment;
import org.invloc.api.Candidates;
import org.invloc.api.SetRules;
import org.invloc.api.SiteSet;
import org.invloc.api.Values;
import org.invloc.internal.sites.SiteDistances;
import org.invloc.internal.sites.cover.CoverRules;

/** A problem's distances and rules, for sets that are held as bits. */
final class RuledSites {
    private final SiteDistances distances;
    private final CoverRules rules;

    /** Takes the size of a set, if there is one, and each site's cost. */
    RuledSites(SiteDistances distances, OptionalInt count, Values costs) {
        this.distances = distances;
        Candidates candidates = distances.candidates();
        BitSet usable = bitsOf(candidates.excluded());
        usable.flip(0, costs.size());
        rules = new CoverRules(
                costs,
                usable,
                bitsOf(candidates.fixed()),
                bitsOf(candidates.existing()),
                SetRules.ofAnySize(candidates).leastKept(),
                count);
    }

    static BitSet bitsOf(SiteSet set) {
        BitSet bits = new BitSet();
        IntStream.of(set.indices()).forEach(bits::set);
        return bits;
    }

    /** Returns who serves each client, leaving out those that the set does not cover. */
    static Assignment assignment(SiteDistances distances, SiteSet set, Needs.Reach reach) {
        double[] lengths = new double[distances.clients().size()];
        int[] servers = distances.nearest(set, lengths);
        for (int client = 0; client < servers.length; client++) {
            servers[client] = reach.covers(client, lengths[client]) ? servers[client] : -1;
        }
        return Assignment.of(set, servers, Values.owning(lengths));
    }

    SiteSet setOf(BitSet bits) {
        return SiteSet.of(distances.candidates(), bits.stream().toArray());
    }

    SiteDistances distances() {
        return distances;
    }

    CoverRules rules() {
        return rules;
    }

    int clients() {
        return distances.clients().size();
    }

    /** Returns each client's distance to its nearest site of a set. */
    double[] nearest(BitSet set) {
        double[] lengths = new double[clients()];
        distances.nearest(setOf(set), lengths);
        return lengths;
    }

    /** Names a site that a set may have, to follow "no". */
    String usableSite() {
        return "candidate site" + (distances.candidates().excluded().size() == 0 ? "" : " that is not excluded");
    }
}
