package org.invloc.api;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** What making each of many sites optimal would cost. */
public final class CostMap implements Answer {
    private final List<Entry> entries;
    private final int gridSize;
    private final Provenance provenance;
    private final List<Warning> warnings;

    private CostMap(List<Entry> entries, int gridSize, Provenance provenance, List<Warning> warnings) {
        this.entries = List.copyOf(entries);
        this.gridSize = gridSize;
        this.provenance = provenance;
        this.warnings = List.copyOf(warnings);
    }

    /** Describes a map of named candidates. The solver does this; embedders need it only in a test. */
    public static CostMap ofCandidates(List<Entry> entries, Provenance provenance) {
        return new CostMap(entries, 0, provenance, List.of());
    }

    /** Describes a map of N × N sites, in the order that {@link #entries} gives. */
    public static CostMap ofGrid(List<Entry> entries, Provenance provenance) {
        int size = (int) Math.sqrt(entries.size());
        if (size * size != entries.size()) {
            throw new InvalidInputException("There are " + entries.size() + " sites, which make no square grid.");
        }
        return new CostMap(entries, size, provenance, List.of());
    }

    @Override
    public CostMap withWarnings(List<Warning> warnings) {
        return new CostMap(entries, gridSize, provenance, warnings);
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

    /** Counts the sites that cost nothing and keep some weight. They tie, so their order in the ranking means nothing. */
    public int tiedAtNoCost() {
        return (int) entries.stream()
                .filter(entry -> entry.cost().orElse(1) == 0 && !entry.allWeightsZero())
                .count();
    }

    /** Returns N if the sites form an N × N grid. */
    public OptionalInt gridSize() {
        return gridSize == 0 ? OptionalInt.empty() : OptionalInt.of(gridSize);
    }

    @Override
    public Provenance provenance() {
        return provenance;
    }

    @Override
    public List<Warning> warnings() {
        return warnings;
    }

    /** Returns a summary for logs, whose form may change. */
    @Override
    public String toString() {
        return "cost map of " + (gridSize == 0 ? entries.size() : gridSize + " by " + gridSize) + " sites";
    }

    /** One site's result, without its weights. */
    public static final class Entry {
        private final String id;
        private final Point site;
        private final Status status;
        private final OptionalDouble cost;
        private final boolean allWeightsZero;

        private Entry(String id, Point site, Result result) {
            this.id = id;
            this.site = site;
            status = result.status();
            cost = result instanceof Result.Solved solved ? OptionalDouble.of(solved.cost()) : OptionalDouble.empty();
            allWeightsZero = result.warnings().stream().anyMatch(w -> w.code().equals(Warning.ALL_WEIGHTS_ZERO));
        }

        /** Summarises the result for one site. */
        public static Entry of(String id, Point site, Result result) {
            return new Entry(id, site, result);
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

        /** Returns a summary for logs, whose form may change. */
        @Override
        public String toString() {
            return id + " " + site + ": " + status.id()
                    + (cost.isPresent() ? ", cost " + Numbers.brief(cost.getAsDouble()) : "");
        }
    }
}
