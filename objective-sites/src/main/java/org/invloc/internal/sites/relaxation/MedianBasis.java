package org.invloc.internal.sites.relaxation;

import java.util.Arrays;

/**
 * A basis of the {@link MedianSimplex}: a square system that gives the y of the basic sites.
 *
 * <p>Row 0 says that all y sum to the size of the largest set. Where sets may be smaller, one more site, on no client's
 * list, takes up the vacancies. Each further row belongs to a tight client, and says that the y at the front of its list
 * meet its demand, which is 1. Where existing sites must be kept, one more client demands that many of them. Every site
 * that is not basic has its y at a bound.
 */
final class MedianBasis {
    static final int NONE = -1;

    private static final double RESIDUAL_ROUNDING = 1e-12;

    final CostLists lists;
    final BorderedInverse inverse;

    /** How far each site is open. */
    final double[] y;

    /** For a tight client, the length of its list's front: the sites that cost less than its multiplier. */
    final int[] front;

    final int[] clientOfRow;
    final int[] rowOfClient;
    final int[] siteOfColumn;
    final int[] columnOfSite;

    /** The site that stands for the vacancies, or {@code NONE}. */
    final int vacancies;

    /** The client that demands the existing sites, or {@code NONE}. */
    final int keeper;

    private final SiteStates states;
    private final int[] places;
    private final double[] residuals;

    MedianBasis(CostLists problem, SiteStates states) {
        this.states = states;
        inverse = new BorderedInverse();
        Quota quota = problem.quota();
        keeper = quota.leastKept() > 0 ? problem.clients() : NONE;
        vacancies = quota.fewest() < quota.most() ? problem.siteCount() : NONE;
        lists = keeper == NONE ? problem : problem.withClientOf(quota.existingSites(), Double.POSITIVE_INFINITY);
        y = new double[Math.max(lists.siteCount(), vacancies + 1)];
        int most = Math.min(lists.clients(), y.length) + 2;
        front = new int[lists.clients()];
        clientOfRow = new int[most];
        rowOfClient = new int[lists.clients()];
        siteOfColumn = new int[most];
        columnOfSite = new int[y.length];
        places = new int[most];
        residuals = new double[most];
    }

    /** Copies a basis for lists that may have a further client. It is of use only until the original changes. */
    MedianBasis(MedianBasis other, CostLists lists) {
        this.lists = lists;
        states = other.states;
        keeper = other.keeper;
        vacancies = other.vacancies;
        inverse = other.inverse.copy();
        y = other.y.clone();
        int most = other.places.length + 1;
        front = Arrays.copyOf(other.front, lists.clients());
        clientOfRow = Arrays.copyOf(other.clientOfRow, most);
        rowOfClient = Arrays.copyOf(other.rowOfClient, lists.clients());
        Arrays.fill(rowOfClient, other.rowOfClient.length, rowOfClient.length, NONE);
        siteOfColumn = Arrays.copyOf(other.siteOfColumn, most);
        columnOfSite = other.columnOfSite.clone();
        places = new int[most];
        residuals = new double[most];
    }

    int size() {
        return inverse.size();
    }

    double demand(int client) {
        return client == keeper ? lists.quota().leastKept() : 1;
    }

    boolean isFree(int site) {
        return site == vacancies || states.isFree(site);
    }

    /** Returns the least y of the site. */
    double lower(int site) {
        return site != vacancies && states.isOpen(site) ? 1 : 0;
    }

    /** Returns the greatest y of the site. */
    double upper(int site) {
        if (site == vacancies) {
            return lists.quota().most() - lists.quota().fewest();
        }
        return states.isFree(site) ? 1 : lower(site);
    }

    /** Starts again with one basic site and no tight client. */
    void reset(int site) {
        Arrays.fill(rowOfClient, NONE);
        Arrays.fill(columnOfSite, NONE);
        inverse.reset();
        siteOfColumn[0] = site;
        columnOfSite[site] = 0;
    }

    /** Tells whether a site is basic or open, so that the system changes if it joins or leaves a front. */
    boolean carries(int site) {
        return columnOfSite[site] != NONE || y[site] != 0;
    }

    /** Returns how the rows' multipliers must move as a client's rises. The next call overwrites the array. */
    double[] directionOf(int client, int frontLength) {
        int[] sites = lists.sites(client);
        int count = 0;
        for (int k = 0; k < frontLength; k++) {
            if (columnOfSite[sites[k]] != NONE) {
                places[count++] = columnOfSite[sites[k]];
            }
        }
        return inverse.draftRow(places, count);
    }

    /** Makes a client tight. Returns the column of its row's slack, which must leave next. */
    int addClient(int client, int frontLength) {
        int last = size();
        directionOf(client, frontLength);
        inverse.appendDraft();
        front[client] = frontLength;
        clientOfRow[last] = client;
        rowOfClient[client] = last;
        siteOfColumn[last] = NONE;
        return last;
    }

    /** Puts a site in the place of a column. */
    void exchange(int column, int site) {
        places[0] = 0;
        int count = 1;
        for (int client : site == vacancies ? new int[0] : lists.columns().clients(site)) {
            if (rowOfClient[client] != NONE && isInFront(client, site)) {
                places[count++] = rowOfClient[client];
            }
        }
        inverse.replaceColumn(column, places, count);
        release(column);
        siteOfColumn[column] = site;
        columnOfSite[site] = column;
    }

    private boolean isInFront(int client, int site) {
        int[] sites = lists.sites(client);
        int k = front[client] - 1;
        while (k >= 0 && sites[k] != site) {
            k--;
        }
        return k >= 0;
    }

    /** Drops a column together with a tight client's row. */
    void drop(int column, int row) {
        places[0] = row;
        inverse.replaceColumn(column, places, 1);
        inverse.remove(column, row);
        int last = size();
        release(column);
        siteOfColumn[column] = siteOfColumn[last];
        if (column != last && siteOfColumn[column] != NONE) {
            columnOfSite[siteOfColumn[column]] = column;
        }
        int client = clientOfRow[row];
        clientOfRow[row] = clientOfRow[last];
        rowOfClient[clientOfRow[row]] = row;
        rowOfClient[client] = NONE;
    }

    /** Corrects the basic y by what the rows miss, so that rounding does not pile up. Returns the largest miss. */
    double correct() {
        int count = 0;
        double largest = 0;
        for (int row = 0; row < size(); row++) {
            double residual =
                    row == 0 ? lists.quota().most() - total() : demand(clientOfRow[row]) - cover(clientOfRow[row]);
            if (!(Math.abs(residual) <= RESIDUAL_ROUNDING)) {
                places[count] = row;
                residuals[count++] = residual;
                largest = Math.max(largest, Math.abs(residual));
            }
        }
        for (int column = 0; column < size() && count > 0; column++) {
            double[] entries = inverse.row(column);
            double change = 0;
            for (int k = 0; k < count; k++) {
                change += entries[places[k]] * residuals[k];
            }
            y[siteOfColumn[column]] += change;
        }
        return largest;
    }

    private double total() {
        double sum = 0;
        for (double share : y) {
            sum += share;
        }
        return sum;
    }

    private double cover(int client) {
        int[] sites = lists.sites(client);
        double sum = 0;
        for (int k = front[client] - 1; k >= 0; k--) {
            sum += y[sites[k]];
        }
        return sum;
    }

    private void release(int column) {
        if (siteOfColumn[column] != NONE) {
            columnOfSite[siteOfColumn[column]] = NONE;
        }
    }
}
