package org.invloc.internal.document.layers;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.Line;
import org.invloc.api.Location;
import org.invloc.api.Point;
import org.invloc.api.Provenance;
import org.invloc.api.Site;
import org.invloc.api.SiteSet;
import org.invloc.api.spi.Parameter;
import org.invloc.api.spi.Parameters;
import org.invloc.internal.document.content.Drawing;
import org.invloc.internal.document.facts.Today;
import org.invloc.internal.document.words.Amounts;
import org.invloc.internal.document.words.Names;
import org.invloc.internal.document.words.SiteNames;

/** Puts the target, today's best site and the radius around them into a drawing. */
public final class SiteLayer {
    private static final Parameter RADIUS = Parameter.required("radius", "the radius to draw");
    private static final Pattern LP_NORM = Pattern.compile("l([0-9]*\\.?[0-9]+)");

    private final Clients clients;
    private final SiteNames names;
    private final Drawing drawing;

    public SiteLayer(Clients clients, SiteNames names, Drawing drawing) {
        this.clients = clients;
        this.names = names;
        this.drawing = drawing;
    }

    static boolean isDrawable(Site site) {
        return site instanceof Point || site instanceof Line;
    }

    /** Draws all that concerns a target of any kind. */
    public void drawTarget(Site target, Optional<Today> today, Provenance provenance) {
        if (target instanceof SiteSet set) {
            SiteSetLayer.draw(
                    clients,
                    "Target",
                    set,
                    "Best set today",
                    today.map(known -> known.best().site()),
                    drawing);
        } else {
            drawSite("target", target, names.full(target));
            today.map(Today::best).ifPresent(this::drawToday);
        }
        drawRadius(provenance);
    }

    /** Draws a target, and any rival that wins in its worst case. */
    public void drawRival(Site target, Optional<Site> rival, Provenance provenance) {
        if (target instanceof SiteSet set) {
            SiteSetLayer.draw(clients, "Target", set, "Best set in the worst case", rival, drawing);
        } else {
            drawSite("target", target, names.full(target));
            rival.ifPresent(site -> drawSite("today", site, names.brief(site)));
            drawing.put("todayLabel", "Best site in the worst case");
        }
        drawRadius(provenance);
    }

    /** Draws a best site or set that is the answer itself. */
    public void drawBest(Location best) {
        if (best.site() instanceof SiteSet set) {
            SiteSetLayer.draw(
                    clients,
                    "Best set",
                    set,
                    "Today’s network",
                    Optional.of(set.candidates().existing()),
                    drawing);
            drawRadius(best.provenance());
        } else {
            drawToday(best);
        }
    }

    /** Draws the sites that there are to choose from, and those that are open today. */
    public void drawCandidates() {
        clients.attachment(Candidates.class)
                .ifPresent(candidates -> SiteSetLayer.draw(
                        clients,
                        "",
                        candidates.select(List.of()),
                        "Today’s network",
                        Optional.of(candidates.existing()),
                        drawing));
    }

    public void drawToday(Location best) {
        drawSite("today", best.site(), names.brief(best.site()));
    }

    private void drawSite(String name, Site site, String spelled) {
        if (isDrawable(site)) {
            drawing.put(
                    name,
                    Map.of(
                            "site",
                            site,
                            "text",
                            spelled,
                            "name",
                            names.clientAt(site).orElse("")));
        } else {
            drawing.note("The map draws only points and lines, so it lacks " + spelled + ".");
        }
    }

    /** Describes the ball that a covering site serves, or the rim of a circle. */
    private void drawRadius(Provenance provenance) {
        if (clients.attachments().stream()
                .anyMatch(extra -> extra.distanceName().isPresent())) {
            return; // Distances from a table give a radius no shape.
        }
        String objective = provenance.providers().getOrDefault("objective", "");
        boolean covering = List.of("covering", "max-cover", "set-cover").contains(objective);
        if (!provenance.parameters().containsKey(RADIUS.key()) || !(covering || objective.equals("circle"))) {
            return;
        }
        double radius = Parameters.of(provenance.parameters()).number(RADIUS);
        String norm = provenance.providers().getOrDefault("norm", "l2");
        Optional<Map<String, Object>> ball = ball(norm, radius);
        if (ball.isEmpty()) {
            drawing.note("The radius is not drawn, since its shape under the norm " + Names.of(norm)
                    + " is not known here.");
            return;
        }
        String label = (covering ? "Covered within " : "Circle of radius ")
                + Amounts.full(radius)
                + Amounts.distanceUnit(clients, provenance);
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
