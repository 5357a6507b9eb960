package org.invloc.internal.report;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.CostMap;

/** A cost map's sites, cheapest first, as markers and as a table. */
final class Ranking {
    private static final int MOST_CANDIDATES = 500;
    private static final int MOST_GRID_ROWS = 20;

    private final Clients clients;
    private final List<CostMap.Entry> ranked;
    private final boolean grid;

    Ranking(CostMap map, Clients clients) {
        this.clients = clients;
        ranked = map.ranked();
        grid = map.gridSize().isPresent();
    }

    /** Returns the cheapest site that keeps some weight. */
    Optional<CostMap.Entry> cheapest() {
        return ranked.stream().findFirst().filter(entry -> Outcome.of(entry) == Outcome.PRICED);
    }

    /** A grid's sites go by their place, candidates by their name. */
    String name(CostMap.Entry entry) {
        return grid ? Words.found(entry.site(), clients) : Words.name(entry.id());
    }

    /** Marks the candidates, or just the cheapest site of a grid. */
    void draw(CostBands bands, Drawing drawing) {
        if (grid) {
            cheapest()
                    .ifPresent(entry ->
                            drawing.put("cheapest", Map.of("site", entry.site(), "cost", Outcome.spell(entry))));
            return;
        }
        if (ranked.size() > MOST_CANDIDATES) {
            drawing.note("Thinned to the " + MOST_CANDIDATES + " best of " + ranked.size() + " candidates.");
        }
        drawing.put(
                "candidates",
                ranked.stream()
                        .limit(MOST_CANDIDATES)
                        .map(entry -> Map.of(
                                "id",
                                name(entry),
                                "site",
                                entry.site(),
                                "band",
                                bands.indexOf(entry),
                                "cost",
                                Outcome.spell(entry)))
                        .toList());
    }

    Optional<Table> table() {
        long rows = grid
                ? ranked.stream()
                        .limit(MOST_GRID_ROWS)
                        .filter(entry -> Outcome.of(entry) == Outcome.PRICED)
                        .count()
                : Math.min(ranked.size(), MOST_CANDIDATES);
        if (rows == 0) {
            return Optional.empty();
        }
        return Optional.of(new Table(
                grid ? "Cheapest sites" : "Candidates",
                rows < ranked.size()
                        ? "The " + rows + " best of " + ranked.size() + " sites."
                        : Words.count(rows, "site") + " in all.",
                List.of(
                        new Table.Column("Rank", true),
                        new Table.Column("Site", false),
                        new Table.Column("Cost", true)),
                IntStream.range(0, (int) rows).mapToObj(this::row).toList()));
    }

    private List<Table.Cell> row(int index) {
        CostMap.Entry entry = ranked.get(index);
        return List.of(
                new Table.Cell(Outcome.of(entry) == Outcome.PRICED ? Integer.toString(index + 1) : "–", index + 1),
                Table.Cell.of(name(entry)),
                new Table.Cell(Outcome.spell(entry), entry.cost().orElse(Double.MAX_VALUE)));
    }
}
