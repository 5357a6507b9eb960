package org.invloc.internal.minimax.holders;

import java.util.BitSet;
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
     * @param seated the same in the order of their {@linkplain HolderSweep seats}, or none if the choice has no seats
     */
    record Pick(double price, List<Integer> holders, List<Integer> seated) {
        /** Holders without seats. */
        public Pick(double price, List<Integer> holders) {
            this(price, holders, List.of());
        }

        Pick at(double newPrice) {
            return new Pick(newPrice, holders, seated);
        }

        int seatOf(int holder) {
            return seated.contains(holder) ? seated.indexOf(holder) : HolderBranch.ANYWHERE;
        }
    }

    /** Returns the number of possible holders, which are numbered as candidates. */
    int candidates();

    int holder(int candidate);

    LevelClaim claimOf(int holder);

    /**
     * Takes a price for each candidate, which is not negative, and infinite for one that is ruled out. A client with
     * several claims pays for the dearest. The chosen holders are free.
     *
     * @param unseated for each seat, the candidates that may not take it
     */
    Pick cheapest(double[] prices, List<Integer> chosen, List<BitSet> unseated);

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
            public Pick cheapest(double[] prices, List<Integer> chosen, List<BitSet> unseated) {
                HolderSweep.Holders cheapest = sweep.cheapest(prices, unseated);
                return new Pick(cheapest.price(), cheapest.clients(), cheapest.seated());
            }
        };
    }
}
