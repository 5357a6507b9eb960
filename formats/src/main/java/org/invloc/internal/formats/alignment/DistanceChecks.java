package org.invloc.internal.formats.alignment;

import static org.invloc.internal.formats.io.FileMessages.quote;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.DistanceMatrix;
import org.invloc.api.Numbers;
import org.invloc.internal.formats.header.ColumnNames;
import org.invloc.internal.formats.io.FileMessages;
import org.invloc.internal.formats.matrix.PairTable;
import org.invloc.internal.formats.matrix.Waypoints;
import org.jspecify.annotations.Nullable;

/** Refuses numbers that stand where distances should, but are none. */
record DistanceChecks(Alignment alignment, Clients clients, DistanceMatrix distances, FileMessages messages) {
    /** Among so many clients, a pattern in a column is no accident. */
    private static final int MANY = 5;

    /** Larger whole numbers may be meant to discourage a site. */
    private static final double LARGEST_COUNT = 99_998;

    private static final Pattern NO_SITE = Pattern.compile("lat|lon|lng|long|latitude|longitude|easting|northing"
            + "|weight|demand|pop|population|id|fid|oid|objectid|rank|count|total|grandtotal|sum|min|minimum|max"
            + "|maximum|mean|median|average|avg|nearest|from|to|origin|destination|distance");

    /** Takes whether the user listed the sites. */
    void run(boolean isListed) {
        refuseEstimates();
        refuseFarSnaps(alignment.clients());
        refuseFarSnaps(alignment.sites());
        refuseZeros();
        boolean takesEveryColumn = !isListed && alignment.pairs().shape() != PairTable.Shape.LONG;
        for (int site = 0; takesEveryColumn && site < distances.sites(); site++) {
            String doubt = doubtOf(site);
            if (doubt != null) {
                throw messages.error(quote(alignment.sites().id(site)) + " seems to be no site, since " + doubt
                        + ". Remove it, or list the sites with `sites`.");
            }
        }
    }

    private void refuseEstimates() {
        boolean isForward = alignment.clients().end() == alignment.pairs().origins;
        int[] clientOf = alignment.clients().indices();
        int[] siteOf = alignment.sites().indices();
        for (PairTable.Pair pair : alignment.pairs().estimated) {
            int client = indexIn(clientOf, isForward ? pair.origin() : pair.destination());
            int site = indexIn(siteOf, isForward ? pair.destination() : pair.origin());
            if (client >= 0 && site >= 0) {
                throw messages.error("the service found no route between " + quote(clients.id(client)) + " and "
                        + quote(alignment.sites().id(site)) + ", and estimated a straight line. Ask again without"
                        + " fallback_speed or, to accept its estimates, remove fallback_speed_cells from the answer.");
            }
        }
    }

    private static int indexIn(int[] indices, int number) {
        return number < indices.length ? indices[number] : -1;
    }

    private void refuseFarSnaps(Match match) {
        for (int i = 0; i < match.roster().size(); i++) {
            double snap = match.numbers()[i] < 0 ? 0 : match.end().waypoints.snap(match.numbers()[i]);
            if (snap > Waypoints.LONGEST_SNAP) {
                throw messages.error("the service moved the " + match.roster().noun() + " " + quote(match.id(i))
                        + " by "
                        + Numbers.brief(snap) + " m to snap it to a road, so its distances are those of another place."
                        + " Give it a place within " + Waypoints.LONGEST_SNAP + " m of a road on the service's map, and"
                        + " ask again.");
            }
        }
    }

    /** Some routers give 0 for every pair of a place that they could not connect. A table of 0 and 1 means its zeros. */
    private void refuseZeros() {
        int sites = distances.sites();
        if (IntStream.range(0, clients.size())
                .mapToObj(client -> distances.near(client, sites))
                .flatMapToDouble(row -> IntStream.range(0, row.size()).mapToDouble(row::distance))
                .noneMatch(distance -> distance > 1 && Double.isFinite(distance))) {
            return;
        }
        for (Match match : List.of(alignment.sites(), alignment.clients())) {
            boolean ofSites = match.equals(alignment.sites());
            int partners = ofSites ? clients.size() : sites;
            for (int i = 0; partners > 1 && i < match.roster().size(); i++) {
                int own = i;
                if (IntStream.range(0, partners)
                        .allMatch(other -> (ofSites ? distances.get(other, own) : distances.get(own, other)) == 0)) {
                    throw messages.error("the " + match.roster().noun() + " " + quote(match.id(i))
                            + " is at 0 from every "
                            + (ofSites ? "client" : "site") + ", as when a router cannot connect a place. Give its"
                            + " distances, or leave them empty if there is no way.");
                }
            }
        }
    }

    /** Returns what speaks against a column of a wide table being a site, or null. */
    private @Nullable String doubtOf(int site) {
        String id = alignment.sites().id(site);
        // X and Y in capitals are as likely to be sites.
        if (alignment.clients().end().numberOf(id) < 0
                && (id.equals("x")
                        || id.equals("y")
                        || NO_SITE.matcher(ColumnNames.keyWithoutUnit(id)).matches())) {
            return "that is the name of other data";
        }
        if (clients.size() < MANY) {
            return null;
        }
        if (repeats(site, clients::weight)
                || (clients.hasPlaces() && (repeats(site, clients::x) || repeats(site, clients::y)))) {
            return "it repeats the clients' weights or coordinates";
        }
        if (distances.sites() > 2 && repeats(site, client -> leastExcept(client, site))) {
            return "it repeats the least of the others";
        }
        boolean standsOut = distances.sites() > 2
                && isWhole(site)
                && forAll(client -> distances.get(client, site) <= LARGEST_COUNT)
                && IntStream.range(0, distances.sites()).noneMatch(other -> other != site && isWhole(other));
        return standsOut ? "it alone has only whole numbers" : null;
    }

    private boolean repeats(int site, IntToDoubleFunction values) {
        return forAll(client -> distances.get(client, site) == values.applyAsDouble(client));
    }

    private double leastExcept(int client, int site) {
        double own = distances.get(client, site);
        double least = Double.POSITIVE_INFINITY;
        for (int other = 0; other < distances.sites() && least >= own; other++) {
            least = other == site ? least : Math.min(least, distances.get(client, other));
        }
        return least;
    }

    private boolean isWhole(int site) {
        return repeats(site, client -> Math.rint(distances.get(client, site)));
    }

    private boolean forAll(IntPredicate test) {
        return IntStream.range(0, clients.size()).allMatch(test);
    }
}
