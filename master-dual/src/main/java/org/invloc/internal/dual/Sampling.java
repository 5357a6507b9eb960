package org.invloc.internal.dual;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Solves a large program through small ones, after Portnoy and Koenker's method for quantile regression.
 *
 * <p>A {@link Sample} of about n^(2/3) clients gives rough multipliers. Clients outside a {@link Band} round their
 * breakpoints are fixed, and the {@link WorkingSet} of the others is solved, in the same way if it is still large. If
 * its multipliers have stayed within the band, that is the answer. If not, a {@link Certificate} over all clients names
 * those that were fixed wrongly. A few are freed; if they are many, sample and band grow, until at last the simplex
 * takes all clients at once. So only the time depends on the luck of the sample, never the cost.
 */
final class Sampling {
    /** How many times as many clients the band holds as the sample. */
    private static final int BAND_RATIO = 8;

    private static final double WIDEST_BAND = 0.4;

    /** A working set with more than this share of the clients saves nothing. */
    private static final double LARGEST_WORKING_SET = 0.6;

    private static final int GROWTH = 4;
    private static final int MOST_REPAIRS = 4;

    /** A bound that misses the cost by this share is not worth a repair. */
    private static final double CLOSED = 1e-11;

    private record Attempt(Band band, WorkingSet working) {}

    private final Program program;
    private final int worthSampling;
    private final RestartingSimplex whole;
    private int sampleSize;
    private @Nullable Attempt latest;

    /** Samples any program, or part of it, with at least {@code worthSampling} clients. */
    Sampling(Program program, int worthSampling) {
        this.program = program;
        this.worthSampling = worthSampling;
        whole = new RestartingSimplex(program);
        int size = program.size();
        sampleSize = size < worthSampling ? size : (int) Math.ceil(StrictMath.pow(size, 2.0 / 3));
    }

    Outcome solve() {
        Attempt warm = latest;
        latest = null;
        Optional<Outcome> outcome = warm == null ? Optional.empty() : solveAndRepair(warm);
        while (outcome.isEmpty() && sampleSize <= program.size() / BAND_RATIO) {
            outcome = solveFromSample();
            if (outcome.isEmpty()) {
                sampleSize *= GROWTH;
            }
        }
        return outcome.isPresent() ? outcome.get() : whole.solve();
    }

    private Optional<Outcome> solveFromSample() {
        Sample sample = new Sample(program, sampleSize);
        Program small = sample.withShareOfShortfalls();
        Outcome rough = new Sampling(small, worthSampling).solve();
        if (rough instanceof Outcome.Ray ray) {
            if (program.isRefutedBy(ray.multipliers())) {
                return Optional.of(ray);
            }
            small = sample.withShareOfConstants();
            rough = new Sampling(small, worthSampling).solve();
        }
        if (!(rough instanceof Outcome.Optimum optimum)) {
            return ifProof((Outcome.Ray) rough);
        }
        Band band = new Band(small, optimum, Math.min(WIDEST_BAND, (double) BAND_RATIO * sampleSize / program.size()));
        Band.Split split = band.split(program);
        return split.free().length == 0 || split.free().length > LARGEST_WORKING_SET * program.size()
                ? Optional.empty()
                : solveAndRepair(new Attempt(band, new WorkingSet(program, split, worthSampling)));
    }

    private Optional<Outcome> solveAndRepair(Attempt attempt) {
        WorkingSet working = attempt.working();
        for (int repairs = 0; ; repairs++) {
            Outcome outcome = working.solve();
            if (!(outcome instanceof Outcome.Optimum optimum)) {
                return ifProof((Outcome.Ray) outcome);
            }
            if (attempt.band().covers(optimum.multipliers())) {
                return keep(attempt.band(), working, optimum);
            }
            Certificate certificate = new Certificate(program, optimum.weights(), optimum.multipliers());
            int[] wronglyFixed = working.fixedAmong(certificate.mispriced());
            if (wronglyFixed.length == 0 || certificate.bound().isWithin(CLOSED)) {
                return keep(attempt.band(), working, certificate.optimum());
            }
            if (wronglyFixed.length > working.size()
                    || working.size() + wronglyFixed.length > LARGEST_WORKING_SET * program.size()
                    || repairs == MOST_REPAIRS) {
                return Optional.empty();
            }
            working = working.freeing(wronglyFixed);
        }
    }

    /** Remembers what worked, as the next row will usually move the multipliers only a little. */
    private Optional<Outcome> keep(Band band, WorkingSet working, Outcome.Optimum optimum) {
        latest = new Attempt(band, working);
        return Optional.of(optimum);
    }

    private Optional<Outcome> ifProof(Outcome.Ray ray) {
        return program.isRefutedBy(ray.multipliers()) ? Optional.of(ray) : Optional.empty();
    }
}
