package org.invloc.internal.document.layers;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.invloc.api.Box;
import org.invloc.api.Clients;
import org.invloc.internal.api.Selection;
import org.invloc.internal.document.words.Amounts;

/** Chooses the clients that tell the most, where there are too many to draw. */
final class ClientThinning {
    static final int SIZE = 5000;

    private static final int HEAVIEST = 100;
    private static final int PATCHES_A_SIDE = 40;

    private ClientThinning() {}

    /** Adds to the clients that are marked until the sample is full, and says how they were chosen. */
    static String mark(Clients clients, List<Integer> largestChanges, String changed, BitSet drawn) {
        largestChanges.forEach(drawn::set);
        List<Integer> heaviest = Selection.largest(clients.size(), HEAVIEST, clients::weight);
        heaviest.forEach(drawn::set);
        markOneInEachPatch(clients, drawn);
        // A fixed stride would draw stripes where the file lists a lattice.
        Random random = new Random(0);
        while (drawn.cardinality() < SIZE) {
            drawn.set(random.nextInt(clients.size()));
        }
        return "Thinned to " + Amounts.part(SIZE, clients.size(), "client") + ": "
                + (largestChanges.isEmpty() ? "" : "the " + largestChanges.size() + " " + changed + " most, ")
                + (heaviest.isEmpty() ? "" : "the " + heaviest.size() + " heaviest, ")
                + "one from every occupied patch of the map, and a random sample of the rest."
                + " The figures and the tables count all clients.";
    }

    /** Keeps the outline and the outliers, which a sample would miss. */
    private static void markOneInEachPatch(Clients clients, BitSet drawn) {
        Box box = clients.box();
        BitSet seen = new BitSet();
        for (int i = 0; i < clients.size(); i++) {
            int patch = strip(clients.x(i), box.minX(), box.maxX()) * PATCHES_A_SIDE
                    + strip(clients.y(i), box.minY(), box.maxY());
            if (!seen.get(patch)) {
                seen.set(patch);
                drawn.set(i);
            }
        }
    }

    private static int strip(double value, double low, double high) {
        return high > low ? Math.min(PATCHES_A_SIDE - 1, (int) ((value - low) / (high - low) * PATCHES_A_SIDE)) : 0;
    }
}
