package org.invloc.internal.sites.capacity.bound;

import java.util.BitSet;
import java.util.function.DoubleSupplier;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.sites.capacity.model.SupplyNetwork;

/**
 * Raises a {@link CapacityRelaxation} by the volume algorithm (Barahona and Anbil, Mathematical Programming 87, 2000):
 * each step leaves the best multipliers along an average of past subgradients. A multiplier is a cost, so it moves in
 * proportion to its client's weight.
 */
public final class VolumeAscent {
    private static final double FIRST_STEP = 0.3;
    private static final double LONGEST_STEP = 2;
    private static final double GROWTH = 1.2;
    private static final double SHRINKAGE = 0.66;
    private static final int FAILURES_BEFORE_SHRINKING = 10;

    /** The newest subgradient gets the share of the average that makes it shortest, within these limits. */
    private static final double LEAST_SHARE = 0.03;

    private static final double GREATEST_SHARE = 0.3;

    /** The share of the mean weight that is added to each, so that a client without weight moves too. */
    private static final double LEAST_SCALE = 0.1;

    /** Steps aim at most this share above the bound, since a poor cutoff would make them far too long. */
    private static final double FARTHEST_AIM = 0.1;

    /**
     * When to give up.
     *
     * @param steps how many steps make a stretch
     * @param progress the share of the gap to the cutoff that a stretch must close for another to follow
     */
    public record Patience(int steps, double progress) {}

    private final CapacityRelaxation relaxation;
    private final int[] clients;
    private final double[] scales;
    private final double[] direction;
    private final double[] shortfalls;
    private final double[] openness;
    private double[] multipliers;
    private double[] trial;
    private double bound;
    private double step = FIRST_STEP;
    private int failures;
    private int evaluations;

    public VolumeAscent(SupplyNetwork network, CapacityRelaxation relaxation, Values start) {
        this.relaxation = relaxation;
        clients = relaxation.undecided();
        multipliers = start.toArray();
        trial = start.toArray();
        scales = new double[start.size()];
        direction = new double[start.size()];
        shortfalls = new double[start.size()];
        openness = new double[network.sites()];
        for (int client : clients) {
            double mean = network.totalWeight() / start.size();
            scales[client] = LEAST_SCALE + (mean > 0 ? network.weight(client) / mean : 0);
        }
        bound = relaxation.evaluate(multipliers);
        relaxation.shortfalls(direction);
        noteOpenSites();
    }

    /**
     * Takes steps until the bound reaches the cutoff or stalls, and leaves the relaxation at the best multipliers.
     *
     * @param afterStretch may look at the relaxation, and lower the cutoff
     */
    public void run(Patience patience, DoubleSupplier cutoff, Runnable afterStretch, Deadline deadline) {
        boolean rises = true;
        while (rises && bound < cutoff.getAsDouble()) {
            double before = bound;
            for (int k = 0; k < patience.steps && bound < cutoff.getAsDouble(); k++) {
                deadline.check();
                stepToward(aim(cutoff.getAsDouble()));
            }
            if (bound < cutoff.getAsDouble()) {
                relaxation.evaluate(multipliers);
                afterStretch.run();
            }
            rises = bound - before > patience.progress * (aim(cutoff.getAsDouble()) - before);
        }
    }

    public double bound() {
        return bound;
    }

    public Values multipliers() {
        return Values.of(multipliers);
    }

    /** Returns how often a site was open lately, which nears its value in the linear program. */
    public double openness(int site) {
        return openness[site];
    }

    private double aim(double cutoff) {
        return bound > 0 ? Math.min(cutoff, bound * (1 + FARTHEST_AIM)) : cutoff;
    }

    private void stepToward(double aim) {
        double norm = product(direction, direction);
        if (norm == 0) {
            return;
        }
        double length = step * (aim - bound) / norm;
        for (int client : clients) {
            trial[client] = Math.max(0, multipliers[client] + length * scales[client] * direction[client]);
        }
        double value = relaxation.evaluate(trial);
        relaxation.shortfalls(shortfalls);
        double agreement = product(shortfalls, direction);
        turn(agreement, norm);
        noteOpenSites();
        if (value > bound) {
            double[] spare = multipliers;
            multipliers = trial;
            trial = spare;
            bound = value;
            failures = 0;
            step = agreement > 0 ? Math.min(LONGEST_STEP, GROWTH * step) : step;
        } else if (++failures == FAILURES_BEFORE_SHRINKING) {
            failures = 0;
            step *= SHRINKAGE;
        }
    }

    /** Mixes the newest subgradient into the direction, given its product with it and the direction's own. */
    private void turn(double agreement, double norm) {
        double shortest = (norm - agreement) / (product(shortfalls, shortfalls) - 2 * agreement + norm);
        double share = shortest > LEAST_SHARE ? Math.min(GREATEST_SHARE, shortest) : LEAST_SHARE;
        for (int client : clients) {
            direction[client] += share * (shortfalls[client] - direction[client]);
        }
    }

    private void noteOpenSites() {
        double share = Math.max(LEAST_SHARE, 1.0 / ++evaluations);
        BitSet chosen = relaxation.chosen();
        for (int site = 0; site < openness.length; site++) {
            openness[site] += share * ((chosen.get(site) ? 1 : 0) - openness[site]);
        }
    }

    private double product(double[] one, double[] other) {
        double product = 0;
        for (int client : clients) {
            product += scales[client] * one[client] * other[client];
        }
        return product;
    }
}
