package org.invloc.internal.milp.search;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.internal.milp.linear.WeightBounds;

/**
 * The changes that are paid for, and so may go any distance, and those that are forbidden. A change is numbered 2i for
 * client i's rise, and 2i + 1 for its fall. Immutable.
 */
public final class ChangeDecisions {
    static final ChangeDecisions NONE = new ChangeDecisions(new BitSet(), new BitSet());

    private final BitSet paid;
    private final BitSet forbidden;

    private ChangeDecisions(BitSet paid, BitSet forbidden) {
        this.paid = paid;
        this.forbidden = forbidden;
    }

    public static int rise(int client) {
        return 2 * client;
    }

    public static int fall(int client) {
        return 2 * client + 1;
    }

    public static int clientOf(int change) {
        return change / 2;
    }

    public static boolean isRise(int change) {
        return change % 2 == 0;
    }

    public IntStream paid() {
        return paid.stream();
    }

    public boolean isPaid(int change) {
        return paid.get(change);
    }

    public boolean isForbidden(int change) {
        return forbidden.get(change);
    }

    public ChangeDecisions paying(IntStream changes) {
        return new ChangeDecisions(union(paid, changes), forbidden);
    }

    public ChangeDecisions forbidding(IntStream changes) {
        return new ChangeDecisions(paid, union(forbidden, changes));
    }

    /** Returns the bounds without the forbidden changes. */
    WeightBounds narrow(Clients clients, WeightBounds bounds) {
        return bounds.allowing(clients, i -> !isForbidden(rise(i)), i -> !isForbidden(fall(i)));
    }

    /** Returns those of the decisions that the weights obey. */
    ChangeDecisions obeyedBy(Clients clients, Values weights) {
        IntPredicate made = change -> {
            double move = weights.get(clientOf(change)) - clients.weight(clientOf(change));
            return isRise(change) ? move > 0 : move < 0;
        };
        return NONE.paying(paid().filter(made)).forbidding(forbidden.stream().filter(made.negate()));
    }

    private static BitSet union(BitSet set, IntStream more) {
        BitSet union = (BitSet) set.clone();
        more.forEach(union::set);
        return union;
    }
}
