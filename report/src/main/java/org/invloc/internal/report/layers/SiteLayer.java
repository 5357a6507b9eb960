package org.invloc.internal.report.layers;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.invloc.api.Line;
import org.invloc.api.Numbers;
import org.invloc.api.Point;
import org.invloc.api.Provenance;
import org.invloc.api.Site;
import org.invloc.api.SiteSet;
import org.invloc.api.spi.Parameter;
import org.invloc.api.spi.Parameters;
import org.invloc.internal.report.content.Drawing;
import org.invloc.internal.report.content.PageContext;
import org.invloc.internal.report.content.Phrases;

/** Puts the target, today's best site and the radius around them into a drawing. */
public final class SiteLayer {
    private static final Parameter RADIUS = Parameter.required("radius", "the radius to draw");
    private static final Pattern LP_NORM = Pattern.compile("l([0-9]*\\.?[0-9]+)");

    private SiteLayer() {}

    static boolean isDrawable(Site site) {
        return site instanceof Point || site instanceof Line;
    }

    /** Draws all that concerns a target of any kind. */
    public static void draw(PageContext context, Site target, Provenance provenance, Drawing drawing) {
        if (target instanceof SiteSet set) {
            SiteSetLayer.draw(context, set, drawing);
        } else {
            drawSite("target", target, Phrases.typed(target, context.clients()), drawing);
            drawToday(context, drawing);
        }
        // Distances from a table give a radius no shape.
        if (context.clients().attachments().stream()
                .allMatch(extra -> extra.distanceName().isEmpty())) {
            drawRadius(provenance, drawing);
        }
    }

    public static void drawToday(PageContext context, Drawing drawing) {
        context.today()
                .map(today -> today.best().site())
                .ifPresent(site -> drawSite("today", site, Phrases.found(site, context.clients()), drawing));
    }

    private static void drawSite(String name, Site site, String spelled, Drawing drawing) {
        if (isDrawable(site)) {
            drawing.put(name, Map.of("site", site, "text", spelled));
        } else {
            drawing.note("The map draws only points and lines, so it lacks " + spelled + ".");
        }
    }

    /** Describes the ball that a covering site serves, or the rim of a circle. */
    private static void drawRadius(Provenance provenance, Drawing drawing) {
        String objective = provenance.providers().getOrDefault("objective", "");
        boolean covering = objective.equals("covering") || objective.equals("max-cover");
        if (!provenance.parameters().containsKey(RADIUS.key()) || !(covering || objective.equals("circle"))) {
            return;
        }
        double radius = Parameters.of(provenance.parameters()).number(RADIUS);
        String norm = provenance.providers().getOrDefault("norm", "l2");
        Optional<Map<String, Object>> ball = ball(norm, radius);
        if (ball.isEmpty()) {
            drawing.note("The radius is not drawn, since its shape under the norm " + Phrases.name(norm)
                    + " is not known here.");
            return;
        }
        String label = (covering ? "Covered within " : "Circle of radius ")
                + Numbers.brief(radius)
                + Phrases.distanceUnit(provenance);
        drawing.put("radius", Map.of("ball", ball.get(), "filled", covering, "label", label));
    }

    private static Optional<Map<String, Object>> ball(String norm, double radius) {
        Matcher lp = LP_NORM.matcher(norm);
        if (lp.matches()) {
            return Optional.of(Map.of("exponent", lp.group(1), "reach", radius));
        }
        return switch (norm) {
            case "linf" -> Optional.of(Map.of("exponent", "Infinity", "reach", radius));
            case "squared" -> Optional.of(Map.of("exponent", "2", "reach", Math.sqrt(radius)));
            case "great-circle" -> Optional.of(Map.of("kilometres", radius));
            default -> Optional.empty();
        };
    }
}
