package org.invloc.internal.core.planning;

import java.util.List;
import org.invloc.api.Groups;
import org.invloc.api.Provenance;
import org.invloc.api.Result;
import org.invloc.api.Site;
import org.invloc.api.Warning;
import org.invloc.api.spi.Distance;
import org.invloc.api.spi.Formulation;
import org.invloc.api.spi.MasterRequest;
import org.invloc.api.spi.MasterSolver;
import org.invloc.api.spi.Objective;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.SubproblemSolver;
import org.jspecify.annotations.Nullable;

/**
 * The providers chosen for one situation. The type of site is erased, so every target is checked against the objective's.
 *
 * @param setup the objective, the metric and the parameters
 * @param distance the provider of the metric
 * @param subproblem the forward solver
 * @param formulation the objective's first that the master takes
 * @param master the master
 * @param masterRequest what the master agreed to
 * @param provenance all this, for results
 * @param provenanceWithoutMaster the same for answers that need no master
 * @param warnings about the providers and settings, for every answer
 */
public record Plan(
        Setup setup,
        Distance distance,
        SubproblemSolver<Site> subproblem,
        Formulation<Site> formulation,
        MasterSolver master,
        MasterRequest masterRequest,
        Provenance provenance,
        Provenance provenanceWithoutMaster,
        List<Warning> warnings) {

    @SuppressWarnings("unchecked") // Every site that reaches it has been checked against its site type.
    static Objective<Site> objectiveOf(Setup setup) {
        return (Objective<Site>) setup.objective();
    }

    /** Returns the objective. */
    public Objective<Site> objective() {
        return objectiveOf(setup);
    }

    /** Returns the provenance of a call in which these groups, if any, keep their totals. */
    public Provenance provenance(@Nullable Groups groups) {
        return groups == null ? provenance : provenance.withTotalsKeptBy(groups.name());
    }

    /** Returns the same for an answer that needs no master. */
    public Provenance provenanceWithoutMaster(@Nullable Groups groups) {
        return groups == null ? provenanceWithoutMaster : provenanceWithoutMaster.withTotalsKeptBy(groups.name());
    }

    /** Starts a result with this plan's provenance and warnings. */
    public Result.Builder startResult(Site target, @Nullable Groups groups, double share) {
        Result.Builder result = Result.builder(target, provenance(groups)).within(share);
        warnings.forEach(result::warn);
        return result;
    }
}
