package org.invloc.internal.sites.cover;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.invloc.api.program.SparseProgram;
import org.invloc.api.program.SparseRow;

/**
 * A cover as a program whose columns lie between 0 and 1. The first are the sites that are still to be decided, and
 * each of the others tells whether a demand is missed.
 */
final class CoverProgram {
    private final SparseProgram program = new SparseProgram();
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
        addDemands(problem);
        if (rules.kept() > 0) {
            long fixedAndKept =
                    rules.fixed().stream().filter(rules.existing()::get).count();
            program.add(sumOf(rules.existing()).atLeast((double) (rules.kept() - fixedAndKept)));
        }
        rules.count().ifPresent(count -> {
            int more = count - rules.fixed().cardinality();
            program.add(sumOf(rules.usable()).between(more, more));
        });
    }

    private void addDemands(CoverProblem problem) {
        SparseRow.Sum missed = new SparseRow.Sum();
        for (Demand demand : problem.demands()) {
            SparseRow.Sum met = sumOf(demand.sites());
            if (!demand.isRequired()) {
                int column = program.addColumn(0, 1, 0);
                met.plus(1, column);
                missed.plus(demand.weight() / problem.allowance(), column);
            }
            program.add(met.atLeast(1));
        }
        if (program.columns().size() > sites.length) {
            program.add(missed.atMost(1));
        }
    }

    private SparseRow.Sum sumOf(BitSet some) {
        SparseRow.Sum sum = new SparseRow.Sum();
        some.stream().forEach(site -> sum.plus(1, columnOf[site]));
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
