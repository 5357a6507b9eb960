package org.invloc.integration.accuracy;

import org.invloc.api.Point;
import org.invloc.api.spi.Distance;
import org.invloc.api.spi.Metric;
import org.invloc.api.spi.Parameters;

/** The Euclidean distance as a plug-in that gives no slopes. */
final class PlainEuclidean implements Distance, Metric {
    static final String ID = "plain";

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String description() {
        return "Values alone";
    }

    @Override
    public Metric metric(String name, Parameters parameters) {
        return this;
    }

    @Override
    public double between(Point site, double x, double y) {
        return Math.sqrt((site.x() - x) * (site.x() - x) + (site.y() - y) * (site.y() - y));
    }

    @Override
    public boolean isConvex() {
        return true;
    }
}
