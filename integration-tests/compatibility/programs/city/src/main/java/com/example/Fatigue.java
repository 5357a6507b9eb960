package com.example;

import java.util.Optional;
import org.invloc.api.*;
import org.invloc.api.spi.*;

public final class Fatigue extends SumObjective<Point> {
    @Override public String id() { return "fatigue"; }
    @Override public String description() { return "The least total of weight times distance to the power 1.5"; }
    @Override public Class<Point> siteType() { return Point.class; }

    // A rising convex function of a convex distance is convex, so the general search can find the best site.
    @Override public boolean isConvex(Setup setup) { return setup.metric().isConvex(); }

    @Override protected Score describe(double sum, Values weights) { return new Score("total fatigue", sum); }

    @Override protected Terms<Point> terms(Problem problem) {
        Terms<Point> distances = problem.distances();
        return new Terms<>() {
            @Override public double value(int client, Point site) {
                return Math.pow(distances.value(client, site), 1.5);
            }

            // Optional. With slopes, here by the chain rule, the answer takes one round and is exact to rounding.
            @Override public Optional<Slopes> slopesAt(Point site) {
                return distances.slopesAt(site).map(slopes -> (client, vx, vy) ->
                        1.5 * Math.sqrt(distances.value(client, site)) * slopes.along(client, vx, vy));
            }
        };
    }
}
