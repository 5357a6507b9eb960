package com.example;

import java.util.List;
import org.invloc.api.Point;
import org.invloc.api.spi.*;

public final class City implements Distance {
    static final Parameter DELAY = Parameter.optional("city.delay", "how much slower north and south are", "2");

    @Override public String id() { return "city"; }
    @Override public String description() { return "City blocks with slow avenues"; }
    @Override public List<Parameter> parameters() { return List.of(DELAY); }

    @Override public Metric metric(String name, Parameters parameters) {
        double delay = parameters.positive(DELAY);
        return new Metric() {
            @Override public double between(Point site, double x, double y) {
                return Math.abs(site.x() - x) + delay * Math.abs(site.y() - y);
            }
            @Override public boolean isConvex() { return true; }
        };
    }
}
