package org.invloc.internal.document.answers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.invloc.api.CostMap;
import org.invloc.api.Status;
import org.invloc.document.AnswerContext;
import org.invloc.internal.document.content.Document;
import org.invloc.internal.document.content.Drawing;
import org.invloc.internal.document.content.Figure;
import org.invloc.internal.document.content.Headline;
import org.invloc.internal.document.content.Room;
import org.invloc.internal.document.content.Table;
import org.invloc.internal.document.facts.Proof;
import org.invloc.internal.document.facts.Today;
import org.invloc.internal.document.layers.ClientLayer;
import org.invloc.internal.document.layers.CostLayer;
import org.invloc.internal.document.layers.CostOutcome;
import org.invloc.internal.document.layers.SiteLayer;
import org.invloc.internal.document.words.Amounts;
import org.invloc.internal.document.words.CostMeasure;
import org.invloc.internal.document.words.Goal;
import org.invloc.internal.document.words.Names;
import org.invloc.internal.document.words.SiteNames;
import org.invloc.internal.document.words.SmallPrint;

/** A map of costs: its sites, cheapest first. */
public final class CostMapDocument implements Document {
    private static final int MOST_CANDIDATES = 500;

    private final CostMap map;
    private final AnswerContext context;
    private final SiteNames names;
    private final Goal goal;
    private final CostMeasure measure;
    private final List<CostMap.Entry> ranked;
    private final boolean grid;
    private final int free;

    public CostMapDocument(CostMap map, AnswerContext context) {
        this.map = map;
        this.context = context;
        names = new SiteNames(context.clients());
        goal = new Goal("it", "site", map.provenance().within());
        measure = CostMeasure.of(map.provenance(), context);
        ranked = map.ranked();
        grid = map.gridSize().isPresent();
        free = map.tiedAtNoCost();
    }

    /** The ranking is proved only if every site is, since an unfinished one may turn out cheaper. */
    @Override
    public Headline headline() {
        Status status = Proof.weakest(ranked.stream().map(CostMap.Entry::status).toList());
        boolean settled = status == Status.OPTIMAL || status == Status.INFEASIBLE;
        String finding = cheapest()
                .map(entry -> (hasWinner() ? winner(entry, settled) : atNoCost(entry)) + Proof.ending(status))
                .orElseGet(() -> noWinner(settled));
        return Headline.of(
                status, "Of " + Amounts.count(ranked.size(), grid ? "grid site" : "candidate") + ", " + finding);
    }

    /** A share lets a whole region in for nothing, and a site that happens to lie in it has won no contest. */
    private boolean hasWinner() {
        return free == 0 || (free == 1 && goal.within() == 0);
    }

    private String atNoCost(CostMap.Entry first) {
        return free == 1
                ? "1 is " + goal.state() + " at no cost: " + name(first)
                : Amounts.full(free) + " tie: each is " + goal.state() + " at no cost";
    }

    private String name(CostMap.Entry entry) {
        return grid ? names.brief(entry.site()) : Names.quoted(entry.id());
    }

    private String winner(CostMap.Entry entry, boolean settled) {
        return name(entry) + " is the cheapest"
                + (settled ? ": " : " found: ") + goal.making() + " "
                + Proof.takes(measure, entry.cost().orElseThrow(), entry.status());
    }

    private String noWinner(boolean settled) {
        if (CostOutcome.ALL_ZERO.countIn(map) > 0) {
            return "none " + (settled ? "has" : "was found with") + " a cheaper way to become " + goal.state()
                    + " than dropping every weight to zero.";
        }
        return settled ? "none can be " + goal.made() + "." : "none was solved within the limit.";
    }

    /** Returns the cheapest site that keeps some weight. */
    private Optional<CostMap.Entry> cheapest() {
        return ranked.stream().findFirst().filter(CostOutcome.PRICED::holdsFor);
    }

    @Override
    public List<Figure> figures() {
        List<Figure> figures = new ArrayList<>();
        Today.in(context).ifPresent(today -> figures.addAll(today.figures(context.clients(), names)));
        for (CostOutcome outcome : CostOutcome.values()) {
            int count = outcome.countIn(map);
            if (count > 0) {
                String label = outcome == CostOutcome.PRICED ? "Can be " + goal.made() : outcome.label();
                figures.add(new Figure(label, Amounts.part(count, ranked.size(), "site"), ""));
            }
        }
        return figures;
    }

    /** Of a grid it lists only sites that have a cost, and a page has all the candidates of its map. */
    @Override
    public List<Table> tables(Room room) {
        int rows = grid
                ? Math.min(room.rows(), CostOutcome.PRICED.countIn(map))
                : Math.min(room == Room.FULL ? MOST_CANDIDATES : room.rows(), ranked.size());
        if (rows == 0) {
            return List.of();
        }
        Table.Builder<Integer> table = Table.of(
                        grid ? "Sites by cost" : "Candidates",
                        IntStream.range(0, rows).boxed().toList())
                .number(
                        "Rank",
                        i -> new Table.Cell(
                                CostOutcome.PRICED.holdsFor(ranked.get(i)) ? Amounts.full(i < free ? 1 : i + 1) : "–",
                                i + 1));
        if (!grid) {
            table.text("Site", i -> Names.of(ranked.get(i).id()));
        }
        return List.of(table.text("Place", i -> names.brief(ranked.get(i).site()))
                .number(
                        measure.label(),
                        i -> new Table.Cell(
                                CostOutcome.spell(ranked.get(i), measure),
                                ranked.get(i).cost().orElse(Double.MAX_VALUE)))
                .showing("best", ranked.size(), "site"));
    }

    @Override
    public Drawing drawing() {
        Drawing drawing = new Drawing();
        new ClientLayer(context.clients()).draw(drawing);
        CostLayer costs = new CostLayer(map, measure, drawing);
        if (grid) {
            costs.drawGrid(context.clients());
            cheapest().filter(entry -> hasWinner()).ifPresent(costs::drawCheapest);
        } else {
            costs.drawCandidates(ranked, MOST_CANDIDATES);
        }
        context.bestToday().ifPresent(new SiteLayer(context.clients(), names, drawing)::drawToday);
        return drawing;
    }

    @Override
    public String settings() {
        return SmallPrint.settings(map.provenance());
    }
}
