package org.invloc.internal.dual;

import java.util.List;
import org.invloc.api.Clients;
import org.invloc.api.ProviderException;
import org.invloc.api.Values;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a {@link DualSimplex} warm from solve to solve, and starts it afresh under perturbed costs when it stalls on
 * ties or cannot prove its answer. Whatever the perturbation, the bound is for the true costs.
 */
final class RestartingSimplex {
    /** The first leaves all positive costs alone, and is nearly always enough. */
    private static final List<Perturbation> PERTURBATIONS = List.of(
            new Perturbation(0, 1e-12),
            new Perturbation(1e-10, 1e-10),
            new Perturbation(1e-9, 1e-30),
            new Perturbation(1e-8, 1e-8));

    /** A bound that misses the cost by this share is worth another attempt. */
    private static final double LOOSE = 5e-8;

    private final Program program;
    private int perturbation;
    private @Nullable DualSimplex simplex;
    private Clients costs;

    RestartingSimplex(Program program) {
        this.program = program;
        costs = program.clients();
    }

    Outcome solve() {
        Outcome.Optimum best = null;
        for (int attempt = 0; attempt < 2 * PERTURBATIONS.size(); attempt++) {
            DualSimplex current = warmOrFresh();
            DualSimplex.End end = current.run(mostPivots(), perturbation < PERTURBATIONS.size() - 1);
            if (end == DualSimplex.End.INFEASIBLE) {
                simplex = null;
                return new Outcome.Ray(current.ray());
            }
            if (end == DualSimplex.End.OPTIMAL) {
                Certificate certificate = certify(current);
                if (certificate.bound().isWithin(LOOSE)) {
                    return certificate.optimum();
                }
                if (best == null || certificate.bound().value() > best.bound().value()) {
                    best = certificate.optimum();
                }
                current.reprice(certificate.mispriced());
            }
            // A loose bound gets one more run after repricing before the basis is given up.
            if (attempt % 2 == 1 || end == DualSimplex.End.STUCK) {
                simplex = null;
                perturbation = (perturbation + 1) % PERTURBATIONS.size();
            }
        }
        if (best == null) {
            throw new ProviderException("The master \"dual\" found no stable basis for these "
                    + program.rows().size() + " rows. Choose another master, such as ojalgo.");
        }
        return best;
    }

    private DualSimplex warmOrFresh() {
        if (simplex == null) {
            costs = PERTURBATIONS.get(perturbation).applyTo(program.clients());
            simplex = new DualSimplex(program, costs);
        }
        return simplex;
    }

    /** Is impatient while costs may tie, since a perturbation is the quicker way out, and generous afterwards. */
    private int mostPivots() {
        int rows = program.rows().size();
        return perturbation == 0 ? 100 + 10 * rows : 2_000 + 200 * rows;
    }

    /** The true costs' multipliers usually close the gap entirely, but an ill-conditioned basis magnifies the change. */
    private Certificate certify(DualSimplex solved) {
        Values weights = solved.weights();
        Values multipliers = solved.multipliers(program.clients());
        Certificate best = new Certificate(program, weights, multipliers);
        if (!best.bound().isWithin(0)) {
            best = stronger(best, new Certificate(program, weights, solved.multipliers(costs)));
        }
        if (!best.bound().isWithin(LOOSE)) {
            Values kept = withoutTraces(multipliers, weights, best.bound().cost());
            best = stronger(best, new Certificate(program, weights, kept));
        }
        return best;
    }

    private static Certificate stronger(Certificate one, Certificate other) {
        return other.bound().value() > one.bound().value() ? other : one;
    }

    /** Drops the multipliers that add nothing to the bound. The faintest makes a free, unlimited increase gain ∞. */
    private Values withoutTraces(Values multipliers, Values weights, double cost) {
        return Values.generate(multipliers.size(), row -> {
            double worth = Math.abs(multipliers.get(row))
                    * program.row(row).balance(weights).size();
            return worth <= Program.CANCELLED * cost ? 0 : multipliers.get(row);
        });
    }
}
