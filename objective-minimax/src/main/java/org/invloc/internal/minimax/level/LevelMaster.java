package org.invloc.internal.minimax.level;

import java.util.List;
import java.util.OptionalDouble;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Row;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Master;
import org.invloc.api.spi.MasterAnswer;
import org.invloc.internal.minimax.geometry.TargetSurroundings;
import org.jspecify.annotations.Nullable;

/**
 * Meets a {@link LevelRow} at the least linear cost: it lowers every client above some level to it, and raises a few
 * holders to it. {@link LevelSearch} finds that level, in O(n log n) as a rule.
 *
 * <p>At level zero every client away from the target loses all its weight, and no holder is needed. If the bounds allow
 * neither that nor holders at any level, the problem is infeasible. Clients on the target never change.
 */
public final class LevelMaster implements Master {
    private final Clients clients;
    private final Deadline deadline;
    private @Nullable TargetSurroundings surroundings;

    public LevelMaster(Clients clients, Deadline deadline) {
        this.clients = clients;
        this.deadline = deadline;
    }

    @Override
    public void add(Row row) {
        if (row instanceof FarRivalRow far) {
            throw new InvalidInputException("The master \"level\" cannot solve this target: clients more than 90° away"
                    + " decide it, and " + clients.nameOf(far.rival())
                    + " beats it from afar. Choose a target nearer to them, or get a lower bound with `master ojalgo`"
                    + " and `time-limit`.");
        }
        surroundings = ((LevelRow) row).surroundings();
    }

    @Override
    public MasterAnswer solve() {
        return surroundings == null ? solved(clients.weights()) : solve(surroundings);
    }

    private MasterAnswer solve(TargetSurroundings around) {
        deadline.check();
        LoweringCosts lowering = new LoweringCosts(around);
        RaisingCosts raising = new RaisingCosts(around, lowering.floor());
        OptionalDouble level = new LevelSearch(lowering, raising, deadline).cheapestLevel();
        if (level.isEmpty()) {
            return MasterAnswer.infeasible();
        }
        List<Integer> holders = level.getAsDouble() == 0 ? List.of() : raising.holders(level.getAsDouble());
        return solved(weights(around, level.getAsDouble(), holders));
    }

    private MasterAnswer solved(Values weights) {
        return MasterAnswer.solved(weights, ChangeCost.LINEAR.total(clients, weights));
    }

    /** Leaves alone every weight that ties with the level. */
    private Values weights(TargetSurroundings around, double cheapestLevel, List<Integer> holders) {
        double level = cheapestLevel;
        for (int holder : holders) {
            level = Math.min(level, around.atMost(holder, clients.highest(holder)));
        }
        double[] weights = clients.weights().toArray();
        for (int i = 0; i < weights.length; i++) {
            if (around.atLeast(i, weights[i]) > level) {
                weights[i] = Math.max(clients.lowest(i), level / around.distance(i));
            }
        }
        for (int holder : holders) {
            if (around.atMost(holder, weights[holder]) < level) {
                weights[holder] = Math.min(clients.highest(holder), level / around.distance(holder));
            }
        }
        return Values.owning(weights);
    }
}
