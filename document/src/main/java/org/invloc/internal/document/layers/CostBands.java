package org.invloc.internal.document.layers;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.invloc.api.CostMap;
import org.invloc.internal.document.words.CostMeasure;

/**
 * Sorts a cost map's sites into the bands of its legend: no cost, ranges of cost, and then each other outcome. The
 * ranges hold about equally many sites, since costs soar near the edge of what is feasible and would wash out an even
 * scale.
 */
final class CostBands {
    private static final int MOST_RANGES = 7;

    private final CostMeasure measure;
    private final double[] costs;
    private final double[] cuts;

    CostBands(List<CostMap.Entry> entries, CostMeasure measure) {
        this.measure = measure;
        costs = entries.stream()
                .filter(CostOutcome.PRICED::holdsFor)
                .mapToDouble(entry -> entry.cost().orElseThrow())
                .filter(cost -> cost > 0)
                .sorted()
                .toArray();
        cuts = costs.length == 0 ? new double[0] : roundedQuantiles(costs);
    }

    private static double[] roundedQuantiles(double[] sorted) {
        double least = sorted[0];
        double greatest = sorted[sorted.length - 1];
        // Costs that differ only in late digits need those digits in their cuts.
        int digits = greatest > least ? 2 + (int) Math.log10(greatest / (greatest - least)) : 2;
        return IntStream.range(1, MOST_RANGES)
                .mapToDouble(k -> sorted[(int) ((long) k * sorted.length / MOST_RANGES)])
                .map(cut -> new BigDecimal(cut, new MathContext(digits)).doubleValue())
                .filter(cut -> cut > least && cut <= greatest)
                .distinct()
                .toArray();
    }

    /** Returns the site's place in {@link #legend}. A cost on a cut belongs to the dearer range. */
    int indexOf(CostMap.Entry entry) {
        CostOutcome outcome = CostOutcome.of(entry);
        return switch (outcome) {
            case PRICED -> bandOf(entry.cost().orElseThrow());
            case ALL_ZERO -> cuts.length + 2;
            case INFEASIBLE -> cuts.length + 3;
            case UNDECIDED -> cuts.length + 4;
        };
    }

    private int bandOf(double cost) {
        return cost > 0
                ? 1 + (int) Arrays.stream(cuts).filter(cut -> cut <= cost).count()
                : 0;
    }

    List<Map<String, String>> legend() {
        List<Map<String, String>> legend = new ArrayList<>();
        legend.add(Map.of("outcome", "FREE", "label", measure.label() + " " + measure.said(0)));
        for (int range = 0; range <= cuts.length; range++) {
            legend.add(Map.of("outcome", CostOutcome.PRICED.name(), "label", costs.length == 0 ? "" : label(range)));
        }
        for (CostOutcome outcome : List.of(CostOutcome.ALL_ZERO, CostOutcome.INFEASIBLE, CostOutcome.UNDECIDED)) {
            legend.add(Map.of("outcome", outcome.name(), "label", outcome.label()));
        }
        return legend;
    }

    /** Names a range by the least and the greatest cost that it can hold, or by its only one. */
    private String label(int range) {
        double from = range == 0 ? costs[0] : cuts[range - 1];
        double to = range == cuts.length ? Double.POSITIVE_INFINITY : cuts[range];
        DoubleSummaryStatistics held =
                Arrays.stream(costs).filter(cost -> cost >= from && cost < to).summaryStatistics();
        String span = held.getMin() == held.getMax()
                ? measure.said(held.getMin())
                : measure.span(from, Math.min(to, costs[costs.length - 1]));
        return range == 0 ? measure.label() + " " + span : span;
    }
}
