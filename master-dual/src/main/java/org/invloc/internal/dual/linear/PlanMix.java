package org.invloc.internal.dual.linear;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.api.spi.Ties;
import org.invloc.internal.api.passes.Chunks;
import org.invloc.internal.dual.program.GroupedProgram;
import org.invloc.internal.dual.program.MasterProgram;
import org.invloc.internal.dual.program.ProgramRow;

/**
 * The cheapest convex combination of some plans: the restricted master of the decomposition.
 *
 * <p>It is a small program of its own. Each plan is a client that starts at zero, whose weight is its share of the mix
 * and whose price is its cost. The clients in no group follow as they are. A last row makes the shares add up to one.
 */
final class PlanMix {
    /** A plan that misses a row by this share of its size meets it. */
    private static final double MEETS = 1e-14;

    /** No share can reach this bound, but a finite bound lets the simplex take long steps. */
    private static final double MOST_SHARE = 2;

    private final GroupedProgram whole;
    private final List<GroupPlan> plans;
    private final MasterProgram program;

    PlanMix(GroupedProgram whole, List<GroupPlan> plans) {
        this.whole = whole;
        this.plans = List.copyOf(plans);
        Clients all = whole.clients();
        program = whole.ungrouped()
                .over(Clients.builder(
                                plans.size() + whole.size() - whole.groups().members())
                        .weights(column(plan -> 0, all::weight))
                        .costIncrease(column(GroupPlan::cost, all::costIncrease))
                        .costDecrease(column(GroupPlan::cost, all::costDecrease))
                        .maxIncrease(column(plan -> MOST_SHARE, all::maxIncrease))
                        .maxDecrease(column(plan -> 0, all::maxDecrease))
                        .build());
        for (int r = 0; r < whole.rows().size(); r++) {
            program.rows().add(row(r));
        }
        program.rows().add(new ProgramRow(column(plan -> 1, i -> 0), 0, 1, 1));
    }

    private Values column(ToDoubleFunction<GroupPlan> ofPlan, IntToDoubleFunction ofClient) {
        int offset = whole.groups().members() - plans.size();
        return Values.generate(
                whole.size() - offset,
                j -> j < plans.size() ? ofPlan.applyAsDouble(plans.get(j)) : ofClient.applyAsDouble(offset + j));
    }

    /** As the shares add up to one, each plan can carry the row's constant, which then cancels only once. */
    private ProgramRow row(int index) {
        ProgramRow row = whole.rows().get(index);
        double size = plans.stream()
                .mapToDouble(plan -> plan.balance(index).size())
                .min()
                .orElseThrow();
        return new ProgramRow(column(plan -> surplus(plan, index), row::coefficient), row.sign(), 0, size);
    }

    private static double surplus(GroupPlan plan, int row) {
        ProgramRow.Balance balance = plan.balance(row);
        return Math.abs(balance.shortfall()) <= MEETS * balance.size() ? 0 : -balance.shortfall();
    }

    MasterProgram program() {
        return program;
    }

    /** Returns the multipliers of the whole program's rows, from those of the mix. */
    Values ofRows(Values multipliers) {
        return Values.generate(whole.rows().size(), multipliers::get);
    }

    /** Returns by how much a plan's rewards less its cost exceed those of the best plan in the mix, beyond rounding. */
    double lead(GroupPlan plan, Values multipliers, double priceFactor) {
        double best = plans.stream()
                .mapToDouble(other -> profit(other, multipliers, priceFactor))
                .max()
                .orElseThrow();
        double size = 0;
        for (int r = 0; r < multipliers.size(); r++) {
            size += Math.abs(multipliers.get(r)) * plan.balance(r).size();
        }
        return Math.max(0, profit(plan, multipliers, priceFactor) - best - Ties.rounding(size));
    }

    private static double profit(GroupPlan plan, Values multipliers, double priceFactor) {
        double profit = -priceFactor * plan.cost();
        for (int r = 0; r < multipliers.size(); r++) {
            profit += multipliers.get(r) * surplus(plan, r);
        }
        return profit;
    }

    /** Tells whether a ray of the whole program's rows refutes every mix of these plans. */
    boolean isRefutedBy(Values ray) {
        double best =
                plans.stream().mapToDouble(plan -> profit(plan, ray, 0)).max().orElseThrow();
        return program.isRefutedBy(Values.generate(ray.size() + 1, r -> r < ray.size() ? ray.get(r) : -best));
    }

    /** Returns the plans that have a share. */
    List<GroupPlan> used(Values shares) {
        return IntStream.range(0, plans.size())
                .filter(p -> shares.get(p) > 0)
                .mapToObj(plans::get)
                .toList();
    }

    /** Returns the weights of all clients. Where the plans with a share agree, the weight is theirs bit for bit. */
    double[] weights(Values shares) {
        int[] used =
                IntStream.range(0, plans.size()).filter(p -> shares.get(p) > 0).toArray();
        Values base = plans.get(used[0]).weights();
        Clients clients = whole.clients();
        int members = whole.groups().members();
        double[] weights = new double[whole.size()];
        Chunks.run(members, (from, to) -> {
            for (int i = from; i < to; i++) {
                double sum = 0;
                boolean agree = true;
                for (int p : used) {
                    double weight = plans.get(p).weights().get(i);
                    sum += shares.get(p) * weight;
                    agree &= weight == base.get(i);
                }
                weights[i] = agree ? base.get(i) : Math.max(clients.lowest(i), Math.min(clients.highest(i), sum));
            }
        });
        for (int i = members; i < weights.length; i++) {
            weights[i] = shares.get(plans.size() + i - members);
        }
        return weights;
    }
}
