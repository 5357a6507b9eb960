package org.invloc.internal.dual;

import java.util.Arrays;
import java.util.BitSet;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.internal.numerics.WeightedSelection;

/**
 * Tells the clients whose prices are near a breakpoint, under a sample's multipliers, from those that can be fixed.
 * Nearness is relative to how fast a client's price changes with the multipliers.
 */
final class Band {
    private static final int BLOCK = 1024;

    /** A client that would rise this many times as far as any in the sample is too influential to fix. */
    private static final double INFLUENTIAL = 4;

    private final Values multipliers;
    private final double[] rowScales;
    private final double[] prices = new double[BLOCK];
    private final double[] speeds = new double[BLOCK];
    private final double width;
    private final double largestRise;

    /** Makes the band that holds this share of the sample. */
    Band(Program sample, Outcome.Optimum solution, double share) {
        multipliers = solution.multipliers();
        Clients clients = sample.clients();
        Values ones = Values.filled(clients.size(), 1);
        rowScales = new double[multipliers.size()];
        for (int r = 0; r < rowScales.length; r++) {
            double size = sample.row(r).balance(ones).size() - sample.row(r).constantSize();
            rowScales[r] = size > 0 ? 1 / size : 0;
        }
        long[] distances = new long[clients.size()];
        double rise = 0;
        for (int i = 0; i < distances.length; i++) {
            if (i % BLOCK == 0) {
                load(sample, i);
            }
            double speed = speeds[i % BLOCK] + Double.MIN_NORMAL;
            distances[i] = WeightedSelection.key(margin(clients, i, prices[i % BLOCK]) / speed);
            rise = Math.max(rise, solution.weights().get(i) - clients.weight(i));
        }
        int edge =
                new WeightedSelection().select(distances, ones.toArray(), distances.length, share * distances.length);
        width = Math.min(Double.MAX_VALUE, Double.longBitsToDouble(distances[edge]));
        largestRise = INFLUENTIAL * rise;
    }

    /** Returns the clients within the band, and writes the best weight of each of the others. */
    BitSet split(Program program, double[] fixedWeights) {
        BitSet inside = new BitSet(program.size());
        for (int first = 0; first < program.size(); first += BLOCK) {
            load(program, first);
            splitBlock(program.clients(), first, fixedWeights, inside);
        }
        return inside;
    }

    private void splitBlock(Clients clients, int first, double[] fixedWeights, BitSet inside) {
        int end = Math.min(clients.size(), first + BLOCK);
        for (int i = first; i < end; i++) {
            double price = prices[i - first];
            fixedWeights[i] = BestResponse.weight(clients, i, price);
            if (margin(clients, i, price) <= width * speeds[i - first]
                    || fixedWeights[i] - clients.weight(i) > largestRise) {
                inside.set(i);
            }
        }
    }

    private void load(Program program, int first) {
        program.price(multipliers, first, prices);
        Arrays.fill(speeds, 0);
        for (int r = 0; r < rowScales.length; r++) {
            program.row(r).addSizesTo(speeds, rowScales[r], first);
        }
    }

    /** Returns the distance from a price to the nearer of the client's two breakpoints. */
    private static double margin(Clients clients, int client, double price) {
        double halfGap = (clients.costIncrease(client) + clients.costDecrease(client)) / 2;
        return Math.abs(Math.abs(price + clients.costDecrease(client) - halfGap) - halfGap);
    }
}
