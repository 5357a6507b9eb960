package org.invloc.examples;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.LinearRow;
import org.invloc.api.Numbers;
import org.invloc.api.Point;
import org.invloc.api.Result;
import org.invloc.api.Values;
import org.invloc.core.InverseSolver;
import org.invloc.core.SolveRequest;
import org.invloc.formats.ClientReader;

/**
 * Ranks candidate depots by the cost of making each optimal, while every region keeps its total demand.
 *
 * <p>One solver serves all threads, and the regions are rows of the caller's own.
 */
public final class RankDepots {
    private static final List<Point> CANDIDATES =
            List.of(new Point(3, 5), new Point(5, 4), new Point(6, 5.5), new Point(7, 7), new Point(7, 3));

    private RankDepots() {}

    /** Takes a file of clients, such as the paper's 18 points. */
    public static void main(String[] args) {
        Clients clients = ClientReader.builder().build().read(Path.of(args[0])).clients();
        double border = clients.box().centre().y();
        List<LinearRow> regions = List.of(
                keepsItsDemand("the north", clients, i -> clients.y(i) > border),
                keepsItsDemand("the south", clients, i -> clients.y(i) <= border));
        InverseSolver solver =
                InverseSolver.builder().timeLimit(Duration.ofSeconds(10)).build();

        CANDIDATES.parallelStream()
                .map(depot -> solver.solve(SolveRequest.of(clients, depot).withRows(regions)))
                .sorted(Comparator.comparingDouble(RankDepots::costOrInfinity))
                .forEachOrdered(result -> System.out.println(result.target() + "  " + verdict(result)));
    }

    private static LinearRow keepsItsDemand(String region, Clients clients, IntPredicate inRegion) {
        Values members = Values.generate(clients.size(), i -> inRegion.test(i) ? 1 : 0);
        double demand = IntStream.range(0, clients.size())
                .filter(inRegion)
                .mapToDouble(clients::weight)
                .sum();
        return LinearRow.equalTo(members, demand).named(region + " keeps its demand");
    }

    private static double costOrInfinity(Result result) {
        return result instanceof Result.Optimal optimal ? optimal.cost() : Double.POSITIVE_INFINITY;
    }

    private static String verdict(Result result) {
        return result instanceof Result.Optimal optimal
                ? Numbers.brief(optimal.cost())
                : result.status().id();
    }
}
