package org.invloc.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ForkJoinTask;
import java.util.function.Supplier;
import org.invloc.api.Clients;
import org.invloc.api.Numbers;
import org.invloc.api.Row;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Master;
import org.invloc.api.spi.MasterAnswer;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Ties;
import org.jspecify.annotations.Nullable;

/** The chosen master, opened only once today's weights miss a row, and believed only as far as it is checked. */
final class CheckedMaster implements AutoCloseable {
    /** No rounding explains an error of this share. */
    private static final double WRONG = 1e-6;

    /** With fewer, handing a pass to another thread costs more than it saves. */
    private static final int MANY_CLIENTS = 50_000;

    private final Plan plan;
    private final Clients clients;
    private final Deadline deadline;
    private final Tolerance tolerance;
    private final Suspect suspect;
    private final List<Row> rows = new ArrayList<>();
    private @Nullable Master master;
    private int rowsPassedOn;
    private Values previous;
    private Map<Row, Double> proof = Map.of();

    CheckedMaster(Plan plan, Problem problem, Tolerance tolerance) {
        this.plan = plan;
        this.tolerance = tolerance;
        clients = problem.clients();
        deadline = problem.deadline();
        suspect = new Suspect(Role.MASTER.the(plan.master().id()));
        previous = clients.weights();
    }

    void add(List<? extends Row> more) {
        rows.addAll(more);
    }

    /** Returns the cheapest weights, or nothing if there are none. */
    Optional<Proposal> solve() {
        if (master == null && satisfiesAll(clients.weights(), tolerance.aim())) {
            return Optional.of(new Proposal(clients.weights(), 0, 0, 0, 0, true));
        }
        MasterAnswer answer = suspect.ask(this::ask);
        if (answer instanceof MasterAnswer.Solved solved) {
            return Optional.of(checked(solved));
        }
        deadline.check(); // Libraries have been known to call a time-out infeasible.
        checkProof((MasterAnswer.Infeasible) answer);
        return Optional.empty();
    }

    /** Returns the rows that together cannot hold, with their multipliers, if the master said. */
    Map<Row, Double> proof() {
        return proof;
    }

    private MasterAnswer ask() {
        if (master == null) {
            master = plan.master().open(plan.masterRequest(), clients, deadline);
        }
        while (rowsPassedOn < rows.size()) {
            master.add(rows.get(rowsPassedOn++));
        }
        return master.solve();
    }

    private boolean satisfiesAll(Values weights, double allowed) {
        for (Row row : rows) {
            if (plan.violation(row, weights) > allowed) {
                return false;
            }
        }
        return true;
    }

    private Proposal checked(MasterAnswer.Solved answer) {
        Values weights = answer.weights();
        if (weights.size() != clients.size()) {
            throw suspect.gave(weights.size() + " weights for " + clients.size() + " clients");
        }
        Supplier<Totals> pending = startTotals(weights);
        int outside = Bounds.firstBroken(clients, weights, 0, 0);
        if (outside >= 0) {
            throw suspect.gave("weights that break a bound: " + Bounds.describe(clients, weights, outside));
        }
        double residual = 0;
        for (Row row : rows) {
            deadline.check();
            residual = Math.max(residual, plan.violation(row, weights));
        }
        if (residual > WRONG) {
            throw suspect.gave("weights that miss a row by " + Numbers.brief(residual, 2) + " of its size");
        }
        Totals totals = pending.get();
        previous = weights;
        return new Proposal(
                weights, totals.cost(), lowerBound(answer, totals.cost()), residual, totals.change(), false);
    }

    private record Totals(double cost, double change) {}

    /** Adds many clients up on another core, while this one checks bounds and rows. */
    private Supplier<Totals> startTotals(Values weights) {
        Values from = previous;
        Supplier<Totals> totals =
                () -> new Totals(plan.masterRequest().cost().total(clients, weights), distance(from, weights));
        return clients.size() < MANY_CLIENTS
                ? totals
                : ForkJoinTask.<Totals>adapt(totals::get).fork()::join;
    }

    private double lowerBound(MasterAnswer.Solved answer, double cost) {
        double gap = cost - answer.lowerBound();
        if (Math.abs(gap) <= tolerance.aim() * cost || Math.abs(gap) <= rounding(answer.weights())) {
            return cost;
        }
        if (!Double.isFinite(gap) || gap < -WRONG * cost) {
            throw suspect.gave("the lower bound " + answer.lowerBound() + " with weights that cost " + cost);
        }
        return Math.max(0, Math.min(cost, answer.lowerBound()));
    }

    /** Returns how much of the cost is lost when a change is added to a much larger weight. */
    private double rounding(Values weights) {
        double size = 0;
        for (int i = 0; i < weights.size(); i++) {
            if (weights.get(i) != clients.weight(i)) {
                size += clients.weight(i) * Math.max(clients.costIncrease(i), clients.costDecrease(i));
            }
        }
        return Ties.rounding(size);
    }

    private static double distance(Values from, Values to) {
        double squares = 0;
        for (int i = 0; i < from.size(); i++) {
            double step = to.get(i) - from.get(i);
            squares += step * step;
        }
        return Math.sqrt(squares);
    }

    private void checkProof(MasterAnswer.Infeasible answer) {
        if (satisfiesAll(Values.generate(clients.size(), clients::lowest), 0)) {
            throw suspect.gave("\"infeasible\", though the lowest weights allowed satisfy every row");
        }
        if (answer.ray().isPresent()) {
            proof = Ray.proof(answer.ray().get(), rows, clients)
                    .orElseThrow(() -> suspect.gave("\"infeasible\" with a proof that does not hold"));
        }
    }

    @Override
    public void close() {
        if (master != null) {
            suspect.tell(master::close);
        }
    }
}
