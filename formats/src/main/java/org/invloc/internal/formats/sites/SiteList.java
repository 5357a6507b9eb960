package org.invloc.internal.formats.sites;

import static org.invloc.internal.formats.io.FileMessages.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Warning;
import org.invloc.formats.source.NamedInput;
import org.invloc.internal.api.UniqueIds;
import org.invloc.internal.formats.header.ReadOptions;
import org.jspecify.annotations.Nullable;

/**
 * The candidate sites of one file or several.
 *
 * @param places in the clients' coordinates, or empty unless every site has one
 */
public record SiteList(List<String> ids, List<Point> places, List<Warning> warnings) {
    private record Site(String id, @Nullable Point place, NamedInput file) {
        boolean mayStandAt(@Nullable Point other) {
            return place == null || other == null || SiteFile.isSamePlace(place, other);
        }
    }

    /**
     * Joins the files in their order. A site that an earlier file has is left out, but one file may use an id twice.
     *
     * @param hasMatrix whether distances come from a matrix, so that the places serve only for maps
     */
    public static SiteList read(List<NamedInput> files, ReadOptions options, Clients clients, boolean hasMatrix) {
        List<Site> sites = new ArrayList<>();
        List<Warning> warnings = new ArrayList<>();
        String system = clients.referenceSystem().orElse(null);
        for (NamedInput input : files) {
            Map<String, List<Site>> earlier = new HashMap<>();
            sites.forEach(site ->
                    earlier.computeIfAbsent(site.id, id -> new ArrayList<>()).add(site));
            SiteFile file = SiteFile.read(input, options, clients, system, hasMatrix);
            system = system == null ? file.referenceSystem() : system;
            for (int row = 0; row < file.size(); row++) {
                Site site = new Site(file.id(row), file.place(row), input);
                List<Site> namesakes = earlier.getOrDefault(site.id, List.of());
                if (namesakes.isEmpty()) {
                    sites.add(site);
                } else if (namesakes.stream().noneMatch(namesake -> namesake.mayStandAt(site.place))) {
                    Site other = namesakes.get(0);
                    throw file.messages()
                            .error("the site " + quote(site.id) + " stands at " + site.place + ", but at " + other.place
                                    + " in " + other.file + ". Give each site an id of its own, or one place.");
                }
            }
            warnings.addAll(file.messages().warnings());
        }
        List<Point> places =
                sites.stream().map(Site::place).filter(Objects::nonNull).toList();
        return new SiteList(
                sites.stream().map(Site::id).toList(), places.size() == sites.size() ? places : List.of(), warnings);
    }

    /** Returns the ids, where each that is shared has its row's number after it. */
    public List<String> distinctIds() {
        return UniqueIds.of(ids.size(), ids::get);
    }
}
