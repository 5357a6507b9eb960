package org.invloc.internal.dual.program;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.invloc.api.Clients;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.api.proof.RayCheck;
import org.invloc.internal.api.proof.Tolerances;

/** What a master must solve: the clients give the prices and bounds, and the list of rows grows between solves. */
public record MasterProgram(Clients clients, List<ProgramRow> rows, Deadline deadline) {
    /** A row that misses by this share of its size holds. */
    public static final double HOLDS = 1e-12;

    /** A sum that is this share of the terms that cancelled in it is zero. */
    public static final double CANCELLED = Tolerances.RAY_CANCELLATION;

    /** A row that misses by this share of its size is beyond what rounding or easing could explain. */
    public static final double BEYOND_DOUBT = 1e-9;

    public int size() {
        return clients.size();
    }

    public ProgramRow row(int index) {
        return rows.get(index);
    }

    /** Returns a program over other clients, with no rows yet. */
    public MasterProgram over(Clients others) {
        return new MasterProgram(others, new ArrayList<>(), deadline);
    }

    /** Writes the rewards of as many clients as fit, from the first given on. */
    public void computeRewards(Values multipliers, int first, double[] rewards) {
        deadline.check();
        Arrays.fill(rewards, 0);
        for (int r = 0; r < multipliers.size(); r++) {
            if (multipliers.get(r) != 0) {
                row(r).addTo(first, multipliers.get(r), rewards);
            }
        }
    }

    /** Adds the rewards of some clients to their places in an array of all. */
    public void addRewards(Values multipliers, int from, int to, double[] rewards) {
        for (int r = 0; r < multipliers.size(); r++) {
            double multiplier = multipliers.get(r);
            Values coefficients = row(r).coefficients();
            for (int i = multiplier == 0 ? to : from; i < to; i++) {
                rewards[i] += multiplier * coefficients.get(i);
            }
        }
    }

    /** Returns how many rows are equations. */
    public int equations() {
        int equations = 0;
        for (ProgramRow row : rows) {
            equations += row.sign() == 0 ? 1 : 0;
        }
        return equations;
    }

    /** Tells whether these weights satisfy every row. */
    public boolean holdsUnder(Values weights) {
        for (ProgramRow row : rows) {
            deadline.check();
            ProgramRow.Balance balance = row.balance(weights);
            if (!(row.breach(balance.shortfall()) <= HOLDS * balance.size())) {
                return false;
            }
        }
        return true;
    }

    /** Tells whether a ray combines the rows into one that all weights within the bounds clearly miss. */
    public boolean isRefutedBy(Values ray) {
        double[] combined = new double[size()];
        double[] sizes = new double[size()];
        RayCheck check = new RayCheck();
        for (int r = 0; r < ray.size(); r++) {
            deadline.check();
            row(r).addTo(0, ray.get(r), combined, ray.get(r), sizes);
            check.addConstant(ray.get(r) * row(r).constant());
            double ofClientsLeftOut = row(r).constantSize() - Math.abs(row(r).constant());
            check.addVariable(0, Math.abs(ray.get(r) * ofClientsLeftOut), 1, 1);
        }
        for (int i = 0; i < combined.length; i++) {
            check.addVariable(combined[i], sizes[i], clients.lowest(i), clients.highest(i));
        }
        return check.holdsBy(BEYOND_DOUBT);
    }
}
