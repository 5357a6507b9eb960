package org.invloc.internal.minimax.holders;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;

/**
 * A part of the search: a range of levels, and rules for who holds the target.
 *
 * @param low the lowest level
 * @param high the highest level
 * @param rules what all its sets of holders have in common
 */
record HolderBranch(double low, double high, List<Rule> rules) {
    /** In place of a seat, for holders that have none. */
    static final int ANYWHERE = -1;

    /** What a rule says of its seat. */
    enum Kind {
        /** One holder takes it. */
        CHOSEN,
        /** One holder does not. */
        BARRED,
        /** A member of one group takes it. */
        RESERVED,
        /** No member of one group does. */
        CLOSED
    }

    /**
     * A rule for one seat.
     *
     * @param subject a holder or a group, as the kind says
     */
    record Rule(Kind kind, int seat, int subject) {}

    HolderBranch between(double newLow, double newHigh) {
        return new HolderBranch(newLow, newHigh, rules);
    }

    HolderBranch with(Kind kind, int seat, int subject) {
        Rule rule = new Rule(kind, seat, subject);
        return new HolderBranch(
                low, high, Stream.concat(rules.stream(), Stream.of(rule)).toList());
    }

    /** Returns the holders that every set of the branch has. */
    List<Integer> chosen() {
        return rules.stream()
                .filter(rule -> rule.kind() == Kind.CHOSEN)
                .map(Rule::subject)
                .toList();
    }

    /** Returns the group for which several free seats are reserved, or -1. Three seats leave room for only one. */
    int sharedGroup() {
        List<Integer> groups = rules.stream()
                .filter(rule -> rule.kind() == Kind.RESERVED
                        && subjects(Kind.CHOSEN, rule.seat()).isEmpty())
                .map(Rule::subject)
                .toList();
        return groups.stream()
                .filter(group -> groups.indexOf(group) != groups.lastIndexOf(group))
                .findFirst()
                .orElse(-1);
    }

    /** Tells whether any rule is about a seat. */
    boolean restricts(int seat) {
        return rules.stream().anyMatch(rule -> rule.seat() == seat);
    }

    /** Returns a test for the holders that may take a seat. */
    IntPredicate admission(int seat, IntUnaryOperator groupOf) {
        BitSet chosen = subjects(Kind.CHOSEN, seat);
        BitSet barred = subjects(Kind.BARRED, seat);
        BitSet reserved = subjects(Kind.RESERVED, seat);
        BitSet closed = subjects(Kind.CLOSED, seat);
        return holder -> (chosen.isEmpty() || chosen.get(holder))
                && !barred.get(holder)
                && (reserved.isEmpty() || reserved.get(groupOf.applyAsInt(holder)))
                && !closed.get(groupOf.applyAsInt(holder));
    }

    /** Returns the holders or groups that the rules of one kind name for a seat. */
    BitSet subjects(Kind kind, int seat) {
        BitSet subjects = new BitSet();
        rules.stream()
                .filter(rule -> rule.kind() == kind && rule.seat() == seat)
                .forEach(rule -> subjects.set(rule.subject()));
        return subjects;
    }
}
