package org.invloc.internal.document.layers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.invloc.api.Box;
import org.invloc.api.Clients;
import org.invloc.api.CostMap;
import org.invloc.internal.api.Selection;
import org.invloc.internal.document.content.Drawing;
import org.invloc.internal.document.words.Amounts;
import org.invloc.internal.document.words.CostMeasure;
import org.invloc.internal.document.words.Names;

/** Puts a cost map into a drawing: its legend, and a grid's cells or the ranked candidates. */
public final class CostLayer {
    private static final int MOST_A_SIDE = 150;

    private final CostMap map;
    private final CostMeasure measure;
    private final CostBands bands;
    private final Drawing drawing;

    public CostLayer(CostMap map, CostMeasure measure, Drawing drawing) {
        this.map = map;
        this.measure = measure;
        this.drawing = drawing;
        bands = new CostBands(map.entries(), measure);
        drawing.put("bands", bands.legend());
    }

    public void drawCheapest(CostMap.Entry entry) {
        drawing.put("cheapest", describe(entry));
    }

    public void drawCandidates(List<CostMap.Entry> ranked, int most) {
        if (ranked.size() > most) {
            drawing.note("Thinned to the " + most + " best of " + Amounts.count(ranked.size(), "candidate") + ".");
        }
        drawing.put(
                "candidates", ranked.stream().limit(most).map(this::describe).toList());
    }

    private Map<String, Object> describe(CostMap.Entry entry) {
        Map<String, Object> fields = Drawing.fieldsFor(entry.id());
        fields.putAll(Map.of(
                "id",
                Names.of(entry.id()),
                "site",
                entry.site(),
                "band",
                bands.indexOf(entry),
                "cost",
                CostOutcome.spell(entry, measure)));
        return fields;
    }

    /** Draws a cell around each solved site. */
    public void drawGrid(Clients clients) {
        int size = map.gridSize().orElseThrow();
        List<CostMap.Entry> entries = map.entries();
        List<Integer> kept = Selection.evenly(size, MOST_A_SIDE);
        if (kept.size() < size) {
            drawing.note("Thinned to " + kept.size() + " × " + kept.size() + " of " + size + " × " + size
                    + " sites, evenly spaced. The figures and the table count all sites.");
        }
        double[] xs = kept.stream().mapToDouble(i -> entries.get(i).site().x()).toArray();
        double[] ys =
                kept.stream().mapToDouble(i -> entries.get(i * size).site().y()).toArray();
        if (clients.isGeographic()) {
            unwrapEastward(xs);
        }
        List<CostMap.Entry> cells = kept.stream()
                .flatMap(row -> kept.stream().map(column -> entries.get(row * size + column)))
                .toList();
        Box box = clients.box();
        drawing.put(
                "grid",
                Map.of(
                        "xs", Arrays.stream(xs).boxed().toList(),
                        "ys", Arrays.stream(ys).boxed().toList(),
                        "xEdges", edges(xs, box.maxX() - box.minX()),
                        "yEdges", edges(ys, box.maxY() - box.minY()),
                        "bands", cells.stream().map(bands::indexOf).toList(),
                        "costs",
                                cells.stream()
                                        .map(cell -> CostOutcome.spell(cell, measure))
                                        .toList()));
    }

    /** Lets longitudes run on past 180°, so that neighbours stay neighbours. */
    private static void unwrapEastward(double[] longitudes) {
        for (int i = 1; i < longitudes.length; i++) {
            longitudes[i] += 360 * Math.ceil((longitudes[i - 1] - longitudes[i]) / 360);
        }
    }

    /** Returns the borders halfway between centres. A lone cell has no neighbour, and spans the clients. */
    private static List<Double> edges(double[] centres, double clientSpan) {
        int last = centres.length - 1;
        List<Double> edges = new ArrayList<>();
        edges.add(centres[0] - (last == 0 ? clientSpan : centres[1] - centres[0]) / 2);
        for (int i = 0; i < last; i++) {
            edges.add((centres[i] + centres[i + 1]) / 2);
        }
        edges.add(centres[last] + (last == 0 ? clientSpan : centres[last] - centres[last - 1]) / 2);
        return edges;
    }
}
