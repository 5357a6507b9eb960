package org.invloc.api.network;

import java.util.List;
import java.util.Optional;
import org.invloc.api.Candidates;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.Nouns;
import org.invloc.api.OpeningCosts;
import org.invloc.api.Point;
import org.invloc.api.Values;
import org.invloc.api.spi.Objective;
import org.invloc.api.spi.Recasting;
import org.invloc.api.spi.SubproblemSolver;

/**
 * Lets the opening costs of a network change in place of its weights. The sites stand where the clients stood, with their
 * opening costs as weights, so every cost, price, bound, kept total, share and budget applies to them as it is. It works
 * for each objective that reads {@link OpeningCosts}. Immutable and thread-safe.
 *
 * <pre>{@code
 * Clients sites = VariedOpeningCosts.sitesOf(towns.with(depots).with(OpeningCosts.of(rents)));
 * Result result = solver.solve(sites, depots.select(List.of("A", "C")));   // Its weights are the new rents.
 * }</pre>
 */
public final class VariedOpeningCosts implements Recasting {
    private static final Adapter ADAPTER = new Adapter() {
        @Override
        public Objective<?> objective(Objective<?> chosen) {
            return new OpeningCostObjective(chosen);
        }

        @Override
        public SubproblemSolver<?> subproblem(SubproblemSolver<?> chosen) {
            return new OpeningCostSearch(chosen);
        }
    };

    private final Clients network;

    private VariedOpeningCosts(Clients network) {
        this.network = network;
    }

    /**
     * Returns the candidates of a network as clients, in their order. Each weighs its opening cost, which may change without
     * bound down to zero, at a price of 1. {@link Clients#toBuilder} sets other prices and bounds.
     *
     * @param network clients with {@link Candidates} and {@link OpeningCosts}
     * @throws InvalidInputException if they lack either
     */
    public static Clients sitesOf(Clients network) {
        Optional<Values> costs = network.attachment(OpeningCosts.class).map(OpeningCosts::costs);
        Candidates candidates = network.attachment(Candidates.class)
                .filter(sites -> costs.isPresent())
                .orElseThrow(() -> new InvalidInputException(
                        "There are no opening costs to vary. Give candidate sites, and their `opening-cost`."));
        List<Point> places = candidates.places();
        Clients.Builder sites = places.isEmpty()
                ? Clients.builder(candidates.ids().size())
                : Clients.builder(
                        Values.generate(places.size(), site -> places.get(site).x()),
                        Values.generate(places.size(), site -> places.get(site).y()));
        return sites.ids(candidates.ids()::get)
                .weights(costs.orElseThrow())
                .geographic(network.isGeographic())
                .referenceSystem(network.referenceSystem().orElse(null))
                .build()
                .with(new VariedOpeningCosts(network));
    }

    @Override
    public Clients original() {
        return network;
    }

    @Override
    public Adapter adapter() {
        return ADAPTER;
    }

    @Override
    public Optional<Nouns> nouns() {
        return Optional.of(Nouns.OPENING_COSTS);
    }

    @Override
    public String description() {
        return "opening costs that vary";
    }
}
