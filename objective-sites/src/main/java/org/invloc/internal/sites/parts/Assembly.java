package org.invloc.internal.sites.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.invloc.internal.sites.parts.Part.Option;

/** The cheapest way to reach a count with one known set of each part and any lone sites, by dynamic programming. */
final class Assembly {
    private final LoneSites lone;
    private final Option[] picks;
    private final int loneChange;
    private double extra = Double.POSITIVE_INFINITY;

    /**
     * Finds the picks.
     *
     * @param missing by how many sites the count exceeds that of the best sets
     * @param known an extra that some assembly is known not to exceed
     */
    Assembly(List<Part> parts, LoneSites lone, int missing, double known) {
        this.lone = lone;
        picks = new Option[parts.size()];
        List<Table> tables = new ArrayList<>(List.of(new Table(0, new double[1])));
        for (Part part : parts) {
            tables.add(tables.get(tables.size() - 1).with(part, known));
        }
        Table last = tables.get(parts.size());
        int change = 0;
        for (int tried = last.first; tried < last.first + last.extras.length; tried++) {
            double total = last.at(tried) + lone.extra(missing - tried);
            if (total < extra || (total == extra && Math.abs(missing - tried) < Math.abs(missing - change))) {
                extra = total;
                change = tried;
            }
        }
        loneChange = missing - change;
        for (int k = parts.size() - 1; k >= 0; k--) {
            Part part = parts.get(k);
            picks[k] = tables.get(k).bestOption(part, change);
            change -= picks[k].set.length - part.size();
        }
    }

    /** Returns what it costs beyond the best sets, which is infinite if the count cannot be reached. */
    double extra() {
        return extra;
    }

    int[] set() {
        return IntStream.concat(
                        Arrays.stream(picks).flatMapToInt(pick -> Arrays.stream(pick.set)),
                        Arrays.stream(lone.open(loneChange)))
                .toArray();
    }

    /** The least extra of the first few parts, for each change of their total size from {@code first} on. */
    private static final class Table {
        final int first;
        final double[] extras;

        Table(int first, double[] extras) {
            this.first = first;
            this.extras = extras;
        }

        double at(int change) {
            return change < first || change >= first + extras.length
                    ? Double.POSITIVE_INFINITY
                    : extras[change - first];
        }

        Table with(Part part, double most) {
            List<Option> useful = part.options().stream()
                    .filter(option -> option.extra <= most)
                    .toList();
            if (useful.size() == 1) {
                return this;
            }
            int fewest =
                    useful.stream().mapToInt(option -> option.set.length).min().orElseThrow();
            int largest =
                    useful.stream().mapToInt(option -> option.set.length).max().orElseThrow();
            double[] next = new double[extras.length + largest - fewest];
            Arrays.fill(next, Double.POSITIVE_INFINITY);
            for (Option option : useful) {
                int shift = option.set.length - fewest;
                for (int k = 0; k < extras.length; k++) {
                    next[k + shift] = Math.min(next[k + shift], extras[k] + option.extra);
                }
            }
            return new Table(first + fewest - part.size(), next);
        }

        /** Returns the option of the next part with which the change costs least. */
        Option bestOption(Part part, int change) {
            Option best = part.options().get(0);
            double least = at(change);
            for (Option option : part.options()) {
                double total = at(change - option.set.length + part.size()) + option.extra;
                if (total < least) {
                    least = total;
                    best = option;
                }
            }
            return best;
        }
    }
}
