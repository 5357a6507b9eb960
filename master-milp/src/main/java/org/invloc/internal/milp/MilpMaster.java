package org.invloc.internal.milp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.LinearRow;
import org.invloc.api.PeakRow;
import org.invloc.api.Row;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Master;
import org.invloc.api.spi.MasterAnswer;
import org.invloc.api.spi.MasterRequest;
import org.invloc.api.spi.Support;

/**
 * The master for every cost, and for linear and peak rows, on top of any library.
 *
 * <p>Linear rows under a linear or Chebyshev cost need linear programs only. A Hamming cost or a peak row needs
 * binaries, which a {@link LibrarySearch} sets where it can, and otherwise a {@link BranchAndBound}.
 */
public final class MilpMaster implements Master {
    private final ChangeCost cost;
    private final Clients clients;
    private final boolean libraryTakesIntegers;
    private final TimedEngine engine;
    private final Polisher polisher;
    private final List<Constraint> rows = new ArrayList<>();
    private final Peaks peaks = new Peaks();
    private boolean allLinear = true;
    private Values latest;

    /** Rows are only ever added, so each lower bound holds for all later solves. */
    private double floor;

    public MilpMaster(ChangeCost cost, Clients clients, Deadline deadline, Engine engine) {
        this.cost = cost;
        this.clients = clients;
        this.engine = new TimedEngine(engine, deadline);
        libraryTakesIntegers = engine.takesIntegers();
        polisher = new Polisher(this.engine);
        latest = clients.weights();
    }

    /** Tells whether the request can be put as plain programs. */
    public static Support supports(MasterRequest request) {
        return Support.onlyIf(
                Set.of(LinearRow.class, PeakRow.class).containsAll(request.rowKinds()),
                "takes only linear rows and peak rows");
    }

    @Override
    public void add(Row row) {
        if (row instanceof PeakRow peak) {
            allLinear = false;
            if (!peaks.add(peak)) {
                rows.add(Constraint.of(LinearRow.atMost(peak.left(), 0)));
            }
        } else {
            rows.add(Constraint.of((LinearRow) row));
        }
    }

    @Override
    public MasterAnswer solve() {
        Finding finding = find(new Instance(clients, cost, rows, peaks, Bounds.of(clients)));
        if (finding.weights().isEmpty()) {
            return finding.ray()
                    .filter(ray -> allLinear)
                    .map(ray -> MasterAnswer.infeasible(ray.multipliers()))
                    .orElseGet(MasterAnswer::infeasible);
        }
        latest = finding.weights().get();
        floor = Math.min(Math.max(floor, finding.lowerBound()), cost.total(clients, latest));
        return MasterAnswer.solved(latest, floor);
    }

    private Finding find(Instance instance) {
        if (cost == ChangeCost.HAMMING) {
            refuseUnlimitedIncreases(instance);
        } else if (peaks.levels() == 0) {
            return polisher.solve(instance, instance.undecided(), floor);
        }
        Finding finding = search(instance, latest, floor);
        if (cost == ChangeCost.LINEAR || finding.weights().isEmpty()) {
            return finding;
        }
        return new Finding(
                Optional.of(calmest(instance, finding.weights().get())), finding.lowerBound(), Optional.empty());
    }

    /** Returns weights that cost no more, and have the least linear cost within the same charge or the same changes. */
    private Values calmest(Instance instance, Values weights) {
        Bounds bounds = cost == ChangeCost.CHEBYSHEV
                ? instance.bounds().affordable(clients, cost.total(clients, weights))
                : instance.bounds().allowingChangesOf(clients, weights);
        return search(new Instance(clients, ChangeCost.LINEAR, rows, peaks, bounds), weights, 0)
                .weights()
                .orElse(weights);
    }

    /** Searches from weights that are likely to be near the answer. An infeasible finding may have no ray. */
    private Finding search(Instance instance, Values hint, double knownFloor) {
        Finding relaxed = polisher.solve(instance, instance.undecided(), 0);
        if (relaxed.weights().isEmpty()) {
            return relaxed;
        }
        Values weights = relaxed.weights().get();
        Incumbent incumbent = new Incumbent(instance, polisher, engine);
        if (peaks.missedRow(weights, List.of()).isEmpty()) {
            incumbent.offer(weights);
        }
        double bound = instance.cost() == ChangeCost.HAMMING ? knownFloor : Math.max(knownFloor, relaxed.lowerBound());
        if (incumbent.canBeBeatenAbove(bound)) {
            incumbent.offerNear(hint);
        }
        if (incumbent.canBeBeatenAbove(bound) && peaks.levels() > 0) {
            incumbent.offerCheapestWitnesses();
        }
        if (incumbent.canBeBeatenAbove(bound)) {
            double total = Math.max(clients.weights().sum(), weights.sum());
            OptionalDouble proved = libraryTakesIntegers
                    ? new LibrarySearch(instance, incumbent, total > 0 ? total : 1, engine).run()
                    : OptionalDouble.empty();
            bound = proved.isPresent()
                    ? proved.getAsDouble()
                    : new BranchAndBound(instance, incumbent, polisher).run(bound);
        }
        return new Finding(incumbent.weights(), Math.min(bound, incumbent.cost()), Optional.empty());
    }

    private void refuseUnlimitedIncreases(Instance instance) {
        Bounds implied = ImpliedBounds.byRows(instance.bounds(), rows);
        for (int i = 0; i < clients.size(); i++) {
            if (Double.isInfinite(implied.highest(i))) {
                throw new InvalidInputException("A hamming cost needs a limit on every increase, but the client \""
                        + clients.id(i) + "\" has none. Give one with --max-increase or a max_increase column, or use"
                        + " --keep-total.");
            }
        }
    }
}
