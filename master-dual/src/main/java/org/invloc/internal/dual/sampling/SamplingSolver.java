package org.invloc.internal.dual.sampling;

import java.util.Optional;
import java.util.stream.IntStream;
import org.invloc.api.Values;
import org.invloc.internal.dual.program.MasterProgram;
import org.invloc.internal.dual.program.ProgramAnswer;
import org.invloc.internal.dual.program.ProgramSolver;
import org.invloc.internal.dual.simplex.ReducedCostCheck;
import org.invloc.internal.dual.simplex.RestartingSimplex;
import org.jspecify.annotations.Nullable;

/**
 * Solves the program of {@link RestartingSimplex} for many clients through small programs. The idea is from Portnoy and
 * Koenker, "The Gaussian hare and the Laplacian tortoise", Statistical Science (1997), on quantile regression.
 *
 * <p>A {@link ClientSample} of about n^(2/3) clients gives rough multipliers. Clients outside a {@link BreakpointBand} are
 * fixed, and the {@link WorkingSet} of the others is solved, in the same way if it is still large. If its multipliers have
 * stayed within the band, that is the answer, after O(kn) steps for k rows. If not, a {@link ReducedCostCheck} over all
 * clients names those that were fixed wrongly, and they are freed.
 *
 * <p>Degenerate cases: if many clients were fixed wrongly, or tie, or the sample is infeasible though the program is not,
 * sample and band grow until at last the simplex takes all clients at once. So the luck of the sample affects only the
 * time, never the cost.
 */
public final class SamplingSolver implements ProgramSolver {
    /** How many times as many clients the band holds as the sample. At 4, one band in six proved too narrow. */
    private static final int BAND_RATIO = 6;

    private static final double WIDEST_BAND = 0.4;

    /** A working set with more than this share of the clients saves nothing. */
    private static final double LARGEST_WORKING_SET = 0.6;

    private static final int FEW_TIGHT = 5;
    private static final int GROWTH = 4;
    private static final int MOST_REPAIRS = 4;

    /** A bound that misses the cost by this share is not worth a repair. */
    private static final double CLOSED = 1e-11;

    private record Attempt(BreakpointBand band, WorkingSet working) {}

    private final MasterProgram program;
    private final int worthSampling;
    private final RestartingSimplex whole;
    private int sampleSize;
    private @Nullable Attempt latest;
    private Values estimate = Values.of();

    /** Samples any program, or part of it, with at least {@code worthSampling} clients. */
    public SamplingSolver(MasterProgram program, int worthSampling) {
        this(program, worthSampling, new RestartingSimplex(program));
    }

    private SamplingSolver(MasterProgram program, int worthSampling, RestartingSimplex whole) {
        this.program = program;
        this.worthSampling = worthSampling;
        this.whole = whole;
        int size = program.size();
        sampleSize = size < worthSampling ? size : (int) Math.ceil(StrictMath.pow(size, 2.0 / 3));
    }

    @Override
    public ProgramAnswer solve() {
        if (hasTooManyTightRows()) {
            sampleSize = program.size();
            latest = null;
        }
        Attempt warm = latest;
        latest = null;
        Optional<ProgramAnswer> outcome = warm == null ? Optional.empty() : solveAndRepair(warm);
        while (outcome.isEmpty() && sampleSize <= program.size() / BAND_RATIO) {
            outcome = solveFromSample();
            if (outcome.isEmpty()) {
                sampleSize *= GROWTH;
            }
        }
        ProgramAnswer answer = outcome.isPresent() ? outcome.get() : whole.solve();
        estimate = answer instanceof ProgramAnswer.Optimum ? answer.multipliers() : estimate;
        return answer;
    }

    /** The sample that k multipliers need grows as (kn)^(2/3), and the whole simplex at least starts from its last basis. */
    private boolean hasTooManyTightRows() {
        long tight = IntStream.range(0, estimate.size())
                .filter(row -> estimate.get(row) != 0)
                .count();
        return tight > FEW_TIGHT
                && StrictMath.pow((double) tight * program.size(), 2.0 / 3) > (double) program.size() / BAND_RATIO;
    }

    @Override
    public Optional<ProgramSolver> continuedFor(MasterProgram rebounded) {
        SamplingSolver next = new SamplingSolver(rebounded, worthSampling, whole.movedTo(rebounded));
        next.estimate = estimate;
        return Optional.of(next);
    }

    private Optional<ProgramAnswer> solveFromSample() {
        ClientSample sample = new ClientSample(program, sampleSize);
        MasterProgram small = sample.withShareOfShortfalls();
        ProgramAnswer rough = new SamplingSolver(small, worthSampling).solve();
        if (rough instanceof ProgramAnswer.Ray ray) {
            if (program.isRefutedBy(ray.multipliers())) {
                return Optional.of(ray);
            }
            small = sample.withShareOfConstants();
            rough = new SamplingSolver(small, worthSampling).solve();
        }
        if (!(rough instanceof ProgramAnswer.Optimum optimum)) {
            return ifProof((ProgramAnswer.Ray) rough);
        }
        estimate = optimum.multipliers();
        BreakpointBand band = new BreakpointBand(
                small,
                sample.factors(),
                optimum,
                Math.min(WIDEST_BAND, (double) BAND_RATIO * sampleSize / program.size()));
        BreakpointBand.Split split = band.split(program);
        return split.free().length == 0 || split.free().length > LARGEST_WORKING_SET * program.size()
                ? Optional.empty()
                : solveAndRepair(new Attempt(band, new WorkingSet(program, split, worthSampling)));
    }

    private Optional<ProgramAnswer> solveAndRepair(Attempt attempt) {
        WorkingSet working = attempt.working();
        for (int repairs = 0; ; repairs++) {
            ProgramAnswer outcome = working.solve();
            if (!(outcome instanceof ProgramAnswer.Optimum optimum)) {
                return ifProof((ProgramAnswer.Ray) outcome);
            }
            estimate = optimum.multipliers();
            if (attempt.band().covers(optimum.multipliers())) {
                return keep(attempt.band(), working, optimum);
            }
            ReducedCostCheck check = new ReducedCostCheck(program, optimum.weights(), optimum.multipliers());
            int[] wronglyFixed = working.fixedAmong(check.misplaced());
            if (wronglyFixed.length == 0 || check.bound().isWithin(CLOSED)) {
                return keep(attempt.band(), working, check.optimum());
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
    private Optional<ProgramAnswer> keep(BreakpointBand band, WorkingSet working, ProgramAnswer.Optimum optimum) {
        latest = new Attempt(band, working);
        return Optional.of(optimum);
    }

    private Optional<ProgramAnswer> ifProof(ProgramAnswer.Ray ray) {
        return program.isRefutedBy(ray.multipliers()) ? Optional.of(ray) : Optional.empty();
    }

    @Override
    public Values multipliersSoFar() {
        return estimate.size() > 0 && sampleSize < program.size() ? estimate : whole.multipliersSoFar();
    }
}
