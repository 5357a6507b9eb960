package org.invloc.examples;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.invloc.api.Clients;
import org.invloc.api.Method;
import org.invloc.api.Numbers;
import org.invloc.api.Point;
import org.invloc.api.Result;
import org.invloc.api.Round;
import org.invloc.api.Values;
import org.invloc.core.InverseSolver;
import org.invloc.formats.ClientReader;

/** Reruns the experiments of Fathali's paper, with its method and the exact one side by side. */
public final class PaperExperiments {
    private static final long SEED = 2020;
    private static final String ROW = "%-16s %-5s %14s %7s %14s %7s %9s%n";

    private PaperExperiments() {}

    /**
     * With a folder, runs the paper's two instances in it. With a file of points and targets written X,Y, draws
     * weights, prices and increases from [1, 10] and runs p = 2, 3, 5 and 8.
     */
    public static void main(String[] args) {
        Path path = Path.of(args.length == 0 ? "examples/data" : args[0]);
        if (Files.isDirectory(path)) {
            traceExampleOne(read(path.resolve("paper-4.csv")));
            compare(
                    read(path.resolve("paper-18.csv")),
                    List.of(new Point(2, 2), new Point(3, 5), new Point(7, 7)),
                    "l2");
        } else {
            Clients clients = withDrawnColumns(read(path));
            List<Point> targets =
                    Stream.of(args).skip(1).map(PaperExperiments::point).toList();
            compare(clients, targets.isEmpty() ? List.of(clients.box().centre()) : targets, "l2", "l3", "l5", "l8");
        }
    }

    private static void traceExampleOne(Clients clients) {
        System.out.println("Example 1, by the paper's method");
        System.out.printf(Locale.ROOT, "%5s %9s %9s %9s %9s %9s%n", "round", "x", "y", "cost", "dw", "dx");
        for (Round round : solve(clients, new Point(0, 0), "l2", Method.PAPER).trace()) {
            Values rival = round.rival().coordinates();
            System.out.printf(
                    Locale.ROOT,
                    "%5d %9.4f %9.4f %9.4f %9.4f %9.4f%n",
                    round.number(),
                    rival.get(0),
                    rival.get(1),
                    round.cost(),
                    round.weightChange(),
                    round.siteChange());
        }
        System.out.println("Exactly: " + cost(solve(clients, new Point(0, 0), "l2", Method.EXACT)) + "\n");
    }

    private static void compare(Clients clients, List<Point> targets, String... norms) {
        System.out.printf(ROW, "target", "norm", "paper's cost", "rounds", "exact cost", "rounds", "short by");
        for (String norm : norms) {
            for (Point target : targets) {
                Result paper = solve(clients, target, norm, Method.PAPER);
                Result exact = solve(clients, target, norm, Method.EXACT);
                String shortfall = exact instanceof Result.Optimal optimal && optimal.cost() > 0
                        ? Numbers.brief(100 * (1 - paper.lowerBound() / optimal.cost()), 2) + "%"
                        : "";
                System.out.printf(
                        ROW,
                        target,
                        norm,
                        cost(paper),
                        paper.trace().size(),
                        cost(exact),
                        exact.trace().size(),
                        shortfall);
            }
        }
    }

    private static Result solve(Clients clients, Point target, String norm, Method method) {
        return InverseSolver.builder().norm(norm).method(method).build().solve(clients, target);
    }

    private static String cost(Result result) {
        return result instanceof Result.Solved solved
                ? Numbers.brief(solved.cost(), 8)
                : result.status().id();
    }

    /** Any weight may fall to zero, which gives costs of the size that the paper reports. */
    private static Clients withDrawnColumns(Clients points) {
        Random random = new Random(SEED);
        Supplier<Values> draw = () -> Values.generate(points.size(), i -> 1 + 9 * random.nextDouble());
        Values weights = draw.get();
        return points.toBuilder()
                .weights(weights)
                .costIncrease(draw.get())
                .costDecrease(draw.get())
                .maxIncrease(draw.get())
                .maxDecrease(weights)
                .build();
    }

    private static Clients read(Path file) {
        return ClientReader.builder().build().read(file).clients();
    }

    private static Point point(String text) {
        String[] parts = text.split(",", -1);
        return new Point(Double.parseDouble(parts[0]), Double.parseDouble(parts[1]));
    }
}
