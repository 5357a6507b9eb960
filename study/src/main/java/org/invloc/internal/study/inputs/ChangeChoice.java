package org.invloc.internal.study.inputs;

import static org.invloc.internal.study.inputs.StudyOptions.COST_DECREASE;
import static org.invloc.internal.study.inputs.StudyOptions.COST_INCREASE;
import static org.invloc.internal.study.inputs.StudyOptions.KEEP_TOTAL_BY;
import static org.invloc.internal.study.inputs.StudyOptions.MAX_DECREASE;
import static org.invloc.internal.study.inputs.StudyOptions.MAX_INCREASE;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.invloc.api.Clients;
import org.invloc.api.Option;
import org.invloc.api.Options;
import org.invloc.api.Values;
import org.invloc.api.network.VariedOpeningCosts;
import org.invloc.formats.CandidateFile;
import org.invloc.formats.CandidateReader;
import org.invloc.formats.SiteColumn;

/** The prices, bounds and groups of what changes: the clients' weights, or the sites' opening costs. */
record ChangeChoice(Options options) {
    /** An option that gives one value for all, in place of a column. */
    private record PriceOrBound(Option<Amount> option, SiteColumn column, BiConsumer<Clients.Builder, Values> setter) {}

    private static final List<PriceOrBound> ALL = List.of(
            new PriceOrBound(COST_INCREASE, SiteColumn.COST_INCREASE, Clients.Builder::costIncrease),
            new PriceOrBound(COST_DECREASE, SiteColumn.COST_DECREASE, Clients.Builder::costDecrease),
            new PriceOrBound(MAX_INCREASE, SiteColumn.MAX_INCREASE, Clients.Builder::maxIncrease),
            new PriceOrBound(MAX_DECREASE, SiteColumn.MAX_DECREASE, Clients.Builder::maxDecrease));

    /** Asks for the sites' columns that no option replaces. */
    void askFor(CandidateReader.Builder reader) {
        ALL.stream().filter(each -> !options.has(each.option)).forEach(each -> reader.read(each.column));
        options.find(KEEP_TOTAL_BY).ifPresent(reader::groupBy);
    }

    /** Returns the clients with the options' prices and bounds, in place of their own. */
    Clients applyTo(Clients clients) {
        return ALL.stream().anyMatch(each -> options.has(each.option))
                ? priced(clients, column -> Optional.empty())
                : clients;
    }

    /** Returns a network's sites in the place of its clients, with the prices and bounds of the options or their files. */
    Clients sitesOf(Clients network, CandidateFile file) {
        return priced(VariedOpeningCosts.sitesOf(network), file::column);
    }

    private Clients priced(Clients varied, Function<SiteColumn, Optional<Values>> columns) {
        Clients.Builder builder = varied.toBuilder();
        for (PriceOrBound each : ALL) {
            options.find(each.option)
                    .map(amount -> amount.of(varied))
                    .or(() -> columns.apply(each.column))
                    .ifPresent(values -> each.setter.accept(builder, values));
        }
        return builder.build();
    }
}
