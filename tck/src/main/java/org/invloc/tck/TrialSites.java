package org.invloc.tck;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.invloc.api.Clients;
import org.invloc.api.Line;
import org.invloc.api.Point;
import org.invloc.api.Site;
import org.invloc.api.Values;
import org.invloc.api.spi.Scoring;

/** The points or lines that brute force tries. */
final class TrialSites {
    private static final int STEPS_PER_UNIT = 2;
    private static final int DIRECTIONS = 24;
    private static final double[] STEPS = {1e-3, 0.03, 0.3};

    private TrialSites() {}

    /** Returns sites all over the clients' area, and close round each of the given ones. */
    static <S extends Site> List<S> of(Class<S> type, Clients clients, List<S> near) {
        assertThat(type == Point.class || type == Line.class)
                .as("whether the kit knows the kind of site; override trialSites()")
                .isTrue();
        List<Site> sites = new ArrayList<>(near);
        for (S site : near) {
            if (site instanceof Line line) {
                ring(line.first()).forEach(point -> addLine(sites, point, line.second()));
                ring(line.second()).forEach(point -> addLine(sites, line.first(), point));
            } else {
                sites.addAll(ring((Point) site));
            }
        }
        for (int i = 0; i < clients.size(); i++) {
            for (int j = 0; j <= i; j++) {
                if (type == Line.class) {
                    addLine(
                            sites,
                            clients.point(i),
                            i == j ? new Point(clients.x(i) + 1, clients.y(i)) : clients.point(j));
                } else {
                    sites.add(Samples.middle(clients.point(i), clients.point(j)));
                }
            }
        }
        for (int x = 0; type == Point.class && x <= STEPS_PER_UNIT * Samples.EXTENT; x++) {
            for (int y = 0; y <= STEPS_PER_UNIT * Samples.EXTENT; y++) {
                sites.add(new Point((double) x / STEPS_PER_UNIT, (double) y / STEPS_PER_UNIT));
            }
        }
        return sites.stream().map(type::cast).toList();
    }

    /** Returns the first of the sites that score least. */
    static <S extends Site> S best(List<S> sites, Scoring<S> scoring, Values weights) {
        S best = sites.get(0);
        double least = Double.POSITIVE_INFINITY;
        for (S site : sites) {
            double score = scoring.score(site, weights);
            if (score < least) {
                best = site;
                least = score;
            }
        }
        return best;
    }

    private static List<Point> ring(Point centre) {
        List<Point> ring = new ArrayList<>();
        for (double step : STEPS) {
            for (int k = 0; k < DIRECTIONS; k++) {
                double angle = 2 * Math.PI * k / DIRECTIONS;
                ring.add(new Point(centre.x() + step * Math.cos(angle), centre.y() + step * Math.sin(angle)));
            }
        }
        return ring;
    }

    private static void addLine(List<Site> sites, Point first, Point second) {
        if (first.x() != second.x() || first.y() != second.y()) {
            sites.add(new Line(first, second));
        }
    }
}
