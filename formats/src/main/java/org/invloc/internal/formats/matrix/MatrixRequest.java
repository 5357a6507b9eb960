package org.invloc.internal.formats.matrix;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.invloc.api.Clients;
import org.invloc.api.Point;
import org.invloc.internal.formats.numbers.WholeNumbers;
import org.invloc.internal.formats.sites.SiteList;
import org.jspecify.annotations.Nullable;

/** What a matrix is read for, what the user said about it, and which ids are the same. */
public final class MatrixRequest {
    public final Clients clients;
    public final Roster clientRoster;

    /** The candidates, or null if they are to be the matrix's own. */
    public final @Nullable Roster siteRoster;

    final Map<MatrixRole, String> columns;

    /** Which table of a JSON answer or which sheet to read, or null. */
    final @Nullable String table;

    private final boolean caseMatters;
    private final Set<String> knownKeys = new HashSet<>();

    public MatrixRequest(
            Clients clients, @Nullable SiteList sites, Map<MatrixRole, String> columns, @Nullable String table) {
        this.clients = clients;
        this.columns = columns;
        this.table = table;
        boolean inDegrees = clients.isGeographic() && clients.hasPlaces();
        List<String> clientIds =
                IntStream.range(0, clients.size()).mapToObj(clients::id).toList();
        List<Point> places = IntStream.range(0, inDegrees ? clients.size() : 0)
                .mapToObj(clients::point)
                .toList();
        clientRoster = new Roster("client", clientIds, places);
        siteRoster = sites == null ? null : new Roster("site", sites.ids(), inDegrees ? sites.places() : List.of());
        Set<String> known = new HashSet<>(clientIds);
        known.addAll(sites == null ? List.of() : sites.ids());
        caseMatters = known.stream().map(MatrixRequest::lowerCase).distinct().count() < known.size();
        known.forEach(id -> knownKeys.add(key(id)));
    }

    /** Returns the same text for ids that differ only in encoding, in a data frame's ".0", or in case that is idle. */
    public String key(String id) {
        String key = Normalizer.normalize(WholeNumbers.withoutPointZero(id), Normalizer.Form.NFC)
                .replace('\u00A0', ' ');
        return caseMatters ? key : lowerCase(key);
    }

    /** Tells whether a client or a listed site has this id. */
    public boolean knows(String id) {
        return knownKeys.contains(key(id));
    }

    /** Tells whether more than half of these are ids of clients or listed sites. */
    boolean knowsMost(Stream<String> ids) {
        return ids.mapToInt(id -> knows(id) ? 1 : -1).sum() > 0;
    }

    private static String lowerCase(String id) {
        return id.toLowerCase(Locale.ROOT);
    }
}
