package org.invloc.core;

import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import org.invloc.api.Box;
import org.invloc.api.Clients;
import org.invloc.api.CostMap;
import org.invloc.api.Groups;
import org.invloc.api.InvalidInputException;
import org.invloc.api.LinearRow;
import org.invloc.internal.core.planning.AllowedWeights;
import org.invloc.internal.core.planning.Settings;
import org.invloc.internal.core.questions.CostMapper;
import org.invloc.internal.core.questions.SiteGrid;
import org.invloc.internal.core.wiring.Wiring;

/** Many targets for one set of clients. Immutable. */
public final class MapRequest {
    private static final int LARGEST_GRID = 1000;

    private final AllowedWeights allowed;
    private final Clients sites;
    private final boolean grid;
    private final UnaryOperator<Settings> goal;
    private final IntConsumer listener;

    private MapRequest(
            AllowedWeights allowed, Clients sites, boolean grid, UnaryOperator<Settings> goal, IntConsumer listener) {
        this.allowed = allowed;
        this.sites = sites;
        this.grid = grid;
        this.goal = goal;
        this.listener = listener;
    }

    private MapRequest(Clients clients, Clients sites, boolean grid) {
        this(AllowedWeights.of(clients), sites, grid, UnaryOperator.identity(), done -> {});
    }

    /** Asks about the centres of N × N equal cells over the clients, less light outliers, for N from 2 to 1000. */
    public static MapRequest grid(Clients clients, int size) {
        return new MapRequest(clients, SiteGrid.over(clients, checked(size)), true);
    }

    /** Asks about such a grid over a box. On the globe, a {@code minX} above {@code maxX} crosses the antimeridian. */
    public static MapRequest grid(Clients clients, int size, Box extent) {
        return new MapRequest(clients, SiteGrid.over(extent, clients.isGeographic(), checked(size)), true);
    }

    private static int checked(int size) {
        if (size < 2 || size > LARGEST_GRID) {
            throw new InvalidInputException(
                    "The grid has " + size + " sites a side. Give from 2 to " + LARGEST_GRID + ".");
        }
        return size;
    }

    /** Asks about candidates, of which only the places and ids are read. */
    public static MapRequest sites(Clients clients, Clients candidates) {
        if (clients.isGeographic() != candidates.isGeographic()) {
            throw new InvalidInputException("The " + (clients.isGeographic() ? "clients" : "sites")
                    + " have latitudes and longitudes, but the " + (clients.isGeographic() ? "sites" : "clients")
                    + " have x and y. Give both in the same kind of coordinates.");
        }
        return new MapRequest(clients, candidates, false);
    }

    /** Returns this request with rows that the new weights must also satisfy. */
    public MapRequest withRows(List<LinearRow> rows) {
        return new MapRequest(allowed.withRows(rows), sites, grid, goal, listener);
    }

    /** Returns this request with groups of clients, each of which keeps its total weight. */
    public MapRequest withGroups(Groups groups) {
        return new MapRequest(allowed.withGroups(groups), sites, grid, goal, listener);
    }

    /** Returns this request with a {@linkplain InverseSolver.Builder#within share}, in place of any share or budget. */
    public MapRequest withShare(double share) {
        return new MapRequest(allowed, sites, grid, settings -> settings.withShare(share), listener);
    }

    /** Returns this request with a listener for the number of sites done. Several threads call it. */
    public MapRequest withListener(IntConsumer listener) {
        return new MapRequest(allowed, sites, grid, goal, listener);
    }

    /** Returns the number of targets. */
    public int size() {
        return sites.size();
    }

    /** Returns a summary for logs, whose form may change. */
    @Override
    public String toString() {
        return "map of " + size() + " sites for " + allowed.clients();
    }

    CostMap answer(Wiring wiring) {
        return new CostMapper(wiring.with(goal), allowed).map(sites, grid, listener);
    }
}
