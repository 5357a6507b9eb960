package org.invloc.examples;

import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Method;
import org.invloc.api.Point;
import org.invloc.api.Result;
import org.invloc.api.Round;
import org.invloc.api.Values;
import org.invloc.core.InverseSolver;
import org.invloc.formats.ClientFile;
import org.invloc.formats.ClientReader;

/**
 * Reruns the experiments of Fathali's paper, with its method and the exact one side by side.
 *
 * <p>From the root of a built checkout:
 *
 * <pre>{@code
 * java -cp 'cli/target/invloc/lib/*' examples/src/main/java/org/invloc/examples/PaperExperiments.java [FILE [X,Y ...]]
 * }</pre>
 */
public final class PaperExperiments {
    private static final long SEED = 2020;
    private static final int BAD_INPUT = 2;
    private static final String COMPARISON = "%-16s %-4s %12s %6s %12s %6s %9s%n";

    private final PrintStream out;

    PaperExperiments(PrintStream out) {
        this.out = out;
    }

    /** Runs the paper's two instances or, given a file and targets in it, the experiment with random weights. */
    public static void main(String[] args) {
        PaperExperiments experiments = new PaperExperiments(System.out);
        try {
            if (args.length == 0) {
                experiments.runPrintedInstances(Path.of("examples", "data"));
            } else {
                experiments.runWithRandomWeights(Path.of(args[0]), List.of(args).subList(1, args.length));
            }
        } catch (InvalidInputException e) {
            System.err.println(e.getMessage());
            System.exit(BAD_INPUT);
        }
    }

    void runPrintedInstances(Path folder) {
        Clients four = read(folder.resolve("paper-4.csv"));
        Clients eighteen = read(folder.resolve("paper-18.csv"));
        Point origin = new Point(0, 0);
        out.println("Example 1");
        trace(solve(four, origin, "l2", Method.PAPER));
        out.println();
        compare(four, List.of(origin), List.of("l2"));
        out.println();
        out.println("The 18 points");
        compare(eighteen, List.of(new Point(2, 2), new Point(3, 5), new Point(7, 7)), List.of("l2"));
    }

    /** Without targets, takes the middle of the points. */
    void runWithRandomWeights(Path file, List<String> targets) {
        List<Point> points = targets.stream().map(PaperExperiments::point).toList();
        Clients clients = withRandomColumns(read(file));
        compare(clients, points.isEmpty() ? List.of(clients.box().centre()) : points, List.of("l2", "l3", "l5", "l8"));
    }

    private void trace(Result result) {
        out.printf("%5s %9s %9s %9s %9s %9s%n", "round", "rival x", "rival y", "cost", "dw", "dx");
        for (Round round : result.trace()) {
            Values rival = round.rival().coordinates();
            out.printf(
                    Locale.ROOT,
                    "%5d %9.4f %9.4f %9.4f %9.4f %9.4f%n",
                    round.number(),
                    rival.get(0),
                    rival.get(1),
                    round.cost(),
                    round.weightChange(),
                    round.siteChange());
        }
    }

    private void compare(Clients clients, List<Point> targets, List<String> norms) {
        out.printf(COMPARISON, "target", "norm", "A1's cost", "rounds", "exact cost", "rounds", "short by");
        for (String norm : norms) {
            for (Point target : targets) {
                Result paper = solve(clients, target, norm, Method.PAPER);
                Result exact = solve(clients, target, norm, Method.EXACT);
                out.printf(
                        Locale.ROOT,
                        COMPARISON,
                        target,
                        norm,
                        cost(paper),
                        paper.trace().size(),
                        cost(exact),
                        exact.trace().size(),
                        shortfall(paper, exact));
            }
        }
    }

    private static Result solve(Clients clients, Point target, String norm, Method method) {
        return InverseSolver.builder().norm(norm).method(method).build().solve(clients, target);
    }

    private static String cost(Result result) {
        return result instanceof Result.Solved solved
                ? String.format(Locale.ROOT, "%.4f", solved.cost())
                : result.status().id();
    }

    private static String shortfall(Result paper, Result exact) {
        return paper instanceof Result.Solved stopped && exact instanceof Result.Optimal optimal && optimal.cost() > 0
                ? String.format(Locale.ROOT, "%.4f%%", 100 * (1 - stopped.cost() / optimal.cost()))
                : "-";
    }

    /** Draws from [1, 10], but lets any weight fall to zero: that gives costs of the size that the paper reports. */
    private static Clients withRandomColumns(Clients points) {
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

    private static Clients read(Path path) {
        ClientFile file = ClientReader.builder().build().read(path);
        if (file.clients().isGeographic()) {
            throw new InvalidInputException(path
                    + " has latitudes and longitudes, but the paper's norms are planar. Give a file with x and y.");
        }
        return file.clients();
    }

    private static Point point(String text) {
        String[] parts = text.split(",", 2);
        try {
            return new Point(Double.parseDouble(parts[0]), Double.parseDouble(parts.length == 2 ? parts[1] : ""));
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException("The target \"" + text + "\" is not two numbers. Write it as 3,5.");
        }
    }
}
