package org.invloc.internal.sites.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.invloc.api.program.SparseProgram;
import org.invloc.api.program.SparseRow;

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
    record Tangents(List<SparseRow> rows, double shortfall) {}

    private static final int SPARE_ROWS_PER_GROUP = 2;
    private static final double SLIGHT = 1e-8;

    private final SparseProgram program = new SparseProgram();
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
        for (int site : sites) {
            columnOf[site] = program.addBinary(rules.costs().get(site) / unit);
        }
        problem.demands().stream()
                .filter(Demand::isRequired)
                .forEach(demand -> program.add(sumOf(demand.sites()).atLeast(1)));
        if (rules.kept() > 0) {
            long fixedAndKept =
                    rules.fixed().stream().filter(rules.existing()::get).count();
            program.add(sumOf(rules.existing()).atLeast((double) (rules.kept() - fixedAndKept)));
        }
        rules.count().ifPresent(count -> {
            int more = count - rules.fixed().cardinality();
            program.add(sumOf(rules.usable()).between(more, more));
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
            int column = program.addColumn(0, 1, 0);
            DemandGroup group = new DemandGroup(
                    column,
                    members.stream()
                            .mapToDouble(demand -> demand.weight() / problem.allowance())
                            .toArray(),
                    members.stream().map(demand -> columnsOf(demand.sites())).toList());
            groups.add(group);
            missed.plus(group.weight(), column);
        }
        program.add(missed.atMost(1));
        groups.forEach(group -> program.add(group.tangentAt(column -> 0)));
        IntStream.range(0, spareRows()).forEach(row -> program.add(new SparseRow.Sum().atLeast(-1)));
    }

    private int spareRows() {
        return groups.size() * SPARE_ROWS_PER_GROUP;
    }

    /** Returns the first of the rows that later tangents may replace, which are the last ones. */
    int firstTangent() {
        return program.constraints().size() - groups.size() - spareRows();
    }

    /** Returns the tangents that some values of the columns miss, the weightiest first. */
    Tangents missedBy(double[] values) {
        List<Tangents> each = new ArrayList<>();
        for (DemandGroup group : groups) {
            SparseRow row = group.tangentAt(column -> values[column]);
            double shortfall = row.lower() - row.sum(values);
            if (shortfall > SLIGHT) {
                each.add(new Tangents(List.of(row), group.weight() * shortfall));
            }
        }
        each.sort(Comparator.comparingDouble(Tangents::shortfall).reversed());
        return new Tangents(
                each.stream().flatMap(one -> one.rows().stream()).toList(),
                each.stream().mapToDouble(Tangents::shortfall).sum());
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

    SparseProgram program() {
        return program;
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
