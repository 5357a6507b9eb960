package org.invloc.internal.minimax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.Result;
import org.invloc.api.Status;

/** The inverse problem at the origin by brute force, in exact geometry: every triple of clients, at every level. */
public final class Enumeration {
    private static final double TIE = 1 + 1e-13;

    private final Clients clients;
    private final String norm;

    public Enumeration(Instance instance, String norm) {
        clients = instance.exact();
        this.norm = norm;
    }

    /** Returns the least cost, which is infinite if there is none. */
    public double cost(ChangeCost kind) {
        double least = costAt(0, kind, Set.of());
        for (int a = 0; a < clients.size(); a++) {
            for (int b = a; b < clients.size(); b++) {
                for (int c = b; c < clients.size(); c++) {
                    Set<Integer> holders = new TreeSet<>(List.of(a, b, c));
                    if (block(holders)) {
                        least = Math.min(least, leastCostWith(holders, kind));
                    }
                }
            }
        }
        return least;
    }

    private double leastCostWith(Set<Integer> holders, ChangeCost kind) {
        return IntStream.range(0, clients.size())
                .boxed()
                .flatMapToDouble(i -> DoubleStream.of(clients.lowest(i), clients.weight(i), clients.highest(i))
                        .map(weight -> weight * distance(i)))
                .filter(Double::isFinite)
                .map(level -> costAt(level, kind, holders))
                .min()
                .orElseThrow();
    }

    private double costAt(double level, ChangeCost kind, Set<Integer> holders) {
        double cost = 0;
        for (int i = 0; i < clients.size(); i++) {
            double weight = level / distance(i);
            boolean lowered = distance(i) > 0 && weight * TIE < clients.weight(i);
            if (lowered || (holders.contains(i) && weight > clients.weight(i) * TIE)) {
                boolean allowed = weight * TIE >= clients.lowest(i) && weight <= clients.highest(i) * TIE;
                cost += allowed ? kind.charge(clients, i, weight) : Double.POSITIVE_INFINITY;
            }
        }
        return cost;
    }

    /** Tells whether no direction brings the site nearer to all of these clients, none of which is at the origin. */
    public boolean block(Collection<Integer> holders) {
        if (holders.stream().anyMatch(i -> distance(i) == 0)) {
            return false;
        }
        return Set.of("l1", "linf", "hexagon", "lopsided").contains(norm)
                ? blockEveryStep(holders)
                : surroundOrigin(holders);
    }

    /** Any open cone of descent holds one of these steps, and they are too short to cross a kink. */
    private boolean blockEveryStep(Collection<Integer> holders) {
        for (int step = 0; step < 15 * 15; step++) {
            double x = (step / 15 - 7) / 1024.0;
            double y = (step % 15 - 7) / 1024.0;
            if (holders.stream().allMatch(i -> length(x - clients.x(i), y - clients.y(i)) < distance(i))) {
                return false;
            }
        }
        return true;
    }

    /** They do unless, seen from one of them, all lie less than half a turn to the left. */
    private boolean surroundOrigin(Collection<Integer> holders) {
        return holders.stream()
                .noneMatch(a -> holders.stream().allMatch(b -> {
                    double cross = clients.x(a) * clients.y(b) - clients.y(a) * clients.x(b);
                    return cross > 0 || (cross == 0 && clients.x(a) * clients.x(b) + clients.y(a) * clients.y(b) > 0);
                }));
    }

    public double distance(int client) {
        return length(-clients.x(client), -clients.y(client));
    }

    private double length(double dx, double dy) {
        double large = Math.max(Math.abs(dx), Math.abs(dy));
        return switch (norm) {
            case "l1" -> Math.abs(dx) + Math.abs(dy);
            case "linf" -> large;
            case "squared" -> dx * dx + dy * dy;
            case "hexagon", "lopsided", "ellipse", "bare" ->
                PluginNorm.valueOf(norm.toUpperCase(Locale.ROOT)).length(dx, dy);
            default -> {
                double p = Double.parseDouble(norm.substring(1));
                yield Math.pow(Math.pow(Math.abs(dx), p) + Math.pow(Math.abs(dy), p), 1 / p);
            }
        };
    }

    /** Asserts that a result has the least cost, or is infeasible if there is none. */
    public void confirm(Result result, ChangeCost kind, long seed) {
        double cost = cost(kind);
        assertThat(result.status())
                .as("%s, seed %d: %s", norm, seed, result.warnings())
                .isEqualTo(Double.isFinite(cost) ? Status.OPTIMAL : Status.INFEASIBLE);
        if (result instanceof Result.Optimal optimal) {
            assertThat(optimal.cost())
                    .as("%s, seed %d", norm, seed)
                    .isCloseTo(cost, within(cost == 0 ? 0 : 1e-6 * (1 + cost)));
        }
    }
}
