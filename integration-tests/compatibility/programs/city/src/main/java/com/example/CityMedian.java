package com.example;

import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.invloc.api.*;
import org.invloc.api.spi.*;

public final class CityMedian implements SubproblemSolver<Point> {
    @Override public String id() { return "city-median"; }
    @Override public String description() { return "Weighted medians"; }
    @Override public int priority() { return 10; }
    @Override public Class<Point> siteType() { return Point.class; }

    @Override public Support supports(Setup setup) {
        boolean fits = setup.objective().id().equals("minisum") && setup.norm().equals("city");
        return Support.onlyIf(fits, "solves only minisum under the norm \"city\"");
    }

    @Override public Subproblem<Point> open(Problem problem, Scoring<Point> scoring) {
        Clients clients = problem.clients();
        return weights -> Rival.global(new Point(median(clients::x, weights), median(clients::y, weights)));
    }

    private static double median(IntToDoubleFunction coordinate, Values weights) {
        var order = IntStream.range(0, weights.size()).boxed()
                .sorted(Comparator.comparingDouble(coordinate::applyAsDouble)).toList();
        double half = weights.sum() / 2;
        int place = 0;
        for (double passed = weights.get(order.get(0)); passed < half; passed += weights.get(order.get(place))) {
            place++;
        }
        return coordinate.applyAsDouble(order.get(place));
    }
}
