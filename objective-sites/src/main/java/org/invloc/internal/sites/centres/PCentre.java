package org.invloc.internal.sites.centres;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.invloc.api.Attachment;
import org.invloc.api.Candidates;
import org.invloc.api.PeakRow;
import org.invloc.api.Row;
import org.invloc.api.SiteSet;
import org.invloc.api.spi.Formulation;
import org.invloc.api.spi.Objective;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.RivalPeakRow;
import org.invloc.api.spi.RowSource;
import org.invloc.api.spi.Scoring;
import org.invloc.api.spi.Setup;
import org.invloc.internal.sites.SiteDistances;

/** Minimises the largest weighted distance from a client to the nearest of several sites. */
public final class PCentre implements Objective<SiteSet> {
    /** For {@link java.util.ServiceLoader}. */
    public PCentre() {}

    @Override
    public String id() {
        return "p-centre";
    }

    @Override
    public List<String> aliases() {
        return List.of("p-center");
    }

    @Override
    public String description() {
        return "Several candidate sites, with the least largest weighted distance to the nearest";
    }

    @Override
    public Class<SiteSet> siteType() {
        return SiteSet.class;
    }

    @Override
    public boolean reads(Attachment attachment) {
        return attachment instanceof Candidates;
    }

    @Override
    public Scoring<SiteSet> scoring(Problem problem) {
        return new CentreScoring(new SiteDistances(problem));
    }

    @Override
    public List<Formulation<SiteSet>> formulations(Setup setup) {
        return List.of(
                new Peaks(Set.of(RivalPeakRow.class), RivalPeakRow::new), new Peaks(Set.of(PeakRow.class), row -> row));
    }

    /** The same rows, for the masters that use their common left side, or for the general ones. */
    private record Peaks(Set<Class<? extends Row>> rowKinds, Function<PeakRow, Row> form)
            implements Formulation<SiteSet> {
        @Override
        public boolean allowsShare() {
            return true;
        }

        @Override
        public RowSource<SiteSet> open(Problem problem, SiteSet target) {
            return new CentreRows(problem, target, form);
        }
    }
}
