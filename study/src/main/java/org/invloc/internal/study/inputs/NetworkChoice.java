package org.invloc.internal.study.inputs;

import static org.invloc.internal.study.inputs.StudyOptions.CAPACITY;
import static org.invloc.internal.study.inputs.StudyOptions.OPENING_COST;
import static org.invloc.internal.study.inputs.StudyOptions.RATE;
import static org.invloc.internal.study.inputs.StudyOptions.SINGLE_SOURCE;

import java.util.Optional;
import org.invloc.api.Attachment;
import org.invloc.api.Capacities;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.OpeningCosts;
import org.invloc.api.Option;
import org.invloc.api.Options;
import org.invloc.api.Values;
import org.invloc.api.spi.Objective;
import org.invloc.formats.CandidateFile;
import org.invloc.formats.CandidateReader;
import org.invloc.formats.SiteColumn;

/** The opening costs and the capacities that the options and the sites' columns give. */
record NetworkChoice(Options options) {
    /** Says which columns to read. Without its option, each is looked for under its own name. */
    void askFor(CandidateReader.Builder reader) {
        askFor(reader, OPENING_COST, SiteColumn.OPENING_COST);
        askFor(reader, CAPACITY, SiteColumn.CAPACITY);
    }

    private void askFor(CandidateReader.Builder reader, Option<SiteFigure> option, SiteColumn column) {
        if (!options.has(option)) {
            reader.read(column);
        } else if (options.get(option) instanceof SiteFigure.Named named) {
            reader.read(column, named.column());
        }
    }

    /** Returns the clients with whichever of the two there are. */
    Clients attachTo(Clients clients, CandidateFile sites, Objective<?> objective) {
        Clients network = clients;
        Optional<Values> costs = figures(sites, OPENING_COST, SiteColumn.OPENING_COST);
        if (costs.isPresent()) {
            if (!options.has(OPENING_COST) && !options.has(RATE)) {
                throw new InvalidInputException("The sites have a column of opening costs, but it is not known what"
                        + " transport costs beside them. Give `rate R`, the money for a unit of weight over a unit of"
                        + " distance, or leave them out with `opening-cost none`.");
            }
            network = with(network, new OpeningCosts(costs.get(), options.get(RATE)), OPENING_COST, objective);
        } else if (options.has(RATE)) {
            refuseWithout(RATE, OPENING_COST, "weighs transport against opening costs");
        }
        Optional<Values> limits = figures(sites, CAPACITY, SiteColumn.CAPACITY);
        if (limits.isPresent()) {
            network = with(network, new Capacities(limits.get(), options.get(SINGLE_SOURCE)), CAPACITY, objective);
        } else if (options.get(SINGLE_SOURCE)) {
            refuseWithout(SINGLE_SOURCE, CAPACITY, "keeps a client whole under capacities");
        }
        return network;
    }

    private Optional<Values> figures(CandidateFile sites, Option<SiteFigure> option, SiteColumn column) {
        return options.find(option).orElse(null) instanceof SiteFigure.Same same
                ? Optional.of(Values.filled(sites.candidates().ids().size(), same.number()))
                : sites.column(column);
    }

    private Clients with(Clients clients, Attachment figures, Option<SiteFigure> option, Objective<?> objective) {
        // The solver would refuse them too, but cannot know that leaving out an option does not leave them out.
        if (!options.hasOwn(option) && !objective.reads(figures)) {
            throw new InvalidInputException("The sites have " + figures.description() + ", which the objective \""
                    + objective.id() + "\" does not read. Give `" + option.key() + " none`, or another `objective`.");
        }
        return clients.with(figures);
    }

    /** A typed "none" also switches off what a configuration says about those figures. */
    private void refuseWithout(Option<?> idle, Option<SiteFigure> needed, String purpose) {
        if (options.hasOwn(idle) || !options.hasOwn(needed)) {
            throw new InvalidInputException(idle + " " + purpose + ", and there are none. Leave it out, or give "
                    + needed + " a number or a column.");
        }
    }
}
