package org.invloc.internal.minimax.holders;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.invloc.internal.minimax.geometry.HolderSweep;
import org.invloc.internal.minimax.geometry.TargetSurroundings;

/** Knows which sets of holders keep a target in place. A holder is a number that stands for a claim. */
public interface HolderChoice {
    /**
     * Holders that keep the target in place.
     *
     * @param price no such holders cost less; infinite if there are none
     * @param holders cheap ones, rising
     */
    record Pick(double price, List<Integer> holders) {}

    /** Returns the number of possible holders, which are numbered as candidates. */
    int candidates();

    int holder(int candidate);

    LevelClaim claimOf(int holder);

    /** Returns how many holders always suffice. */
    int mostHolders();

    /**
     * Takes a price for each candidate, which is not negative, and infinite for one that is ruled out. A client with
     * several claims pays for the dearest. The chosen holders are free.
     */
    Pick cheapest(double[] prices, List<Integer> chosen);

    /** Returns the claims of some holders, after some others. */
    default List<LevelClaim> claims(List<LevelClaim> others, Collection<Integer> holders) {
        return Stream.concat(others.stream(), holders.stream().map(this::claimOf))
                .toList();
    }

    /** Returns the choice of the clients that block every direction round a point. */
    static HolderChoice blocking(TargetSurroundings around) {
        HolderSweep sweep = new HolderSweep(around);
        return new HolderChoice() {
            @Override
            public int candidates() {
                return sweep.candidates();
            }

            @Override
            public int holder(int candidate) {
                return sweep.client(candidate);
            }

            @Override
            public LevelClaim claimOf(int holder) {
                return new LevelClaim(holder, around.distance(holder));
            }

            @Override
            public int mostHolders() {
                return 3;
            }

            @Override
            public Pick cheapest(double[] prices, List<Integer> chosen) {
                HolderSweep.Holders cheapest = sweep.cheapest(prices);
                return new Pick(cheapest.price(), cheapest.clients());
            }
        };
    }
}
