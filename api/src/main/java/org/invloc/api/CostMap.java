package org.invloc.api;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** What making each of many sites optimal would cost. */
public final class CostMap {
    private final List<Entry> entries;
    private final int gridSize;
    private final Provenance provenance;
    private final List<Warning> warnings;

    /** Describes a map, with a grid size of zero for named candidates; see the accessors for the rest. */
    public CostMap(List<Entry> entries, int gridSize, Provenance provenance, List<Warning> warnings) {
        this.entries = List.copyOf(entries);
        this.gridSize = gridSize;
        this.provenance = provenance;
        this.warnings = List.copyOf(warnings);
    }

    /** Returns the sites in the order given; a grid goes row by row, from the south-west corner eastward. */
    public List<Entry> entries() {
        return entries;
    }

    /** Returns the sites that have a cost, cheapest first, then those that need all weights zero, then the rest. */
    public List<Entry> ranked() {
        return entries.stream()
                .sorted(Comparator.comparing((Entry entry) -> entry.cost().isEmpty())
                        .thenComparing(Entry::allWeightsZero)
                        .thenComparingDouble(entry -> entry.cost().orElse(0)))
                .toList();
    }

    /** Returns N if the sites form an N × N grid. */
    public OptionalInt gridSize() {
        return gridSize == 0 ? OptionalInt.empty() : OptionalInt.of(gridSize);
    }

    /** Returns the providers and settings used. */
    public Provenance provenance() {
        return provenance;
    }

    /** Returns what the user should know about the map as a whole. */
    public List<Warning> warnings() {
        return warnings;
    }

    /** One site's result, without its weights. */
    public static final class Entry {
        private final String id;
        private final Point site;
        private final Status status;
        private final OptionalDouble cost;
        private final boolean allWeightsZero;

        /** Summarises the result for one site. */
        public Entry(String id, Point site, Result result) {
            this.id = id;
            this.site = site;
            status = result.status();
            cost = result instanceof Result.Solved solved ? OptionalDouble.of(solved.cost()) : OptionalDouble.empty();
            allWeightsZero = result.warnings().stream().anyMatch(w -> w.code().equals(Warning.ALL_WEIGHTS_ZERO));
        }

        /** Returns the candidate's name, or its number counted from one. */
        public String id() {
            return id;
        }

        /** Returns where it is. */
        public Point site() {
            return site;
        }

        /** Returns how its solve ended. */
        public Status status() {
            return status;
        }

        /** Returns the cost, if the solve gave weights. */
        public OptionalDouble cost() {
            return cost;
        }

        /** Tells whether the cheapest way is to drop every weight to zero, which makes all sites tie. */
        public boolean allWeightsZero() {
            return allWeightsZero;
        }
    }
}
