package org.invloc.internal.core.checks;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.LinearRow;
import org.invloc.api.Numbers;
import org.invloc.api.Row;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Master;
import org.invloc.api.spi.MasterAnswer;
import org.invloc.api.spi.MasterRequest;
import org.invloc.api.spi.MasterSolver;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Ties;
import org.invloc.internal.api.proof.RayCheck;
import org.invloc.internal.api.proof.Tolerances;
import org.invloc.internal.api.proof.WeightSteps;
import org.invloc.internal.api.proof.WeightsCheck;
import org.invloc.internal.core.discovery.ProviderGuard;
import org.invloc.internal.core.discovery.ProviderKind;
import org.jspecify.annotations.Nullable;

/**
 * The chosen master, opened only once today's weights miss a row. Its weights are measured against their bounds and
 * every row, and its lower bound or its claim of infeasibility is worked out again from any multipliers that it gives.
 */
public final class CheckedMaster implements AutoCloseable {
    /** Opens master problems with the chosen master. */
    public static final class Factory {
        private final MasterSolver solver;
        private final MasterRequest request;
        private final CheckedObjective objective;
        private final ProviderGuard guard;

        @Inject
        Factory(MasterSolver solver, MasterRequest request, CheckedObjective objective) {
            this.solver = solver;
            this.request = request;
            this.objective = objective;
            guard = new ProviderGuard(ProviderKind.MASTER.the(solver.id()));
        }

        /** Starts a master problem with the rows that hold for every target. */
        public CheckedMaster open(Problem problem, List<LinearRow> sideRows, RowTolerance tolerance) {
            return new CheckedMaster(this, problem, sideRows, tolerance);
        }
    }

    private final Factory chosen;
    private final ProviderGuard guard;
    private final Clients clients;
    private final Deadline deadline;
    private final RowTolerance tolerance;
    private final int sideRowCount;
    private final List<Row> rows = new ArrayList<>();
    private final List<LinearRow> linearRows = new ArrayList<>();
    private final SlackRows slackRows = new SlackRows();
    private @Nullable Master master;
    private int rowsPassedOn;
    private boolean isSolving;
    private Values previous;
    private double previousCost;
    private @Nullable Values unrefuted;
    private Values multipliers = Values.of();

    private CheckedMaster(Factory chosen, Problem problem, List<LinearRow> sideRows, RowTolerance tolerance) {
        this.chosen = chosen;
        this.tolerance = tolerance;
        guard = chosen.guard;
        clients = problem.clients();
        deadline = problem.deadline();
        previous = clients.weights();
        sideRowCount = sideRows.size();
        add(sideRows);
    }

    /** Adds rows, which the master gets at the next solve. */
    public void add(List<? extends Row> more) {
        unrefuted = null;
        for (Row row : more) {
            rows.add(row);
            if (row instanceof LinearRow linear) {
                linearRows.add(linear);
            }
        }
    }

    /** Returns the cheapest weights, or nothing if there are none. */
    public Optional<Proposal> solve() {
        if (master == null && satisfiesAll(clients.weights(), tolerance.aim())) {
            return Optional.of(Proposal.today(clients));
        }
        dropSlackRows();
        isSolving = true;
        MasterAnswer answer = guard.ask(this::ask);
        isSolving = false;
        if (answer instanceof MasterAnswer.Solved solved) {
            return Optional.of(checked(solved));
        }
        deadline.check(); // Libraries have been known to call a time-out infeasible.
        checkProof((MasterAnswer.Infeasible) answer);
        return Optional.empty();
    }

    /** A master cannot take a row back, so it is opened anew. */
    private void dropSlackRows() {
        Set<Row> slack = slackRows.among(rows.subList(0, rowsPassedOn), previous, previousCost);
        if (!slack.isEmpty()) {
            close();
            master = null;
            rowsPassedOn = 0;
            multipliers = Values.of();
            rows.subList(sideRowCount, rows.size()).removeAll(slack);
            linearRows.subList(sideRowCount, linearRows.size()).removeAll(slack);
        }
    }

    /** Returns the rows that were added to the side rows, less those that were dropped for being slack. */
    public List<Row> objectiveRows() {
        return List.copyOf(rows.subList(sideRowCount, rows.size()));
    }

    /** Returns the rows that took part in the last answer's proof, with their multipliers; none if it gave no proof. */
    public Map<Row, Double> proof() {
        return proofFrom(0);
    }

    /** Returns the {@link #proof} without the side rows. */
    public Map<Row, Double> objectiveProof() {
        return proofFrom(sideRowCount);
    }

    private Map<Row, Double> proofFrom(int firstRow) {
        Map<Row, Double> used = new LinkedHashMap<>();
        for (int r = firstRow; r < multipliers.size(); r++) {
            if (multipliers.get(r) != 0) {
                used.merge(rows.get(r), multipliers.get(r), Double::sum);
            }
        }
        return Collections.unmodifiableMap(used);
    }

    /** Returns the lower bound that the master had when a limit stopped it, or zero. */
    public double boundAtLimit() {
        double bound = isSolving && master != null ? guard.ask(master::boundAtLimit) : 0;
        return bound > 0 && Double.isFinite(bound) ? bound : 0;
    }

    /**
     * Returns the weights that there were when a limit struck, if they keep their bounds and all rows: the master's best
     * so far, or its last answer if the search for a rival was stopped.
     */
    public Optional<Values> weightsAtLimit() {
        Optional<Values> offered =
                isSolving && master != null ? guard.ask(master::weightsAtLimit) : Optional.ofNullable(unrefuted);
        return offered.filter(weights -> weights.size() == clients.size()
                && BoundCheck.firstBroken(clients, weights, 0, 0) < 0
                && satisfiesAll(weights, tolerance.enough()));
    }

