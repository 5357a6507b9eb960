package org.invloc.internal.dual.decimal;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static org.invloc.internal.dual.decimal.Decimals.DIGITS;
import static org.invloc.internal.dual.decimal.Decimals.addMultiple;
import static org.invloc.internal.dual.decimal.Decimals.dot;
import static org.invloc.internal.dual.decimal.Decimals.vector;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.internal.dual.program.DualBound;
import org.invloc.internal.dual.program.GroupedProgram;
import org.invloc.internal.dual.program.MasterProgram;
import org.invloc.internal.dual.program.ProgramAnswer;
import org.invloc.internal.dual.program.ProgramRow;

/**
 * Minimises a quadratic cost where doubles cannot. Newton's method squares the rows' entries, so beside a distance of
 * 10⁹ those of ordinary size are lost, though they decide the answer wherever the huge ones cancel.
 *
 * <p>This is Newton's method on the dual with an active set, in long decimals, on {@link SoftRow soft rows} and with an
 * exact line search. It needs weights that satisfy the rows, and so never meets an infeasible program. A step takes
 * O(k²n) operations, each some hundred times slower than on doubles.
 */
public final class DecimalNewton {
    /** With more coefficients a solve could take minutes. */
    private static final double MOST_COEFFICIENTS = 2e6;

    /** An active row that misses by this share of its size holds. */
    private static final double SETTLED = 1e-160;

    /** Another row joins once it misses by this share, which is far above what the active rows still miss. */
    private static final double BROKEN = 1e-40;

    private final MasterProgram program;
    private final Response[] responses;
    private final BigDecimal[] today;
    private final List<SoftRow> rows = new ArrayList<>();
    private final BigDecimal[] multipliers;
    private final BigDecimal[] rewards;

    /** Rising, so that the groups come first, whose elimination fills in nothing. */
    private final TreeSet<Integer> active = new TreeSet<>();

    private DecimalNewton(MasterProgram program, ProgramAnswer.Optimum start) {
        this.program = program;
        Clients clients = program.clients();
        int size = clients.size();
        responses =
                IntStream.range(0, size).mapToObj(i -> Response.of(clients, i)).toArray(Response[]::new);
        today = vector(size, i -> BigDecimal.valueOf(clients.weight(i)));
        BigDecimal[] allowed = vector(
                size,
                i -> BigDecimal.valueOf(start.weights().get(i))
                        .subtract(today[i])
                        .min(responses[i].most())
                        .max(responses[i].least()));
        multipliers = vector(
                program.rows().size(),
                r -> BigDecimal.valueOf(start.multipliers().get(r)));
        rewards = vector(size, i -> ZERO);
        for (int r = 0; r < multipliers.length; r++) {
            program.deadline().check();
            ProgramRow row = program.row(r);
            double rowSize = row.balance(clients.weights()).size()
                    + row.balance(start.weights()).size();
            rows.add(SoftRow.of(row, rowSize > 0 ? rowSize : 1, today, allowed, responses));
            addMultiple(rewards, multipliers[r], rows.get(r).coefficients());
            if (row.sign() == 0 || multipliers[r].signum() != 0) {
                active.add(r);
            }
        }
    }

    /** Returns the cheapest weights, unless the program is too large. The start's weights must satisfy the rows. */
    public static Optional<ProgramAnswer.Optimum> improve(GroupedProgram program, ProgramAnswer.Optimum start) {
        if ((double) start.multipliers().size() * program.size() > MOST_COEFFICIENTS) {
            return Optional.empty();
        }
        return new DecimalNewton(program.withGroupsAsRows(), start).solve();
    }

    private Optional<ProgramAnswer.Optimum> solve() {
        for (int left = 200 + 50 * rows.size(); left > 0; left--) {
            BigDecimal[] changes = vector(rewards.length, i -> responses[i].change(rewards[i]));
            if (active.stream().allMatch(r -> Math.abs(miss(r, changes)) <= SETTLED)) {
                int broken = mostBroken(changes);
                if (broken < 0) {
                    return Optional.of(optimum()).filter(found -> program.holdsUnder(found.weights()));
                }
                active.add(broken);
            }
            moveAlong(newtonDirection(changes));
        }
        return Optional.empty();
    }

    /** Returns the dual function's slope in a row's multiplier. */
    private BigDecimal shortfall(int row, BigDecimal[] changes) {
        program.deadline().check();
        return rows.get(row).lackAt(multipliers[row]).subtract(dot(rows.get(row).coefficients(), changes));
    }

    private double miss(int row, BigDecimal[] changes) {
        return shortfall(row, changes)
                .divide(rows.get(row).size(), MathContext.DECIMAL32)
                .doubleValue();
    }

