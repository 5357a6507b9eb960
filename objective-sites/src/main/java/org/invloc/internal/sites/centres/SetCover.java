package org.invloc.internal.sites.centres;

import java.util.List;
import org.invloc.api.Attachment;
import org.invloc.api.Candidates;
import org.invloc.api.InvalidInputException;
import org.invloc.api.OpeningCosts;
import org.invloc.api.SiteSet;
import org.invloc.api.spi.Formulation;
import org.invloc.api.spi.Objective;
import org.invloc.api.spi.Parameter;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Scoring;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.Support;

/** Minimises the number or the cost of sites that have all clients, or a share of their weight, within a radius. */
public final class SetCover implements Objective<SiteSet> {
    static final Parameter RADIUS = Parameter.required("radius", "how far a site covers");
    static final Parameter COVER = Parameter.optional("cover", "the share of the weight that must be covered", "100%");

    /** For {@link java.util.ServiceLoader}. */
    public SetCover() {}

    @Override
    public String id() {
        return "set-cover";
    }

    @Override
    public String description() {
        return "The fewest or cheapest candidate sites that have every client within a radius";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(RADIUS, COVER);
    }

    @Override
    public Class<SiteSet> siteType() {
        return SiteSet.class;
    }

    @Override
    public Support supports(Setup setup) {
        setup.parameters().positive(RADIUS);
        setup.parameters().share(COVER);
        return Support.yes();
    }

    @Override
    public boolean reads(Attachment attachment) {
        return attachment instanceof Candidates || attachment instanceof OpeningCosts;
    }

    @Override
    public Scoring<SiteSet> scoring(Problem problem) {
        return new CoverScoring(problem);
    }

    /** Every question is planned with a formulation, so this one refuses only when it is asked for rows. */
    @Override
    public List<Formulation<SiteSet>> formulations(Setup setup) {
        return List.of(Formulation.linear((problem, target) -> {
            throw new InvalidInputException("A cover scores the number or the cost of its sites, which no weight"
                    + " changes. Give `opening-cost` with `vary opening-costs`, or vary the weights under"
                    + " `objective max-cover`.");
        }));
    }
}
