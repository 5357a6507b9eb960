package org.invloc.internal.sites.cover;

import static org.invloc.internal.sites.cover.simplex.NamedRow.Purpose.COVER;
import static org.invloc.internal.sites.cover.simplex.NamedRow.Purpose.CUT;
import static org.invloc.internal.sites.cover.simplex.NamedRow.Purpose.RULE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.invloc.api.Values;
import org.invloc.api.program.SparseProgram;
import org.invloc.api.program.SparseRow;
import org.invloc.internal.sites.cover.simplex.NamedRow;

/**
 * A cover as a program whose columns lie between 0 and 1. The first are the sites that are still to be decided, and
 * each of the others belongs to a {@link DemandGroup}.
 */
final class CoverProgram {
    /**
     * Rows that a solution misses.
     *
     * @param shortfall the weight that it misses without paying for it, as a share of the allowance
     */
    record Tangents(List<NamedRow> rows, double shortfall) {}

    private static final double SLIGHT = 1e-8;

    private final List<NamedRow> rows = new ArrayList<>();
    private final List<DemandGroup> groups = new ArrayList<>();
    private final CoverRules rules;
    private final int[] sites;
    private final int[] columnOf;
    private final double fixedCost;
    private final double unit;

    /** Takes a reduced problem, and leaves out the sites that cost more than the cutoff by themselves. */
    CoverProgram(CoverProblem problem, double cutoff) {
        rules = problem.rules();
        fixedCost = rules.costOf(rules.fixed());
        sites = rules.usable().stream()
                .filter(site -> !rules.fixed().get(site) && rules.costs().get(site) <= cutoff)
                .toArray();
        unit = Arrays.stream(sites)
                .mapToDouble(rules.costs()::get)
                .filter(cost -> cost > 0)
                .max()
                .orElse(1);
        columnOf = new int[rules.costs().size()];
        Arrays.fill(columnOf, SparseProgram.NO_COLUMN);
        for (int column = 0; column < sites.length; column++) {
            columnOf[sites[column]] = column;
        }
        for (Demand demand : problem.demands()) {
            if (demand.isRequired()) {
                rows.add(new NamedRow(rows.size(), COVER, sumOf(demand.sites()).atLeast(1)));
            }
        }
        if (rules.kept() > 0) {
            long fixedAndKept =
                    rules.fixed().stream().filter(rules.existing()::get).count();
            rows.add(NamedRow.of(RULE, sumOf(rules.existing()).atLeast((double) (rules.kept() - fixedAndKept))));
        }
        rules.count().ifPresent(count -> {
            int more = count - rules.fixed().cardinality();
            rows.add(NamedRow.of(RULE, sumOf(rules.usable()).between(more, more)));
        });
        addTangents(problem);
    }

    /** Groups the demands that may be missed by their first site, so that a group's members lie near each other. */
    private void addTangents(CoverProblem problem) {
        Map<Integer, List<Demand>> byFirstSite = problem.demands().stream()
                .filter(demand -> !demand.isRequired())
                .collect(Collectors.groupingBy(
                        demand -> demand.sites().nextSetBit(0), TreeMap::new, Collectors.toList()));
        SparseRow.Sum missed = new SparseRow.Sum();
        for (List<Demand> members : byFirstSite.values()) {
            int column = sites.length + groups.size();
            DemandGroup group = new DemandGroup(
                    column,
                    members.stream()
                            .mapToDouble(demand -> demand.weight() / problem.allowance())
                            .toArray(),
                    members.stream().map(demand -> columnsOf(demand.sites())).toList());
            groups.add(group);
            missed.plus(group.weight(), column);
        }
        rows.add(NamedRow.of(RULE, missed.atMost(1)));
        groups.forEach(group -> rows.add(NamedRow.of(CUT, group.tangentAt(column -> 0))));
    }

    /** Returns the tangents that some values of the columns miss. */
    Tangents missedBy(double[] values) {
        List<NamedRow> missed = new ArrayList<>();
        double total = 0;
        for (DemandGroup group : groups) {
            SparseRow row = group.tangentAt(column -> values[column]);
            double shortfall = row.lower() - row.sum(values);
            if (shortfall > SLIGHT) {
                missed.add(NamedRow.of(CUT, row));
                total += group.weight() * shortfall;
            }
        }
        return new Tangents(missed, total);
    }

    private int[] columnsOf(BitSet some) {
        return some.stream()
                .map(site -> columnOf[site])
                .filter(column -> column != SparseProgram.NO_COLUMN)
                .toArray();
    }

    private SparseRow.Sum sumOf(BitSet some) {
        SparseRow.Sum sum = new SparseRow.Sum();
        IntStream.of(columnsOf(some)).forEach(column -> sum.plus(1, column));
        return sum;
    }

    List<NamedRow> rows() {
        return rows;
    }

    Values costs() {
        return Values.generate(
                sites.length + groups.size(),
                column -> column < sites.length ? rules.costs().get(sites[column]) / unit : 0);
    }

    /** Returns how many columns are sites. */
    int sites() {
        return sites.length;
    }

    /** Returns the fixed sites and those of the chosen columns. */
    BitSet setOf(IntPredicate chosen) {
        BitSet set = (BitSet) rules.fixed().clone();
        IntStream.range(0, sites.length).filter(chosen).forEach(column -> set.set(sites[column]));
        return set;
    }

    /** Returns the cost that a value of the program stands for. */
    double costAt(double value) {
        return fixedCost + unit * value;
    }

    /** Returns the value of the program that stands for a cost. */
    double valueAt(double cost) {
        return (cost - fixedCost) / unit;
    }
}
