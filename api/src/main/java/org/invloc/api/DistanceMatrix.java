package org.invloc.api;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Distances to sites that are held as a table. Immutable and thread-safe. */
public final class DistanceMatrix implements DistancesToSites {
    private static final int MOST_PAIRS = 25_000_000;

    private final int clients;
    private final int sites;
    private final double[] byClient;
    private final int unreachablePairs;
    private final @Nullable DistanceUnit unit;
    private final @Nullable DistanceSource source;

    private DistanceMatrix(DistanceMatrix other, @Nullable DistanceUnit unit, @Nullable DistanceSource source) {
        clients = other.clients;
        sites = other.sites;
        byClient = other.byClient;
        unreachablePairs = other.unreachablePairs;
        this.unit = unit;
        this.source = source;
    }

    private DistanceMatrix(int clients, int sites, double[] byClient) {
        this.clients = clients;
        this.sites = sites;
        this.byClient = byClient;
        int unreachable = 0;
        for (int pair = 0; pair < byClient.length; pair++) {
            double distance = byClient[pair];
            if (Double.isNaN(distance) || distance == Double.POSITIVE_INFINITY) {
                byClient[pair] = Double.POSITIVE_INFINITY;
                unreachable++;
            } else if (distance < 0 || distance > Clients.LARGEST_NUMBER) {
                throw new InvalidInputException("The distance in row " + (pair / sites + 1) + ", column "
                        + (pair % sites + 1) + " of the matrix is " + Numbers.brief(distance)
                        + ". Give a number from 0 to " + Numbers.brief(Clients.LARGEST_NUMBER)
                        + ", or infinity where there is no way.");
            }
        }
        unreachablePairs = unreachable;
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
        return new DistanceMatrix(rows.length, sites, byClient);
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
        return new DistanceMatrix(clients, sites, byClient);
    }

    /**
     * Returns the length of the array that a matrix of this size needs.
     *
     * @throws InvalidInputException if that is zero, or above the limit of 25 million
     */
    public static int pairs(int clients, int sites) {
        if (clients < 1 || sites < 1) {
            throw new InvalidInputException("The matrix is empty. Give at least one client and one site.");
        }
        if ((long) clients * sites > MOST_PAIRS) {
            throw new InvalidInputException(clients + " clients and " + sites + " sites make "
                    + (long) clients * sites + " pairs, but the limit is " + MOST_PAIRS / 1_000_000
                    + " million. Give fewer candidate sites, or merge clients that are close together.");
        }
        return clients * sites;
    }

    @Override
    public int clients() {
        return clients;
    }

    @Override
    public int sites() {
        return sites;
    }

    @Override
    public double get(int client, int site) {
        return byClient[client * sites + site];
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
    public int unreachablePairs() {
        return unreachablePairs;
    }

    @Override
    public String toString() {
        return "distances from " + clients + " clients to " + sites + " sites";
    }
}
