package org.invloc.internal.report.pages;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.CostMap;
import org.invloc.internal.report.content.Drawing;
import org.invloc.internal.report.content.PageTable;
import org.invloc.internal.report.content.PageTable.Cell;
import org.invloc.internal.report.content.PageTable.Column;
import org.invloc.internal.report.content.Phrases;
import org.invloc.internal.report.layers.CostBands;
import org.invloc.internal.report.layers.CostOutcome;

/** A cost map's sites, cheapest first, as markers and as a table. */
final class SiteRanking {
    private static final int MOST_CANDIDATES = 500;
    private static final int MOST_GRID_ROWS = 20;

    private final Clients clients;
    private final List<CostMap.Entry> ranked;
    private final boolean grid;

    SiteRanking(CostMap map, Clients clients) {
        this.clients = clients;
        ranked = map.ranked();
        grid = map.gridSize().isPresent();
    }

    /** Returns the cheapest site that keeps some weight. */
    Optional<CostMap.Entry> cheapest() {
        return ranked.stream().findFirst().filter(entry -> CostOutcome.of(entry) == CostOutcome.PRICED);
    }

    /** A grid's sites go by their place, candidates by their name. */
    String name(CostMap.Entry entry) {
        return grid ? Phrases.found(entry.site(), clients) : Phrases.name(entry.id());
    }

    /** Marks the candidates, or just the cheapest site of a grid. */
    void draw(CostBands bands, Drawing drawing) {
        if (grid) {
            cheapest()
                    .ifPresent(entry ->
                            drawing.put("cheapest", Map.of("site", entry.site(), "cost", CostOutcome.spell(entry))));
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
                                CostOutcome.spell(entry)))
                        .toList());
    }

    Optional<PageTable> table() {
        long rows = grid
                ? ranked.stream()
                        .limit(MOST_GRID_ROWS)
                        .filter(entry -> CostOutcome.of(entry) == CostOutcome.PRICED)
                        .count()
                : Math.min(ranked.size(), MOST_CANDIDATES);
        if (rows == 0) {
            return Optional.empty();
        }
        return Optional.of(new PageTable(
                grid ? "Cheapest sites" : "Candidates",
                PageTable.caption(rows, "best", ranked.size(), "site"),
                List.of(Column.number("Rank"), Column.text("Site"), Column.number("Cost")),
                IntStream.range(0, (int) rows).mapToObj(this::row).toList()));
    }

    private List<Cell> row(int index) {
        CostMap.Entry entry = ranked.get(index);
        return List.of(
                new Cell(CostOutcome.of(entry) == CostOutcome.PRICED ? Integer.toString(index + 1) : "–", index + 1),
                Cell.of(name(entry)),
                new Cell(CostOutcome.spell(entry), entry.cost().orElse(Double.MAX_VALUE)));
    }
}
