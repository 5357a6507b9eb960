package org.invloc.internal.core.loop;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.invloc.api.LinearRow;
import org.invloc.api.Method;
import org.invloc.api.Point;
import org.invloc.api.Row;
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
    /** A forecast that is still off after so many corrections is left to the rounds. */
    private static final int MOST_REHEARSALS = 3;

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
        private final Map<Row, Site> rivalOfRow = new LinkedHashMap<>();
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

        /**
         * Corrects the first forecast before any round. It misses by the chance of which clients change, so a round
         * on it would seldom be the last, and checking that round's cost and measuring its rival would be wasted.
         */
        void rehearse(CheckedMaster master, OptimalityCheck check) {
            if (forecaster == null || !subproblem.canEstimate() || !decisive.isEmpty()) {
                return;
            }
            Optional<Point> guess = forecaster.forShare(share);
            Values weights = subproblem.problem().clients().weights();
            for (int tries = 0; guess.isPresent(); tries++) {
                Point site = guess.get();
                List<Row> rows = note(check.rowsMissedAgainst(site, weights), site);
                if (rows.isEmpty()) {
                    return;
                }
                untried.remove(site);
                master.add(rows);
                Optional<Values> answer = tries < MOST_REHEARSALS ? master.preview() : Optional.empty();
                if (answer.isEmpty()) {
                    return;
                }
                weights = answer.get();
                guess = subproblem
                        .estimateFrom(site, weights)
                        .filter(best -> !forecaster.isCloseEnough(share, site, best))
                        .flatMap(best -> forecaster.next(share, bindingRivals(master.objectiveProof()), best));
            }
        }

        /** Returns the rows of remembered rivals that the weights miss. Each rival gives its rows once. */
        List<Row> recall(OptimalityCheck check, Values weights) {
            List<Row> rows = new ArrayList<>();
            for (Iterator<Site> sites = untried.iterator(); sites.hasNext(); ) {
                Site site = sites.next();
                if (rows.addAll(note(check.rowsMissedAgainst(site, weights), site))) {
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
            List<Row> rows = new ArrayList<>(
                    note(challenge.violatedRows(), challenge.rival().site()));
            if (expected != null) {
                rows.addAll(note(check.rowsMissedAgainst(expected, weights), expected));
            }
            return rows;
        }

        /** Remembers the rivals in the last proof, or all if there is none. One forecast stands for a tight cluster. */
        void keep(Map<Row, Double> proof) {
            Map<Site, Double> binding = bindingRivals(proof);
            if (forecaster != null && forecaster.isOneCluster(binding.keySet())) {
                decisive.clear();
            } else {
                decisive.addAll(proof.isEmpty() ? rivalOfRow.values() : binding.keySet());
            }
        }

        private List<Row> note(List<Row> rows, Site rival) {
            // A rival's rows are looked up by identity, and only linear ones have multipliers.
            for (Row row : rows) {
                if (row instanceof LinearRow) {
                    rivalOfRow.put(row, rival);
                }
            }
            return rows;
        }

        private Map<Site, Double> bindingRivals(Map<Row, Double> proof) {
            Map<Site, Double> rivals = new LinkedHashMap<>();
            proof.forEach((row, multiplier) -> {
                Site rival = rivalOfRow.get(row);
                if (rival != null) {
                    rivals.merge(rival, Math.abs(multiplier), Double::sum);
                }
            });
            return rivals;
        }
    }
}
