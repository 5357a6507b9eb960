package org.invloc.internal.formats.sites;

import static org.invloc.internal.formats.io.FileMessages.quote;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.api.Warning;
import org.invloc.formats.source.NamedInput;
import org.invloc.internal.api.UniqueIds;
import org.invloc.internal.formats.header.ReadOptions;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.io.Sightings;
import org.jspecify.annotations.Nullable;

/** The candidate sites of one file or several, and which of them exist today. */
public final class SiteList {
    private final List<ListedSite> sites;
    private final List<Warning> warnings;

    private SiteList(List<ListedSite> sites, List<Warning> warnings) {
        this.sites = sites;
        this.warnings = warnings;
    }

    /**
     * Joins the files in their order, and then that of the existing sites. A site that an earlier file has is listed
     * once, but one file may use an id twice.
     *
     * @param hasMatrix whether distances come from a matrix, so that the places serve only for maps
     * @param seen is told what was seen of each file
     */
    public static SiteList read(
            List<NamedInput> files,
            @Nullable NamedInput existing,
            @Nullable String existingSheet,
            ReadOptions options,
            Clients clients,
            boolean hasMatrix,
            Consumer<Sightings> seen) {
        List<NamedInput> inputs =
                Stream.concat(files.stream(), Stream.ofNullable(existing)).toList();
        List<ListedSite> sites = new ArrayList<>();
        List<Warning> warnings = new ArrayList<>();
        String system = clients.referenceSystem().orElse(null);
        Map<String, Boolean> hasSheets = new LinkedHashMap<>();
        for (int k = 0; k < inputs.size(); k++) {
            boolean exists = k == files.size();
            ReadOptions own =
                    exists ? options.withSheet(existingSheet).with(ReadOptions.Switch.EXISTING, true) : options;
            SiteFile file = SiteFile.read(inputs.get(k), own, clients, system, hasMatrix, seen);
            if (own.sheet() != null) {
                hasSheets.merge(own.sheetOption(), file.hasSheets(), Boolean::logicalOr);
            }
            system = system == null ? file.referenceSystem() : system;
            Map<String, List<Integer>> earlier = numbersByKey(sites, UnaryOperator.identity());
            for (int row = 0; row < file.table().size(); row++) {
                ListedSite site = new ListedSite(
                        file.table().id(row), file.place(row), List.of(new ListedSite.SiteRow(file, row)), exists);
                List<Integer> namesakes = earlier.getOrDefault(site.id(), List.of());
                if (namesakes.isEmpty()) {
                    sites.add(site);
                } else if (!joinNamesake(sites, namesakes, site)) {
                    ListedSite other = sites.get(namesakes.get(0));
                    throw file.error("the site " + quote(site.id()) + " stands at " + site.place() + ", but at "
                            + other.place() + " in " + other.file().input()
                            + ". Give each site an id of its own, or one place.");
                }
            }
            warnings.addAll(file.table().messages().warnings());
        }
        hasSheets.forEach((option, applies) -> {
            if (!applies) {
                warnings.add(new Warning(
                        "unused-option", "No such file has sheets or layers, so " + option + " does not apply."));
            }
        });
        return new SiteList(sites, warnings);
    }

    /**
     * Returns the sites of a matrix, among which each of these must be.
     *
     * @param key gives the same text for ids that are the same
     */
    public SiteList among(List<String> ids, UnaryOperator<String> key) {
        List<ListedSite> all = new ArrayList<>();
        ids.forEach(id -> all.add(new ListedSite(id, null, List.of(), false)));
        Map<String, List<Integer>> numbers = numbersByKey(all, key);
        for (ListedSite site : sites) {
            if (!joinNamesake(all, numbers.getOrDefault(key.apply(site.id()), List.of()), site)) {
                throw site.file()
                        .error("there are no distances to the site " + quote(site.id()) + ", only to "
                                + FileMessages.list(ids) + ". Use these ids, or add its distances.");
            }
        }
        return new SiteList(all, warnings);
    }

    /** Returns the clients' places, and then these sites. A client elsewhere gives up an id that a site has. */
    public SiteList afterPlacesOf(Clients clients) {
        Candidates places = Candidates.at(clients).build();
        List<ListedSite> all = new ArrayList<>();
        for (int client = 0; client < clients.size(); client++) {
            all.add(new ListedSite(places.ids().get(client), places.places().get(client), List.of(), false));
        }
        for (ListedSite site : sites) {
            List<Integer> namesakes = places.indexOf(site.id()).stream().boxed().toList();
            if (!joinNamesake(all, namesakes, site)) {
                all.add(site);
            }
        }
        Set<String> taken = Set.copyOf(ids());
        for (int client = 0; client < clients.size(); client++) {
            ListedSite own = all.get(client);
            if (own.rows().isEmpty() && taken.contains(own.id())) {
                all.set(client, new ListedSite(UniqueIds.numbered(own.id(), client), own.place(), List.of(), false));
            }
        }
        return new SiteList(all, warnings);
    }

    /** Refuses an existing site that is given by its id alone, unless exactly one candidate has that id. */
    public SiteList placed() {
        Map<String, List<Integer>> numbers = numbersByKey(sites, UnaryOperator.identity());
        for (ListedSite site : sites) {
            for (ListedSite.SiteRow row : site.rows()) {
                boolean isShared = numbers.getOrDefault(site.id(), List.of()).size() > 1;
                if (site.place() == null || (isShared && row.file().place(row.number()) == null)) {
                    throw row.file()
                            .error("the site " + quote(site.id()) + " has no coordinates, and "
                                    + (isShared ? "its id is used twice" : "no candidate has its id")
                                    + ". Give the sites' coordinates, or only ids that name one candidate each.");
                }
            }
        }
        return this;
    }

    public List<String> ids() {
        return sites.stream().map(ListedSite::id).toList();
    }

    /** Returns the ids, where each that is shared has its row's number after it. */
    public List<String> distinctIds() {
        return UniqueIds.of(sites.size(), site -> sites.get(site).id());
    }

    /** Returns the {@link #distinctIds} of the sites that exist. */
    public List<String> existingIds() {
        List<String> ids = distinctIds();
        return IntStream.range(0, ids.size())
                .filter(site -> sites.get(site).exists())
                .mapToObj(ids::get)
                .toList();
    }

    /** Returns the places in the clients' coordinates, or none unless every site has one. */
    public List<Point> places() {
        List<Point> places =
                sites.stream().map(ListedSite::place).filter(Objects::nonNull).toList();
        return places.size() == sites.size() ? places : List.of();
    }

    /** Returns the columns beside the ids and the places, as far as the options ask for them. */
    public JoinedColumns columns(ReadOptions options) {
        return new JoinedColumns(sites, options);
    }

    public List<Warning> warnings() {
        return warnings;
    }

    /** Joins a site with the first namesake that may stand at its place, and tells whether there is one. */
    private static boolean joinNamesake(List<ListedSite> sites, List<Integer> namesakes, ListedSite site) {
        for (int namesake : namesakes) {
            if (sites.get(namesake).mayStandAt(site.place())) {
                sites.set(namesake, sites.get(namesake).joinedWith(site));
                return true;
            }
        }
        return false;
    }

    private static Map<String, List<Integer>> numbersByKey(List<ListedSite> sites, UnaryOperator<String> key) {
        return IntStream.range(0, sites.size())
                .boxed()
                .collect(Collectors.groupingBy(site -> key.apply(sites.get(site).id())));
    }
}
