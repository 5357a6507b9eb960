package org.invloc.internal.core.questions;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.invloc.api.Box;
import org.invloc.api.Clients;

/**
 * Finds the box round the clients, less their outliers. The core holds, along each axis, the middle 80% of the weight
 * and the middle half of the clients, so that one heavy client does not shrink it to a point. An outlier lies beyond the
 * core by more than half of its longer side.
 */
final class BulkOfWeight {
    private static final double TAIL_OF_WEIGHT = 0.1;

    private record Span(double low, double high) {
        double length() {
            return high - low;
        }

        boolean isNear(double value, double margin) {
            return value >= low - margin && value <= high + margin;
        }
    }

    private BulkOfWeight() {}

    /** On the globe the box may reach past 180°. */
    static Box boxOf(Clients clients) {
        double[] xs = clients.isGeographic() ? longitudesRoundMean(clients) : column(clients, clients::x);
        double[] ys = column(clients, clients::y);
        Span across = core(xs, clients);
        Span up = core(ys, clients);
        double margin = Math.max(across.length(), up.length()) / 2;
        boolean hasCore = margin > 0 && clients.weights().sum() > 0;
        int[] bulk = IntStream.range(0, xs.length)
                .filter(i -> !hasCore || (across.isNear(xs[i], margin) && up.isNear(ys[i], margin)))
                .toArray();
        double[] bulkXs = Arrays.stream(bulk).mapToDouble(clients::x).toArray();
        Span width = clients.isGeographic() ? narrowestRoundGlobe(bulkXs) : whole(bulkXs);
        Span height = whole(Arrays.stream(bulk).mapToDouble(clients::y).toArray());
        return new Box(width.low(), height.low(), width.high(), height.high());
    }

    /** Counts longitudes from the weight's mean meridian, so that they break off on the far side of the globe. */
    private static double[] longitudesRoundMean(Clients clients) {
        double sines = 0;
        double cosines = 0;
        for (int i = 0; i < clients.size(); i++) {
            sines += clients.weight(i) * Math.sin(Math.toRadians(clients.x(i)));
            cosines += clients.weight(i) * Math.cos(Math.toRadians(clients.x(i)));
        }
        double mean = Math.toDegrees(Math.atan2(sines, cosines));
        return column(clients, i -> Math.IEEEremainder(clients.x(i) - mean, 360));
    }

    private static double[] column(Clients clients, IntToDoubleFunction value) {
        return IntStream.range(0, clients.size()).mapToDouble(value).toArray();
    }

    private static Span core(double[] values, Clients clients) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        double[] weights = new double[sorted.length];
        for (int i = 0; i < values.length; i++) {
            weights[Arrays.binarySearch(sorted, values[i])] += clients.weight(i);
        }
        double tail = TAIL_OF_WEIGHT * clients.weights().sum();
        int quarter = sorted.length / 4;
        int low = 0;
        for (double passed = weights[low]; low < quarter && passed <= tail; passed += weights[low]) {
            low++;
        }
        int high = sorted.length - 1;
        for (double passed = weights[high];
                high >= sorted.length - quarter && passed <= tail;
                passed += weights[high]) {
            high--;
        }
        return new Span(sorted[low], sorted[high]);
    }

    private static Span whole(double[] values) {
        DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
        return new Span(all.getMin(), all.getMax());
    }

    /** Leaves out the widest gap between longitudes. */
    private static Span narrowestRoundGlobe(double[] longitudes) {
        double[] sorted = Arrays.stream(longitudes)
                .map(longitude -> Math.IEEEremainder(longitude, 360))
                .sorted()
                .toArray();
        Span narrowest = whole(sorted);
        for (int i = 1; i < sorted.length; i++) {
            Span other = new Span(sorted[i], sorted[i - 1] + 360);
            narrowest = other.length() < narrowest.length() ? other : narrowest;
        }
        return narrowest;
    }
}
