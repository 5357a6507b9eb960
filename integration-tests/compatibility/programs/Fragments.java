import java.nio.file.*;
import java.time.*;
import java.util.*;
import org.invloc.api.*;
import org.invloc.core.*;
import org.invloc.formats.*;

/** The manual's loose blocks of Java, each followed by lines that print its answers. */
public final class Fragments {
    public static void main(String[] args) throws Exception {
        Clients three = Clients.builder(Values.of(0, 4, 2), Values.of(0, 0, 6)).weights(Values.of(3, 1, 2)).build();
        calls();
        plannersQuestions(three, new Point(2, 2));
        moving(three, new Point(2, 2));
        severalSites();
    }

    static void print(Result result) {
        System.out.println(result.status().id() + (result instanceof Result.Solved solved ? " " + solved.cost() : ""));
    }

    static void calls() throws Exception {
        Clients clients = ClientReader.builder().build().read(Path.of("stores.csv")).clients();
        InverseSolver solver = InverseSolver.builder()
                .objective("covering").set("radius", "25")
                .timeLimit(Duration.ofSeconds(10)).maxIterations(500)
                .build();
        Values inTheNorth = Values.generate(clients.size(), i -> clients.y(i) > 50 ? 1 : 0);
        Result result = solver.solve(SolveRequest.of(clients, new Point(3, 5))
                .withRows(List.of(LinearRow.atLeast(inTheNorth, 120).named("the north keeps a demand of 120")))
                .withListener(round -> System.err.println(round.number() + ": at least " + round.cost())));
        CostMap map = solver.map(MapRequest.grid(clients, 50));
        print(result);
        System.out.println(map.entries().size());
    }

    static void plannersQuestions(Clients clients, Point target) throws Exception {
        InverseSolver.Builder gentle = InverseSolver.builder().cost(ChangeCost.CHEBYSHEV).relative(true);
        SolveRequest request = SolveRequest.of(clients, target)
                .withGroups(Groups.of("region", List.of("north", "north", "south")));  // One label for each client.
        TradeOff curve = gentle.build().tradeOff(request, 11);
        Result near = gentle.within(0.02).build().solve(request.withToday());
        near.today().ifPresent(today -> System.out.println(today.gap() + " behind " + today.best().site()));
        print(near);
        System.out.println(curve.steps().size());
    }

    static void moving(Clients clients, Point target) throws Exception {
        Mobility mobility = Mobility.of(clients).withBounds(Heading.WEST, Values.filled(clients.size(), 3));
        ClientMover mover = ClientMover.of(InverseSolver.builder().norm("l1").build());
        if (mover.move(MoveRequest.of(mobility, target)) instanceof MoveResult.Optimal best) {
            Clients moved = best.moves().movedClients();
        }
        System.out.println(mover.move(MoveRequest.of(mobility, target)).lowerBound());
    }

    static void severalSites() throws Exception {
        double[][] minutes = {{4, 19, 30}, {12, 6, 21}, {25, 14, 5}, {9, 11, Double.NaN}};
        Candidates depots = Candidates.builder(List.of("A", "B", "C")).matrix(DistanceMatrix.of(minutes)).count(2).build();
        Clients towns = Clients.builder(4).weights(Values.of(900, 400, 700, 250)).build().with(depots);
        InverseSolver median = InverseSolver.builder().objective("p-median").build();
        SiteSet best = (SiteSet) median.locate(towns).site();
        Result answer = median.solve(towns, depots.select(List.of("A", "B")));
        System.out.println(best.ids());
        print(answer);
    }
}
