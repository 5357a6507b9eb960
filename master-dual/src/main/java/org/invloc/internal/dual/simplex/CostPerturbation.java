package org.invloc.internal.dual.simplex;

import java.util.SplittableRandom;
import org.invloc.api.Clients;
import org.invloc.api.Values;

/**
 * A slight, fixed change of the costs that breaks their ties, so that pivots make progress.
 *
 * @param share each cost falls by up to this share of itself
 * @param freeShare a cost of zero becomes about this share of the least other one, so that nothing moves for nothing
 */
record CostPerturbation(double share, double freeShare) {
    Clients applyTo(Clients clients) {
        if (share == 0 && !hasZeroCost(clients)) {
            return clients;
        }
        double free = freeShare * leastPositiveCost(clients);
        SplittableRandom random = new SplittableRandom(Double.hashCode(freeShare));
        int size = clients.size();
        return clients.toBuilder()
                .costIncrease(Values.generate(size, i -> perturbed(clients.costIncrease(i), free, random)))
                .costDecrease(Values.generate(size, i -> perturbed(clients.costDecrease(i), free, random)))
                .build();
    }

    private double perturbed(double cost, double free, SplittableRandom random) {
        return cost == 0 ? free * (1 + random.nextDouble()) : cost - cost * share * random.nextDouble();
    }

    private static boolean hasZeroCost(Clients clients) {
        for (int i = 0; i < clients.size(); i++) {
            if (clients.costIncrease(i) == 0 || clients.costDecrease(i) == 0) {
                return true;
            }
        }
        return false;
    }

    private static double leastPositiveCost(Clients clients) {
        double least = Clients.LARGEST_NUMBER;
        for (int i = 0; i < clients.size(); i++) {
            least = clients.costIncrease(i) > 0 ? Math.min(least, clients.costIncrease(i)) : least;
            least = clients.costDecrease(i) > 0 ? Math.min(least, clients.costDecrease(i)) : least;
        }
        return least == Clients.LARGEST_NUMBER ? 1 : least;
    }
}
