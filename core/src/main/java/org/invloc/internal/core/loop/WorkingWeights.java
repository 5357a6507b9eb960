package org.invloc.internal.core.loop;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.invloc.api.LinearRow;
import org.invloc.api.Method;
import org.invloc.api.Row;
import org.invloc.api.RowOrigin;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Gap;
import org.invloc.internal.api.proof.Tolerances;
import org.invloc.internal.core.checks.Challenge;
import org.invloc.internal.core.checks.CheckedMaster;
import org.invloc.internal.core.checks.OptimalityCheck;
import org.invloc.internal.core.checks.Proposal;
import org.invloc.internal.core.planning.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Finds weights that are proved to work, while the loop, whose weights work only in its last round, is still under way.
 *
 * <p>It runs the loop on the side, with each rival's row tightened by a margin. Those weights cost a little more, and the
 * multipliers tell how much. But they leave room for the rivals that are not known yet, so they need few rounds, and no
 * rival ties with the target to make the proof hard.
 */
final class WorkingWeights {
    /** Weights for a solve that may be stopped aim to cost no more than this share above the bound. */
    private static final Gap ROUGH = new Gap(0.05);

    /** A solve is worth such weights once it has taken so long, or one part in so many of its time. */
    private static final Duration PATIENCE = Duration.ofSeconds(15);

    private static final int PARTS_OF_THE_TIME = 20;

    /** The bound is taken to have as far to go as it has come in so many rounds. */
    private static final int SETTLING_ROUNDS = 3;

    private static final double WIDEST_MARGIN = 0.1;

    /**
     * What the loop on the side works with.
     *
     * @param masters opens a master with the side rows
     * @param shared opens a check on the solve's own forward problem
     * @param apart opens one on a forward problem of its own, so that the clock cannot change the solve's answer
     */
    record Tools(Supplier<CheckedMaster> masters, Supplier<OptimalityCheck> shared, Supplier<OptimalityCheck> apart) {}

    private final Tools tools;
    private final Gap gap;
    private final boolean provesWeights;
    private final Deadline patience;
    private final List<Double> costs = new ArrayList<>(List.of(0.0));
    private boolean hadQuickRivals;
    private @Nullable Proposal best;

    /** The share of the extra cost allowed that the margin is to use. Each further search takes half as much. */
    private double boldness = 0.5;

    WorkingWeights(Tools tools, Settings settings, Deadline deadline) {
        this.tools = tools;
        gap = settings.gap();
        provesWeights = settings.method() == Method.EXACT;
        Duration part = deadline.remaining().dividedBy(PARTS_OF_THE_TIME);
        patience = Deadline.after(part.compareTo(PATIENCE) < 0 ? part : PATIENCE);
    }

    /** Returns the cheapest that it has found. */
    Optional<Proposal> best() {
        return Optional.ofNullable(best);
    }

    /** Tells whether they are within the gap of this bound. */
    boolean areNear(double bound) {
        return best != null && gap.isMet(best.cost(), bound);
    }

    /**
     * Searches if the bound seems settled: it has hardly risen lately, or the quick rivals have run out.
     *
     * @return the rows that it met for the sake of a gap, as far as the proposal clearly misses them
     */
    List<Row> seekIfDue(Proposal proposal, CheckedMaster master, boolean hasQuickRivals) {
        costs.add(proposal.cost());
        hadQuickRivals |= hasQuickRivals;
        if (!provesWeights
                || !(proposal.sensitivity() > 0)
                || areNear(proposal.lowerBound())
                || master.objectiveProof().keySet().stream().noneMatch(WorkingWeights::canBeTightened)) {
            return List.of();
        }
        double earlier = hadQuickRivals && !hasQuickRivals
                ? proposal.cost()
                : costs.get(Math.max(0, costs.size() - 1 - SETTLING_ROUNDS));
        // A margin of this size would double the cost, if the multipliers stayed as they are.
        double doubling = proposal.cost() / proposal.sensitivity();
        if (gap.isMet(proposal.cost(), earlier)) {
            double ceiling = (1 + 2 * gap.share()) * proposal.cost();
            return seek(tools.shared().get(), master, boldness * gap.share() * doubling, ceiling).stream()
                    .filter(row -> row.violation(proposal.weights()) > Tolerances.PROVIDER_FAULT)
                    .toList();
        }
        if (best == null && ROUGH.isMet(proposal.cost(), earlier) && patience.hasPassed()) {
            seek(tools.apart().get(), master, boldness * ROUGH.share() * doubling, Double.POSITIVE_INFINITY);
        }
        return List.of();
    }

    /** Runs the tightened loop until its weights work, or cost too much. Returns the rivals' rows that it met. */
    private List<Row> seek(OptimalityCheck check, CheckedMaster known, double margin, double ceiling) {
        List<Row> met = new ArrayList<>();
        try (CheckedMaster master = tools.masters().get()) {
            master.add(check.firstRows());
            master.add(tightened(known.objectiveRows(), margin));
            Optional<Proposal> next = master.solve();
            while (next.isPresent() && isWorthChecking(next.get(), ceiling)) {
                Proposal proposal = next.get();
                Challenge challenge = check.screen(proposal.weights(), master.objectiveProof());
                if (check.confirms(proposal, challenge)) {
                    best = proposal;
                    break;
                }
                challenge.violatedRows().stream()
                        .filter(WorkingWeights::canBeTightened)
                        .forEach(met::add);
                master.add(tightened(challenge.violatedRows(), margin));
                next = master.solve();
            }
        }
        boldness /= 2;
        return met;
    }

    /** Weights that have not moved show that the master can do no better. */
    private boolean isWorthChecking(Proposal proposal, double ceiling) {
        return proposal.change() > 0 && proposal.cost() <= ceiling && (best == null || proposal.cost() < best.cost());
    }

    private static boolean canBeTightened(Row row) {
        return row instanceof LinearRow linear
                && linear.relation() == LinearRow.Relation.AT_LEAST
                && RowOrigin.rivalOf(row).isPresent();
    }

    private static List<Row> tightened(List<Row> rows, double margin) {
        return rows.stream()
                .map(row -> canBeTightened(row) ? tightened((LinearRow) row, Math.min(margin, WIDEST_MARGIN)) : row)
                .toList();
    }

    /** Asks that the row hold with a share of its size to spare, which is linear as no weight is negative. */
    private static Row tightened(LinearRow row, double margin) {
        Values given = row.coefficients();
        return LinearRow.atLeast(
                        Values.generate(given.size(), i -> given.get(i) - margin * Math.abs(given.get(i))),
                        row.constant() + margin * Math.abs(row.constant()))
                .withOrigin(row.origin().orElseThrow());
    }
}
