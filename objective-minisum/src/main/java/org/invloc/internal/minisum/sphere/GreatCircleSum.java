package org.invloc.internal.minisum.sphere;

import org.invloc.api.Box;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.internal.api.passes.Chunks;
import org.invloc.internal.minisum.newton.DistanceSum;
import org.invloc.internal.minisum.newton.Probe;
import org.invloc.internal.minisum.newton.ProbeBuilder;
import org.invloc.internal.numerics.sphere.Arc;
import org.invloc.internal.numerics.sphere.Globe;
import org.invloc.internal.numerics.sphere.Vector3;

/** The weighted sum of great-circle distances, in radians, over a chart. */
final class GreatCircleSum implements DistanceSum {
    private final Clients clients;
    private final Globe globe;
    private final Values weights;
    private final GnomonicChart chart;
    private final Box region;

    GreatCircleSum(Clients clients, Globe globe, Values weights, GnomonicChart chart, Box region) {
        this.clients = clients;
        this.globe = globe;
        this.weights = weights;
        this.chart = chart;
        this.region = region;
    }

    @Override
    public Box region() {
        return region;
    }

    @Override
    public Point placeOf(int client) {
        return chart.project(globe.at(client));
    }

    @Override
    public Point siteAt(Probe probe) {
        return probe.onNearest() ? clients.point(probe.nearest()) : chart.placeAt(probe.x(), probe.y());
    }

    @Override
    public Probe probe(double x, double y) {
        Vector3 lifted = chart.lift(x, y);
        double stretch = lifted.length();
        Vector3 site = lifted.unit();
        ProbeBuilder sum = new ProbeBuilder();
        Chunks.map(globe.size(), (from, to) -> sum(from, to, site, stretch)).forEach(sum::addAll);
        // A pull is square to the site, which gives its third component from the two that the chart shows.
        return sum.at(x, y, (pullX, pullY) -> stretch * new Vector3(pullX, pullY, x * pullX + y * pullY).length());
    }

    private ProbeBuilder sum(int from, int to, Vector3 site, double stretch) {
        ProbeBuilder sum = new ProbeBuilder();
        for (int i = from; i < to; i++) {
            if (weights.get(i) > 0) {
                add(sum, i, site, stretch);
            }
        }
        return sum;
    }

    private void add(ProbeBuilder sum, int client, Vector3 site, double stretch) {
        Vector3 place = globe.at(client);
        Vector3 sideways = site.cross(place);
        double sine = sideways.length();
        double cosine = site.dot(place);
        double weight = weights.get(client);
        if (sine <= Globe.TIE && cosine > 0) {
            sum.addHere(client, weight);
        } else if (sine <= Globe.TIE) {
            sum.add(client, weight, Math.PI, 0, 0);
        } else {
            double scale = 1 / (sine * stretch);
            Vector3 away = site.cross(sideways);
            sum.add(
                    client,
                    weight,
                    Arc.of(sine, cosine),
                    scale * away.dot(chart.east()),
                    scale * away.dot(chart.north()));
            sum.bend(weight * cosine / sine, scale * sideways.dot(chart.north()), -scale * sideways.dot(chart.east()));
        }
    }
}
