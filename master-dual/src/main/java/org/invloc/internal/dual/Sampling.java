package org.invloc.internal.dual;

import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Solves a large program through small ones, after Portnoy and Koenker's method for quantile regression.
 *
 * <p>A {@link Sample} of about n^(2/3) clients gives rough multipliers. Clients outside a {@link Band} round their
 * breakpoints are fixed, and the {@link WorkingSet} of the others is solved. A {@link Certificate} over all clients then
 * proves the answer, or names those that were fixed wrongly. If they are few they are freed; otherwise sample and band
 * grow. The answer never depends on the luck of the sample, only the time does.
 */
final class Sampling {
    /** How many times as many clients the band holds as the sample. */
    private static final int BAND_RATIO = 4;

    private static final int GROWTH = 3;
    private static final int MOST_REPAIRS = 4;

    /** A working set with more than this share of the clients saves nothing. */
    private static final double LARGEST_SHARE = 0.6;

    /** A bound that misses the cost by this share is not worth a repair. */
    private static final double CLOSED = 1e-11;

    private final Program program;
    private int sampleSize;
    private @Nullable WorkingSet working;

    Sampling(Program program) {
        this.program = program;
        sampleSize = (int) Math.ceil(StrictMath.pow(program.size(), 2.0 / 3));
    }

    /** Returns the outcome, or nothing if it takes most of the clients to find it. */
    Optional<Outcome> solve() {
        Optional<Outcome> outcome = working == null ? Optional.empty() : solveAndRepair(working);
        while (outcome.isEmpty() && bandShare() <= LARGEST_SHARE) {
            outcome = solveFromSample();
            if (outcome.isEmpty()) {
                sampleSize *= GROWTH;
            }
        }
        return outcome;
    }

    private double bandShare() {
        return (double) BAND_RATIO * sampleSize / program.size();
    }

    private Optional<Outcome> solveFromSample() {
        Sample sample = new Sample(program, sampleSize);
        Program small = sample.withShareOfShortfalls();
        Outcome rough = new RestartingSimplex(small).solve();
        if (rough instanceof Outcome.Ray ray) {
            if (program.isRefutedBy(ray.multipliers())) {
                return Optional.of(ray);
            }
            small = sample.withShareOfConstants();
            rough = new RestartingSimplex(small).solve();
        }
        if (!(rough instanceof Outcome.Optimum optimum)) {
            return ifProof((Outcome.Ray) rough);
        }
        double[] weights = new double[program.size()];
        BitSet free = new Band(small, optimum, bandShare()).split(program, weights);
        return free.isEmpty() || free.cardinality() > LARGEST_SHARE * program.size()
                ? Optional.empty()
                : solveAndRepair(new WorkingSet(program, free, weights));
    }

    private Optional<Outcome> solveAndRepair(WorkingSet first) {
        WorkingSet current = first;
        for (int repairs = 0; ; repairs++) {
            Outcome outcome = current.solve();
            if (!(outcome instanceof Outcome.Optimum optimum)) {
                return ifProof((Outcome.Ray) outcome);
            }
            Certificate certificate = new Certificate(program, optimum.weights(), optimum.multipliers());
            int wronglyFixed = current.countFixed(certificate.mispriced());
            if (wronglyFixed == 0 || certificate.isWithin(CLOSED)) {
                working = current;
                return Optional.of(certificate.optimum());
            }
            if (wronglyFixed > current.size() || repairs == MOST_REPAIRS) {
                return Optional.empty();
            }
            current = current.freeing(certificate.mispriced());
        }
    }

    private Optional<Outcome> ifProof(Outcome.Ray ray) {
        return program.isRefutedBy(ray.multipliers()) ? Optional.of(ray) : Optional.empty();
    }
}