    private int mostBroken(BigDecimal[] changes) {
        int found = -1;
        double worst = BROKEN;
        for (int r = 0; r < rows.size(); r++) {
            double breach = active.contains(r) ? 0 : rows.get(r).sign() * miss(r, changes);
            if (breach > worst) {
                worst = breach;
                found = r;
            }
        }
        return found;
    }

    /** Returns a change for every multiplier, which is zero unless its row is active. */
    private BigDecimal[] newtonDirection(BigDecimal[] changes) {
        List<Integer> chosen = List.copyOf(active);
        BigDecimal[] sensitivities = vector(rewards.length, i -> responses[i].sensitivity(rewards[i]));
        BigDecimal[][] system = new BigDecimal[chosen.size()][chosen.size() + 1];
        for (int a = 0; a < system.length; a++) {
            SoftRow row = rows.get(chosen.get(a));
            BigDecimal[] weighted = vector(rewards.length, i -> row.coefficients()[i].multiply(sensitivities[i]));
            for (int b = 0; b <= a; b++) {
                system[a][b] = dot(weighted, rows.get(chosen.get(b)).coefficients());
                system[b][a] = system[a][b];
            }
            system[a][a] = system[a][a].add(row.give());
            system[a][system.length] = shortfall(chosen.get(a), changes);
        }
        BigDecimal[] steps = Decimals.solve(system, program.deadline());
        return vector(rows.size(), r -> active.contains(r) ? steps[chosen.indexOf(r)] : ZERO);
    }

    /** Moves to the dual's greatest value along a direction, or until a multiplier reaches zero and its row leaves. */
    private void moveAlong(BigDecimal[] direction) {
        BigDecimal[] rates = vector(rewards.length, i -> ZERO);
        active.forEach(r -> addMultiple(rates, direction[r], rows.get(r).coefficients()));
        BigDecimal step = root(kinksAlong(rates), at -> slope(direction, rates, at));
        int leaving = -1;
        for (int r : active) {
            if (rows.get(r).sign() * direction[r].signum() < 0) {
                BigDecimal toZero = multipliers[r].negate().divide(direction[r], DIGITS);
                if (toZero.compareTo(step) <= 0) {
                    step = toZero;
                    leaving = r;
                }
            }
        }
        addMultiple(multipliers, step, direction);
        addMultiple(rewards, step, rates);
        if (active.remove(leaving)) {
            multipliers[leaving] = ZERO;
        }
    }

    private BigDecimal slope(BigDecimal[] direction, BigDecimal[] rates, BigDecimal step) {
        program.deadline().check();
        BigDecimal[] lacks =
                vector(rows.size(), r -> rows.get(r).lackAt(multipliers[r].add(step.multiply(direction[r]))));
        BigDecimal[] changes =
                vector(rates.length, i -> responses[i].change(rewards[i].add(step.multiply(rates[i]), DIGITS)));
        return dot(direction, lacks).subtract(dot(rates, changes));
    }

    /** Returns zero, one, and the steps at which some client's reward passes a kink, rising. */
    private List<BigDecimal> kinksAlong(BigDecimal[] rates) {
        TreeSet<BigDecimal> steps = new TreeSet<>(List.of(ZERO, ONE));
        for (int i = 0; i < rates.length; i++) {
            for (BigDecimal kink : responses[i].kinks()) {
                BigDecimal distance = kink.subtract(rewards[i], DIGITS);
                if (distance.signum() * rates[i].signum() > 0) {
                    steps.add(distance.divide(rates[i], DIGITS));
                }
            }
        }
        steps.add(steps.last().add(steps.last()));
        return List.copyOf(steps);
    }

    /** Finds the root of a falling function that is linear between these places, and beyond the last but one. */
    private static BigDecimal root(List<BigDecimal> places, UnaryOperator<BigDecimal> function) {
        int low = 0;
        int high = places.size() - 1;
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (function.apply(places.get(middle)).signum() > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        BigDecimal atLow = function.apply(places.get(low));
        BigDecimal fall = atLow.subtract(function.apply(places.get(high)));
        BigDecimal width = places.get(high).subtract(places.get(low));
        return fall.signum() <= 0
                ? places.get(low)
                : places.get(low).add(width.multiply(atLow).divide(fall, DIGITS), DIGITS);
    }

    private ProgramAnswer.Optimum optimum() {
        Clients clients = program.clients();
        Values weights = Values.generate(today.length, i -> {
            double weight = today[i].add(responses[i].finalChange(rewards[i])).doubleValue();
            return Math.max(clients.lowest(i), Math.min(clients.highest(i), weight));
        });
        return new ProgramAnswer.Optimum(
                weights,
                Values.generate(multipliers.length, r -> program.row(r).admit(multipliers[r].doubleValue())),
                new DualBound(ChangeCost.QUADRATIC.total(clients, weights), 0, 0));
    }
}
