package org.invloc.internal.formats.alignment;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.invloc.api.DistanceMatrix;
import org.invloc.internal.api.UniqueIds;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.matrix.MatrixEnd;
import org.invloc.internal.formats.matrix.MatrixRequest;
import org.invloc.internal.formats.matrix.PairTable;
import org.invloc.internal.formats.matrix.Roster;

/** Says which end of a matrix holds the clients, and where each client and each site is. */
record Alignment(PairTable pairs, Match clients, Match sites) {
    /** The origins are the clients, unless the file shows that they cannot be. */
    static Alignment of(PairTable pairs, MatrixRequest request, FileMessages messages) {
        Alignment forward = reading(pairs, pairs.origins, pairs.destinations, request);
        Alignment turned = reading(pairs, pairs.destinations, pairs.origins, request);
        boolean isListed = request.siteRoster != null;
        if (turned.isBetterThan(forward, isListed)) {
            return turned;
        }
        if (!isListed
                && turned.clients.isComplete()
                && turned.clients.basis() == Match.Basis.PLACES
                && forward.clients.isComplete()
                && !turned.clients.isExact()) {
            throw messages.error("the destinations are the clients and other places. Say which of them are the sites"
                    + " with `sites`, in a file that has their coordinates.");
        }
        return turned.clients.isComplete() && forward.clients.isComplete() && turned.clients.isExact()
                ? forward.amongClients(turned.clients, request)
                : forward;
    }

    /** A table that leaves out most pairs stays sparse. */
    SiteMatrix matrix() {
        List<String> siteIds = sites.roster().ids();
        int count = clients.roster().size();
        boolean isSparse = pairs.shape() == PairTable.Shape.LONG
                && ((long) count * siteIds.size() > DistanceMatrix.MOST_PAIRS
                        || pairs.countAbsent() > (long) pairs.origins.size() * pairs.destinations.size() / 2);
        if (isSparse) {
            return new SiteMatrix(siteIds, sparse());
        }
        return SiteMatrix.of(count, siteIds, (client, site) -> {
            double distance = pairs.get(clients.end(), clients.numbers()[client], sites.numbers()[site]);
            return Double.isFinite(distance) ? distance : PairTable.NO_WAY;
        });
    }

    private DistanceMatrix sparse() {
        int[] clientOf = clients.indices();
        int[] siteOf = sites.indices();
        DistanceMatrix.Builder builder =
                DistanceMatrix.builder(clients.roster().size(), sites.roster().size());
        pairs.forEach(clients.end(), (own, other, distance) -> {
            if (clientOf[own] >= 0 && siteOf[other] >= 0 && Double.isFinite(distance)) {
                builder.add(clientOf[own], siteOf[other], distance);
            }
        });
        return builder.build();
    }

    private static Alignment reading(PairTable pairs, MatrixEnd clientEnd, MatrixEnd siteEnd, MatrixRequest request) {
        boolean mayCountRows =
                pairs.shape() != PairTable.Shape.LONG || (clientEnd.countsFromZero() && siteEnd.countsFromZero());
        Roster listed = request.siteRoster;
        return new Alignment(
                pairs,
                Match.of(request.clientRoster, clientEnd, mayCountRows),
                listed == null ? Match.ofAll(siteEnd) : Match.of(listed, siteEnd, mayCountRows));
    }

    /** Tells whether this reading, in which the origins are the sites, is the only one that fits. */
    private boolean isBetterThan(Alignment forward, boolean isListed) {
        if (isListed && clients.isComplete() && sites.isExact()) {
            return !forward.clients.isComplete() || !forward.sites.isComplete();
        }
        if (clients.basis() == Match.Basis.ORDER) {
            return false;
        }
        boolean originsAreClients = forward.clients.spare().length == 0;
        if (!originsAreClients && clients.found() > 0 && clients.found() >= 2 * forward.clients.found()) {
            return true;
        }
        // Rows and columns have no names to go by, so the end that is exactly the clients decides.
        return !isListed
                && pairs.shape() != PairTable.Shape.LONG
                && clients.basis() == Match.Basis.IDS
                && clients.isExact()
                && !forward.clients.isExact()
                && (forward.clients.isComplete() || (originsAreClients && !startsASquare()));
    }

    /** The first rows of a table from each place to each have a diagonal of zeros. */
    private boolean startsASquare() {
        return IntStream.range(0, pairs.origins.size()).allMatch(i -> pairs.get(i, i) == 0);
    }

    /** Gives the clients' ids to destinations that have none, if their places or the diagonal show that they are the clients. */
    private Alignment amongClients(Match own, MatrixRequest request) {
        int[] numbers = own.numbers();
        boolean areClients = own.basis() == Match.Basis.PLACES
                || (own.basis() == Match.Basis.ORDER
                        && IntStream.range(0, numbers.length).allMatch(i -> isNearestToItself(i, numbers)));
        Roster listed = request.siteRoster;
        if (!areClients || (listed != null && sites.basis() != Match.Basis.ORDER && sites.isComplete())) {
            return this;
        }
        List<String> clientIds = UniqueIds.of(numbers.length, own::id);
        Roster roster = listed != null ? listed : new Roster("site", clientIds, List.of());
        MatrixEnd byId = new MatrixEnd(request);
        clientIds.forEach(byId::add);
        int[] namesakes = roster.ids().stream().mapToInt(byId::numberOf).toArray();
        if (byId.size() < numbers.length || Arrays.stream(namesakes).anyMatch(client -> client < 0)) {
            return this;
        }
        int[] found = Arrays.stream(namesakes).map(client -> numbers[client]).toArray();
        return new Alignment(pairs, clients, new Match(roster, own.end(), own.basis(), found));
    }

    private boolean isNearestToItself(int client, int[] destinations) {
        int origin = clients.numbers()[client];
        double own = pairs.get(origin, destinations[client]);
        return Arrays.stream(destinations).allMatch(other -> Math.abs(pairs.get(origin, other)) >= own);
    }
}
