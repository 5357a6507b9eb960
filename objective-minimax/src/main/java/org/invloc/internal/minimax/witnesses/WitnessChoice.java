package org.invloc.internal.minimax.witnesses;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.invloc.api.PeakRow;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Ties;
import org.invloc.internal.minimax.holders.HolderChoice;
import org.invloc.internal.minimax.holders.LevelClaim;

/**
 * Chooses a witness against every rival. A client that reaches the level from one distance does so from any longer one,
 * so one claim may serve for many rivals. That makes a small set cover.
 */
final class WitnessChoice implements HolderChoice {
    private final List<LevelClaim> claims = new ArrayList<>();

    private final int rivals;
    private final Deadline deadline;

    /** The holders, grouped by the rivals that they answer. */
    private final Map<BitSet, List<Integer>> alike = new LinkedHashMap<>();

    WitnessChoice(List<PeakRow> rows, Deadline deadline) {
        this.deadline = deadline;
        rivals = rows.size();
        for (int client = 0; client < rows.get(0).left().size(); client++) {
            addClaimsOf(client, rows);
        }
    }

    private void addClaimsOf(int client, List<PeakRow> rows) {
        double[] reaches = rows.stream().mapToDouble(row -> reach(row, client)).toArray();
        Arrays.stream(reaches).filter(distance -> distance > 0).distinct().forEach(distance -> {
            BitSet answered = new BitSet();
            IntStream.range(0, rivals)
                    .filter(rival -> reaches[rival] >= distance)
                    .forEach(answered::set);
            alike.computeIfAbsent(answered, key -> new ArrayList<>()).add(claims.size());
            claims.add(new LevelClaim(client, distance));
        });
    }

    /** A client that is nearer to the rival than to the target cannot reach the level from there, and gets zero. */
    private static double reach(PeakRow row, int client) {
        double near = row.left().get(client);
        double far = row.right().get(client);
        return far >= near - Ties.rounding(near) ? Math.max(near, far) : 0;
    }

    @Override
    public int candidates() {
        return claims.size();
    }

    @Override
    public int holder(int candidate) {
        return candidate;
    }

    @Override
    public LevelClaim claimOf(int holder) {
        return claims.get(holder);
    }

    @Override
    public Pick cheapest(double[] prices, List<Integer> chosen, List<BitSet> unseated) {
        BitSet open = new BitSet();
        open.set(0, rivals);
        List<WitnessCover.Offer> offers = new ArrayList<>();
        alike.forEach((answered, holders) -> {
            int cheapest = Collections.min(holders, Comparator.comparingDouble(holder -> prices[holder]));
            offers.add(new WitnessCover.Offer(cheapest, prices[cheapest], answered));
            if (chosen.stream().anyMatch(holder -> Collections.binarySearch(holders, holder) >= 0)) {
                open.andNot(answered);
            }
        });
        return WitnessCover.cheapest(offers, open, chosen, deadline);
    }
}
