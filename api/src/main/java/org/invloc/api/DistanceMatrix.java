package org.invloc.api;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Distances to sites that are held as a table, of all pairs or only of those with a way. Immutable and thread-safe. */
public final class DistanceMatrix implements DistancesToSites {
    /** The most pairs that it holds. */
    public static final int MOST_PAIRS = 25_000_000;

    private final DistancesToSites held;
    private final long unreachablePairs;
    private final @Nullable DistanceUnit unit;
    private final @Nullable DistanceSource source;

    private DistanceMatrix(DistanceMatrix other, @Nullable DistanceUnit unit, @Nullable DistanceSource source) {
        held = other.held;
        unreachablePairs = other.unreachablePairs;
        this.unit = unit;
        this.source = source;
    }

    private DistanceMatrix(DistancesToSites held, long unreachablePairs) {
        this.held = held;
        this.unreachablePairs = unreachablePairs;
        unit = null;
        source = null;
    }

    /**
     * Copies a row for each client, with a column for each site. Infinity or NaN means that there is no way.
     *
     * @throws InvalidInputException for a negative distance, rows of different lengths, or too many pairs
     */
    public static DistanceMatrix of(double[][] rows) {
        int sites = rows.length == 0 ? 0 : rows[0].length;
        double[] byClient = new double[pairs(rows.length, sites)];
        for (int client = 0; client < rows.length; client++) {
            if (rows[client].length != sites) {
                throw new InvalidInputException("Row " + (client + 1) + " of the matrix has " + rows[client].length
                        + " distances, but the first has " + sites + ". Give one for each site.");
            }
            System.arraycopy(rows[client], 0, byClient, client * sites, sites);
        }
        return owning(rows.length, sites, byClient);
    }

    /**
     * Takes over an array that holds the rows one after another. The caller must never use it again.
     *
     * @throws InvalidInputException for a negative distance, an array of another length, or too many pairs
     */
    public static DistanceMatrix owning(int clients, int sites, double[] byClient) {
        if (byClient.length != pairs(clients, sites)) {
            throw new InvalidInputException("There are " + byClient.length + " distances for " + clients
                    + " clients and " + sites + " sites. Give one for each pair.");
        }
        int unreachable = 0;
        for (int pair = 0; pair < byClient.length; pair++) {
            if (!isWay(byClient[pair], pair / sites, pair % sites)) {
                byClient[pair] = Double.POSITIVE_INFINITY;
                unreachable++;
            }
        }
        return new DistanceMatrix(new AllPairs(sites, Values.owning(byClient)), unreachable);
    }

    /** Starts a sparse matrix. A pair that is not added has no way, takes no memory and does not count to the limit. */
    public static Builder builder(int clients, int sites) {
        requireSome(clients, sites);
        return new Builder(clients, sites);
    }

    /**
     * Returns the length of the array that a matrix of this size needs.
     *
     * @throws InvalidInputException if that is zero, or above the limit of 25 million
     */
    public static int pairs(int clients, int sites) {
        requireSome(clients, sites);
        if ((long) clients * sites > MOST_PAIRS) {
            throw new InvalidInputException(clients + " clients and " + sites + " sites make "
                    + (long) clients * sites + " pairs, but the limit is " + MOST_PAIRS / 1_000_000
                    + " million. Give fewer candidate sites, or merge clients that are close together.");
        }
        return clients * sites;
    }

    private static void requireSome(int clients, int sites) {
        if (clients < 1 || sites < 1) {
            throw new InvalidInputException("The matrix is empty. Give at least one client and one site.");
        }
    }

    /** Refuses a number that is neither a distance nor a mark for none. */
    private static boolean isWay(double distance, int client, int site) {
        if (distance < 0 || (distance > Clients.LARGEST_NUMBER && distance < Double.POSITIVE_INFINITY)) {
            throw new InvalidInputException(nameOf(client, site) + " is " + Numbers.brief(distance)
                    + ". Give a number from 0 to " + Numbers.brief(Clients.LARGEST_NUMBER)
                    + ", or infinity where there is no way.");
        }
        return Double.isFinite(distance);
    }

    static String nameOf(int client, int site) {
        return "The distance in row " + (client + 1) + ", column " + (site + 1) + " of the matrix";
    }

    @Override
    public int clients() {
        return held.clients();
    }

    @Override
    public int sites() {
        return held.sites();
    }

    @Override
    public double get(int client, int site) {
        return held.get(client, site);
    }

    @Override
    public Values fromClient(int client) {
        return held.fromClient(client);
    }

    @Override
    public NearSites near(int client, int count) {
        return held.near(client, count);
    }

    /** Returns the same numbers, said to be in this unit. */
    public DistanceMatrix withUnit(DistanceUnit unit) {
        return new DistanceMatrix(this, unit, source);
    }

    /** Returns the same numbers, said to come from this source. */
    public DistanceMatrix withSource(DistanceSource source) {
        return new DistanceMatrix(this, unit, source);
    }

    /** Returns where a provider took the numbers from, unless the user gave them. */
    public Optional<DistanceSource> source() {
        return Optional.ofNullable(source);
    }

    /** Returns what the numbers are measured in, if that is known. */
    public Optional<DistanceUnit> unit() {
        return Optional.ofNullable(unit);
    }

    /** Returns how many pairs have no way between them. */
    public long unreachablePairs() {
        return unreachablePairs;
    }

    @Override
    public String toString() {
        return "distances from " + clients() + " clients to " + sites() + " sites";
    }

    private record AllPairs(int sites, Values byClient) implements DistancesToSites {
        @Override
        public int clients() {
            return byClient.size() / sites;
        }

        @Override
        public double get(int client, int site) {
            return byClient.get(client * sites + site);
        }
    }

    /** Collects the pairs that have a way, in any order. Not thread-safe. */
    public static final class Builder {
        private final List<SparseDistances.RowBuilder> rows;
        private final int sites;
        private int pairs;

        private Builder(int clients, int sites) {
            rows = Stream.generate(SparseDistances.RowBuilder::new)
                    .limit(clients)
                    .toList();
            this.sites = sites;
        }

        /**
         * Adds the distance between a client and a site, both numbered from zero. Infinity and NaN add nothing.
         *
         * @throws InvalidInputException for a negative distance, or too many pairs
         * @throws IndexOutOfBoundsException if there is no such client or site
         */
        public Builder add(int client, int site, double distance) {
            SparseDistances.RowBuilder row = rows.get(client);
            if (isWay(distance, client, Objects.checkIndex(site, sites))) {
                if (pairs == MOST_PAIRS) {
                    throw new InvalidInputException("The matrix exceeds the limit of " + MOST_PAIRS / 1_000_000
                            + " million pairs. Leave out the long ones, or merge clients that are close together.");
                }
                row.add(site, distance);
                pairs++;
            }
            return this;
        }

        /**
         * Returns the matrix of the pairs so far.
         *
         * @throws InvalidInputException for a pair that was added twice
         */
        public DistanceMatrix build() {
            List<NearSites> lists = IntStream.range(0, rows.size())
                    .mapToObj(client -> rows.get(client).build(client))
                    .toList();
            return new DistanceMatrix(new SparseDistances(lists, sites), (long) rows.size() * sites - pairs);
        }
    }
}
