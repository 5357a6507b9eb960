package org.invloc.benchmarks;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.DoubleSupplier;

/**
 * One contestant's turn, in a JVM of its own so that native code can be stopped at the limit. Building the model is not
 * timed, and the best of as many solves as fit in a few seconds counts.
 *
 * @param seconds the best time, which is infinite if the limit was reached
 * @param cost the cost found, or NaN if none was
 */
record Heat(double seconds, double cost) {
    private static final String MARK = "heat: ";
    private static final Duration REPEATING = Duration.ofSeconds(3);
    private static final Heat OUT_OF_TIME = new Heat(Double.POSITIVE_INFINITY, Double.NaN);

    static Heat run(Contestant contestant, int size, Duration limit) {
        String output = TimedCommand.java(
                        "-Xmx6g",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Heat.class.getName(),
                        contestant.name(),
                        Integer.toString(size),
                        limit.toString())
                .output();
        String[] figures = output.substring(output.lastIndexOf(MARK) + MARK.length())
                .strip()
                .split(" ", -1);
        return new Heat(Double.parseDouble(figures[0]), Double.parseDouble(figures[1]));
    }

    boolean finished() {
        return Double.isFinite(seconds);
    }

    /** Takes the contestant, the number of clients and the limit, and prints the heat. */
    public static void main(String[] arguments) throws InterruptedException, ExecutionException {
        Contestant contestant = Contestant.valueOf(arguments[0]);
        TwoRowProgram program =
                new TwoRowProgram(Layout.UNIFORM.clients(Integer.parseInt(arguments[1])), Layout.TARGET);
        long end = System.nanoTime() + REPEATING.toNanos();
        Heat best = OUT_OF_TIME;
        do {
            Heat heat = time(contestant.prepare(program), Duration.parse(arguments[2]));
            best = heat.seconds() < best.seconds() ? heat : best;
        } while (best.finished() && System.nanoTime() < end);
        System.out.println(MARK + best.seconds() + " " + best.cost());
        Runtime.getRuntime().halt(0);
    }

    private static Heat time(DoubleSupplier solve, Duration limit) throws InterruptedException, ExecutionException {
        try {
            return CompletableFuture.supplyAsync(() -> {
                        long start = System.nanoTime();
                        double cost = solve.getAsDouble();
                        return new Heat((System.nanoTime() - start) / 1e9, cost);
                    })
                    .get(limit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            return OUT_OF_TIME;
        }
    }
}
