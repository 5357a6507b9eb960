package org.invloc.internal.core.loop;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.invloc.api.Method;
import org.invloc.api.Point;
import org.invloc.api.Row;
import org.invloc.api.RowOrigin;
import org.invloc.api.Site;
import org.invloc.api.Values;
import org.invloc.api.spi.Problem;
import org.invloc.internal.core.checks.Challenge;
import org.invloc.internal.core.checks.CheckedMaster;
import org.invloc.internal.core.checks.CheckedSubproblem;
import org.invloc.internal.core.checks.OptimalityCheck;
import org.invloc.internal.core.checks.Proposal;
import org.jspecify.annotations.Nullable;

/**
 * Saves searches by remembering the rivals of one target. Any site gives a valid row for any share, so a good guess
 * shortens the loop and a bad one costs only a row. The proof still comes from the last search. Not thread-safe.
 *
 * <p>The rivals that decided the cost of one share are tried first for the next. Where sites are points, the rival
 * that will decide the cost is {@linkplain RivalForecast forecast} as well.
 */
public final class RivalMemory {
    private final CheckedSubproblem subproblem;
    private final Site target;
    private final Set<Site> decisive = new LinkedHashSet<>();
    private final @Nullable RivalForecast forecast;

    /** Starts with no rival. The paper's method gets no forecasts, since it adds one row a round. */
    public RivalMemory(CheckedSubproblem subproblem, Site target) {
        this.subproblem = subproblem;
        this.target = target;
        Problem problem = subproblem.problem();
        forecast = target instanceof Point point && problem.setup().method() == Method.EXACT
                ? new RivalForecast(point, problem.clients().isGeographic())
                : null;
    }

    Solve startAt(double share) {
        return new Solve(share);
    }

    /** The memory during the solve for one share. */
    final class Solve {
        private final double share;
        private final @Nullable RivalForecast forecaster;
        private final List<Site> untried = new ArrayList<>();
        private @Nullable Point expected;

        private Solve(double share) {
            this.share = share;
            // At a share of zero, the rivals of a smooth objective close in on the target, where tangent rows serve.
            forecaster = share > 0 ? forecast : null;
            if (forecaster != null) {
                forecaster.forShare(share).ifPresent(untried::add);
            }
            if (share > 0 || forecast == null) {
                untried.addAll(decisive);
            }
        }

        /** Returns the rows of remembered rivals that the weights miss. Each rival gives its rows once. */
        List<Row> recall(OptimalityCheck check, Values weights) {
            List<Row> rows = new ArrayList<>();
            for (Iterator<Site> sites = untried.iterator(); sites.hasNext(); ) {
                Site site = sites.next();
                if (rows.addAll(check.rowsMissedAgainst(site, weights))) {
                    sites.remove();
                }
            }
            return rows;
        }

        /** Takes note of the rival that the master's last weights brought about. */
        void learn(Proposal proposal, Map<Row, Double> multipliers, Challenge challenge) {
            expected = null;
            if (forecaster == null || !(challenge.rival().site() instanceof Point best)) {
                return;
            }
            if (!proposal.isToday()) {
                expected =
                        forecaster.next(share, bindingRivals(multipliers), best).orElse(null);
            } else if (!forecaster.hasStarted()) {
                forecaster.start(best, subproblem.gap(target, best, proposal.weights()));
                expected = forecaster.forShare(share).orElse(null);
            }
        }

        /** Returns the rows to add after a round that was not the last: the rival's, and the forecast's. */
        List<Row> rowsAfter(Challenge challenge, OptimalityCheck check, Values weights) {
            List<Row> rows = new ArrayList<>(challenge.violatedRows());
            if (expected != null) {
                rows.addAll(check.rowsMissedAgainst(expected, weights));
            }
            return rows;
        }

        /** Remembers the rivals in the last proof, or all if there is none. One forecast stands for a tight cluster. */
        void keep(CheckedMaster master) {
            Map<Row, Double> proof = master.objectiveProof();
            Map<Site, Double> binding = bindingRivals(proof);
            if (forecaster != null && forecaster.isOneCluster(binding.keySet())) {
                decisive.clear();
            } else if (proof.isEmpty()) {
                master.objectiveRows().forEach(row -> RowOrigin.rivalOf(row).ifPresent(decisive::add));
            } else {
                decisive.addAll(binding.keySet());
            }
        }

        private static Map<Site, Double> bindingRivals(Map<Row, Double> proof) {
            Map<Site, Double> rivals = new LinkedHashMap<>();
            proof.forEach((row, multiplier) ->
                    RowOrigin.rivalOf(row).ifPresent(rival -> rivals.merge(rival, Math.abs(multiplier), Double::sum)));
            return rivals;
        }
    }
}
