package org.invloc.internal.document.layers;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Site;
import org.invloc.api.SiteSet;
import org.invloc.internal.api.Selection;
import org.invloc.internal.document.content.Drawing;
import org.invloc.internal.document.words.Amounts;
import org.invloc.internal.document.words.Names;

/** Puts the candidates into a drawing, and those among them that a set has and the one that it is compared with. */
final class SiteSetLayer {
    /** Of each kind. With the most clients and the longest names, a page still fits its size. */
    private static final int MOST_DRAWN = 500;

    private SiteSetLayer() {}

    static void draw(
            Clients clients,
            String label,
            SiteSet target,
            String todayLabel,
            Optional<Site> compared,
            Drawing drawing) {
        Candidates candidates = target.candidates();
        if (candidates.places().isEmpty()) {
            drawing.note("The candidate sites have no coordinates, so the map lacks them.");
            return;
        }
        int[] today = compared.orElse(null) instanceof SiteSet best ? best.indices() : new int[0];
        Set<Point> vacant = placesWithoutClient(candidates, clients);
        int[] others = IntStream.range(0, candidates.ids().size())
                .filter(site -> !target.contains(site) && Arrays.binarySearch(today, site) < 0)
                .filter(site -> vacant.contains(candidates.places().get(site)))
                .toArray();
        if (others.length > MOST_DRAWN) {
            drawing.note(
                    "Thinned to " + MOST_DRAWN + " of the " + Amounts.count(others.length, "other candidate") + ".");
        }
        if (target.size() > MOST_DRAWN) {
            drawing.note("Of each set, only the first " + MOST_DRAWN + " sites are drawn.");
        }
        IntStream sampled = Selection.evenly(others.length, MOST_DRAWN).stream().mapToInt(k -> others[k]);
        drawing.put(
                "sets",
                Map.of(
                        "label",
                        label,
                        "todayLabel",
                        todayLabel,
                        "target",
                        describe(Arrays.stream(target.indices()), candidates),
                        "today",
                        describe(Arrays.stream(today), candidates),
                        "others",
                        describe(sampled, candidates)));
    }

    /** A candidate at a client's own place would only hide that client. */
    private static Set<Point> placesWithoutClient(Candidates candidates, Clients clients) {
        Set<Point> places = new HashSet<>(candidates.places());
        if (clients.hasPlaces()) {
            IntStream.range(0, clients.size()).mapToObj(clients::point).forEach(places::remove);
        }
        return places;
    }

    private static List<Map<String, Object>> describe(IntStream sites, Candidates candidates) {
        return sites.limit(MOST_DRAWN)
                .mapToObj(site -> {
                    String id = candidates.ids().get(site);
                    Map<String, Object> fields = Drawing.fieldsFor(id);
                    fields.putAll(Map.of(
                            "id", Names.of(id), "place", candidates.places().get(site)));
                    return fields;
                })
                .toList();
    }
}
