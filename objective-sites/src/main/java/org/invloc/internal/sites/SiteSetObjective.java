package org.invloc.internal.sites;

import java.util.List;
import org.invloc.api.Attachment;
import org.invloc.api.Candidates;
import org.invloc.api.SiteSet;
import org.invloc.api.spi.Formulation;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Scoring;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.SumObjective;
import org.invloc.api.spi.Terms;

/** A weighted sum over sets of candidate sites. There are finitely many sets, so its secant rows are exact. */
public abstract class SiteSetObjective extends SumObjective<SiteSet> {
    SiteSetObjective() {}

    abstract SiteSetScoring scoringOf(Problem problem);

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
        return scoringOf(problem);
    }

    @Override
    protected Terms<SiteSet> terms(Problem problem) {
        return scoringOf(problem);
    }

    @Override
    public List<Formulation<SiteSet>> formulations(Setup setup) {
        Formulation<SiteSet> sum = super.formulations(setup).get(0);
        return List.of(Formulation.linear((problem, target) -> {
            SiteSetScoring scoring = scoringOf(problem);
            scoring.rules.checkTarget(target);
            return new SiteSetRows(sum.open(problem, target), problem, scoring, target);
        }));
    }
}
