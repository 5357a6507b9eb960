package org.invloc.internal.document.layers;

import java.util.List;
import java.util.Map;
import org.invloc.api.Status;
import org.invloc.internal.document.content.Drawing;
import org.invloc.internal.document.content.Headline;
import org.invloc.internal.document.content.Table;

/** Puts a chart of one amount against another into a drawing. */
public final class CurveLayer {
    /** What the numbers of an axis are. */
    public enum Scale {
        AMOUNT,
        SHARE,
        COUNT
    }

    /**
     * An axis.
     *
     * @param name what it measures
     * @param scale what its numbers are
     * @param falls whether it runs from its largest value down to zero
     * @param zero what zero is called
     */
    public record Axis(String name, Scale scale, boolean falls, String zero) {
        private Map<String, Object> describe() {
            return Map.of(
                    "name",
                    name,
                    "unit",
                    scale == Scale.SHARE ? "%" : "",
                    "step",
                    scale == Scale.COUNT ? 1 : 0,
                    "inverse",
                    falls,
                    "zero",
                    zero);
        }

        private double position(double value) {
            return scale == Scale.SHARE ? 100 * value : value;
        }
    }

    /**
     * A dot.
     *
     * @param label names it in a tooltip
     * @param x where it lies
     * @param y its height, as its table shows it
     * @param status at a limit, the height is a bound; an infeasible dot has none
     */
    public record Dot(String label, double x, Table.Cell y, Status status) {}

    private CurveLayer() {}

    public static void draw(Drawing.Curve words, Axis x, Axis y, List<Dot> dots, Drawing drawing) {
        List<Map<String, Object>> described = dots.stream()
                .filter(dot -> Double.isFinite(dot.x()))
                .map(dot -> Map.<String, Object>of(
                        "label", dot.label(),
                        "point",
                                List.of(
                                        x.position(dot.x()),
                                        dot.status() == Status.INFEASIBLE
                                                ? 0
                                                : y.position(dot.y().key())),
                        "text", dot.y().text(),
                        "status", dot.status().id(),
                        "badge", Headline.badgeOf(dot.status())))
                .toList();
        drawing.putCurve(words, Map.of("x", x.describe(), "y", y.describe(), "dots", described));
    }
}