    private MasterAnswer ask() {
        if (master == null) {
            master = chosen.solver.open(chosen.request, clients, deadline);
        }
        while (rowsPassedOn < rows.size()) {
            master.add(rows.get(rowsPassedOn++));
        }
        return master.solve();
    }

    /** Starts with the latest row, which is the likeliest to be missed. */
    private boolean satisfiesAll(Values weights, double allowed) {
        for (int r = rows.size() - 1; r >= 0; r--) {
            if (chosen.objective.violation(rows.get(r), weights) > allowed) {
                return false;
            }
        }
        return true;
    }

    private Proposal checked(MasterAnswer.Solved answer) {
        Values weights = answer.weights();
        if (weights.size() != clients.size()) {
            throw guard.gave(weights.size() + " weights for " + clients.size() + " clients");
        }
        ChangeCost cost = chosen.request.cost();
        Values offered = linearRows.size() == rows.size() && WeightsCheck.canProve(cost)
                ? answer.multipliers().orElse(null)
                : null;
        if (offered != null && offered.size() != rows.size()) {
            throw guard.gave(offered.size() + " multipliers for " + rows.size() + " rows");
        }
        WeightsCheck check = WeightsCheck.of(cost, clients, linearRows, weights, offered);
        WeightSteps steps = WeightSteps.of(clients, weights, previous);
        int outside = steps.withinBounds() ? -1 : BoundCheck.firstBroken(clients, weights, 0, 0);
        if (outside >= 0) {
            throw guard.gave("weights that break a bound: " + BoundCheck.describe(clients, weights, outside));
        }
        double residual = residual(check, weights);
        if (residual > Tolerances.PROVIDER_FAULT) {
            throw guard.gave("weights that miss a row by " + Numbers.brief(residual, 2) + " of its size");
        }
        double bound = claimedBound(answer, check.cost());
        if (offered != null) {
            // Multipliers can prove more than the cost, of weights that miss a row. The cost is then too low.
            double proved = roundedToCost(check.lowerBound(), check.cost(), weights);
            bound = proved > check.cost() ? proved : Math.min(bound, proved);
        }
        multipliers = offered != null && check.lowerBound() > 0 ? offered : Values.of();
        previous = weights;
        previousCost = check.cost();
        unrefuted = weights;
        return new Proposal(weights, check.cost(), bound, residual, sensitivity(check), steps.distance(), false);
    }

    private double residual(WeightsCheck check, Values weights) {
        double residual = 0;
        for (int r = 0; r < linearRows.size(); r++) {
            residual = Math.max(residual, chosen.objective.finiteViolation(check.violation(r)));
        }
        for (Row row : rows) {
            if (!(row instanceof LinearRow)) {
                deadline.check();
                residual = Math.max(residual, chosen.objective.violation(row, weights));
            }
        }
        return residual;
    }

    private double sensitivity(WeightsCheck check) {
        double sensitivity = 0;
        for (int r = sideRowCount; r < multipliers.size(); r++) {
            sensitivity += check.sensitivity(r, multipliers.get(r));
        }
        return sensitivity;
    }

    private double claimedBound(MasterAnswer.Solved answer, double cost) {
        double bound = roundedToCost(answer.lowerBound(), cost, answer.weights());
        if (!Double.isFinite(cost - bound) || bound - cost > Tolerances.PROVIDER_FAULT * cost) {
            throw guard.gave("the lower bound " + answer.lowerBound() + " with weights that cost " + cost);
        }
        return Math.max(0, Math.min(cost, bound));
    }

    /** Returns the cost in place of a bound that differs from it only by rounding. */
    private double roundedToCost(double bound, double cost, Values weights) {
        double gap = Math.abs(cost - bound);
        return gap <= tolerance.aim() * cost || gap <= costRounding(weights) ? cost : bound;
    }

    /** Returns how much of the cost is lost when a change is added to a much larger weight. */
    private double costRounding(Values weights) {
        boolean quadratic = chosen.request.cost() == ChangeCost.QUADRATIC;
        double size = 0;
        for (int i = 0; i < weights.size(); i++) {
            double change = Math.abs(weights.get(i) - clients.weight(i));
            if (change != 0) {
                double price = Math.max(clients.costIncrease(i), clients.costDecrease(i));
                size += clients.weight(i) * (quadratic ? 2 * change * price : price);
            }
        }
        return Ties.rounding(size);
    }

    private void checkProof(MasterAnswer.Infeasible answer) {
        if (satisfiesAll(Values.generate(clients.size(), clients::lowest), 0)) {
            throw guard.gave("\"infeasible\", though the lowest weights allowed satisfy every row");
        }
        if (answer.ray().isPresent() && !holds(answer.ray().get())) {
            throw guard.gave("\"infeasible\" with a proof that does not hold");
        }
        multipliers = answer.ray().orElse(Values.of());
    }

    /** A ray may draw on the linear rows alone. */
    private boolean holds(Values ray) {
        if (ray.size() != rows.size()) {
            return false;
        }
        double[] ofLinearRows = new double[linearRows.size()];
        int linear = 0;
        for (int r = 0; r < rows.size(); r++) {
            if (rows.get(r) instanceof LinearRow) {
                ofLinearRows[linear++] = ray.get(r);
            } else if (ray.get(r) != 0) {
                return false;
            }
        }
        return RayCheck.of(clients, linearRows, Values.owning(ofLinearRows)).shortfall() > 0;
    }

    @Override
    public void close() {
        if (master != null) {
            guard.tell(master::close);
        }
    }
}
