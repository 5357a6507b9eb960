package org.invloc.internal.formats.matrix;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.invloc.internal.formats.io.FileMessages;
import org.jspecify.annotations.Nullable;

/** Tells from the ids which end of a table is the client, and puts its pairs in the order of the clients and sites. */
final class IdAlignment {
    private static final int IDS_NAMED = 5;

    /** One way to read the table, with the number that each client and site has at its end, or -1. */
    private final class Orientation {
        final MatrixIds clientEnd;
        final MatrixIds siteEnd;
        final int[] clients;
        final int[] sites;

        Orientation(MatrixIds clientEnd, MatrixIds siteEnd) {
            this.clientEnd = clientEnd;
            this.siteEnd = siteEnd;
            clients = clientEnd.find(clientIds);
            sites = siteEnd.find(siteIds(siteEnd));
        }

        long missing() {
            return IntStream.concat(Arrays.stream(clients), Arrays.stream(sites))
                    .filter(number -> number < 0)
                    .count();
        }

        boolean hasSpareClients() {
            return clientEnd.size() > clients.length;
        }
    }

    private final PairTable pairs;
    private final List<String> clientIds;
    private final @Nullable List<String> givenSites;
    private final FileMessages messages;

    IdAlignment(PairTable pairs, MatrixRequest request, FileMessages messages) {
        this.pairs = pairs;
        this.messages = messages;
        clientIds = request.clientIds();
        givenSites = request.siteIds();
    }

    SiteMatrix matrix() {
        if (pairs.origins().size() == 0 || pairs.destinations().size() == 0) {
            throw MatrixHead.noDistances(messages);
        }
        requireDistinct(clientIds, "clients");
        if (givenSites != null) {
            requireDistinct(givenSites, "sites");
        }
        Orientation forward = new Orientation(pairs.origins(), pairs.destinations());
        Orientation turned = new Orientation(pairs.destinations(), pairs.origins());
        // Where both files count from 1, the clients may be found among the ids of either end.
        boolean isTurned = turned.missing() < forward.missing()
                || (turned.missing() == 0 && forward.hasSpareClients() && !turned.hasSpareClients());
        Orientation chosen = isTurned ? turned : forward;
        List<String> siteIds = siteIds(chosen.siteEnd);
        requireAll("client", clientIds, chosen.clients, chosen.clientEnd);
        requireAll("site", siteIds, chosen.sites, chosen.siteEnd);
        warnOfSpare("client", chosen.clients, chosen.clientEnd);
        warnOfSpare("site", chosen.sites, chosen.siteEnd);
        int[] clients = chosen.clients;
        int[] sites = chosen.sites;
        return SiteMatrix.of(
                clients.length,
                siteIds,
                (i, j) -> isTurned ? pairs.get(sites[j], clients[i]) : pairs.get(clients[i], sites[j]));
    }

    private List<String> siteIds(MatrixIds siteEnd) {
        return givenSites != null ? givenSites : siteEnd.all();
    }

    private void requireDistinct(List<String> ids, String noun) {
        Set<String> seen = new HashSet<>();
        for (String id : ids) {
            if (!seen.add(MatrixIds.key(id))) {
                throw messages.error("two " + noun + " have the id " + FileMessages.quote(id) + ", so the matrix cannot"
                        + " tell them apart. Give each its own, or choose other ids with `column id=NAME`.");
            }
        }
    }

    private void requireAll(String noun, List<String> ids, int[] numbers, MatrixIds end) {
        List<String> missing = IntStream.range(0, numbers.length)
                .filter(i -> numbers[i] < 0)
                .mapToObj(ids::get)
                .toList();
        if (missing.isEmpty()) {
            return;
        }
        String remedy = end.lookAlike(missing.get(0))
                .map(id -> "It has " + FileMessages.quote(id) + ", but ids must be spelled alike. Spreadsheets change"
                        + " those that look like numbers, so keep them as text.")
                .orElse(
                        2 * missing.size() > ids.size()
                                ? "It has " + some(pairs.origins().all()) + " at one end, and "
                                        + some(pairs.destinations().all())
                                        + " at the other. Choose the column of such ids with `column id=NAME`."
                                : "Add the distances, or remove the " + noun + ".");
        throw messages.error("the matrix never mentions the " + noun + (missing.size() > 1 ? "s " : " ") + some(missing)
                + ". " + remedy);
    }

    private void warnOfSpare(String noun, int[] used, MatrixIds end) {
        BitSet spare = new BitSet();
        spare.set(0, end.size());
        Arrays.stream(used).forEach(spare::clear);
        if (!spare.isEmpty()) {
            messages.warn(
                    "unknown-" + noun + "s",
                    "",
                    "no " + noun + " has the id "
                            + some(spare.stream().mapToObj(end::get).toList())
                            + ", so those distances were left unused.");
        }
    }

    private static String some(List<String> ids) {
        return FileMessages.list(ids, IDS_NAMED);
    }
}
