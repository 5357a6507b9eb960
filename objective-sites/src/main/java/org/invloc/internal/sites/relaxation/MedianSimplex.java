package org.invloc.internal.sites.relaxation;

import static org.invloc.internal.sites.relaxation.MedianBasis.NONE;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.invloc.api.spi.Deadline;
import org.invloc.internal.numerics.IndexSort;
import org.invloc.internal.sites.relaxation.BreachFinder.Breach;

/**
 * Finds the multipliers of the best {@link LagrangianBound} to rounding, by a dual simplex on the linear relaxation
 *
 * <pre>min Σ fⱼyⱼ + Σ cᵢⱼxᵢⱼ  with  Σⱼ xᵢⱼ = 1,  0 ≤ xᵢⱼ ≤ yⱼ ≤ 1,  Σ yⱼ = p.</pre>
 *
 * <p>{@link MedianBasis} puts any other {@link Quota} in that form.
 *
 * <p>The x never appear, as a client fills its demand from the front of its list. So y and λ are optimal when, for each
 * client, the y of the sites that cost less than λᵢ sum to at most 1, and with those that cost λᵢ to at least 1; and
 * when each site is open if its gain sⱼ − fⱼ − μ is positive, and closed if it is negative. Here μ is the multiplier of
 * Σ y = p. The second condition always holds, and each pivot mends one breach of the first, or of a bound on y.
 *
 * <p>The basis has a row for each basic site, not for each pair. A pivot takes a pass over the clients and sites, and
 * at most O(k²) for k basic sites. Any λ is a valid start, and any basis stays valid when sites are decided or freed. Against
 * cycling among ties, each fⱼ is raised by a tiny random amount.
 */
public final class MedianSimplex {
    /** If the rows still miss by this much after a correction, the inverse has decayed. */
    private static final double DECAYED = 1e-7;

    private static final double CLOSE_CALL = 1e-7;

    private static final int PIVOTS_PER_LINE = 20;

    private final CostLists lists;
    private final double[] multipliers;
    private final double[] openingCosts;
    private final double[] gains;
    private final MedianBasis basis;
    private final MultiplierStep step;
    private final BreachFinder breaches;
    private final double accuracy;
    private boolean spoilt = true;

    /** The bound, as far as the rounding of the pivots lets it be known. */
    private double value;

    /**
     * Prepares to improve multipliers.
     *
     * @param problem the problem
     * @param states the decisions, which may change between solves
     * @param start where to start
     * @param accuracy how far the bound may fall short of the best
     */
    public MedianSimplex(CostLists problem, SiteStates states, double[] start, double accuracy) {
        basis = new MedianBasis(problem, states);
        lists = basis.lists;
        multipliers = Arrays.copyOf(start, lists.clients());
        this.accuracy = accuracy;
        double noise = accuracy / Math.max(1, Math.min(lists.quota().most(), lists.clients()));
        SplittableRandom random = new SplittableRandom(1);
        openingCosts = new double[lists.siteCount()];
        Arrays.setAll(openingCosts, site -> lists.choice().openingCost(site) + random.nextDouble() * noise);
        gains = new double[basis.y.length];
        step = new MultiplierStep(basis, multipliers, gains);
        breaches = new BreachFinder(basis, multipliers);
    }

    private MedianSimplex(MedianSimplex other, CostLists lists) {
        this.lists = lists;
        basis = new MedianBasis(other.basis, lists);
        multipliers = Arrays.copyOf(other.multipliers, lists.clients());
        openingCosts = other.openingCosts;
        gains = other.gains.clone();
        step = new MultiplierStep(basis, multipliers, gains);
        breaches = new BreachFinder(basis, multipliers, other.breaches);
        accuracy = other.accuracy;
        spoilt = other.spoilt;
        value = other.value;
    }

    /**
     * Returns a copy for the same problem, or for one {@linkplain CostLists#withClientOf with a further client}. It is of
     * use only until this one solves again.
     */
    public MedianSimplex copyFor(CostLists problem) {
        if (basis.keeper == NONE) {
            return new MedianSimplex(this, problem);
        }
        int last = problem.clients() - 1;
        boolean isSame = problem.clients() < lists.clients();
        return new MedianSimplex(this, isSame ? lists : lists.withClientOf(problem.sites(last), problem.cap(last)));
    }

    public double accuracy() {
        return accuracy;
    }

    /** Returns how far a site is open in the last solution. */
    public double share(int site) {
        return basis.y[site];
    }

    /**
     * Pivots until the multipliers are optimal or the bound reaches the cutoff, and returns those of the problem's
     * clients. It gives up if it seems to cycle.
     */
    public double[] solve(double cutoff, Deadline deadline) {
        int most = PIVOTS_PER_LINE * (lists.clients() + lists.siteCount());
        value = start();
        pivot(most, cutoff, deadline);
        if (Math.abs(value - cutoff) < CLOSE_CALL * cutoff) {
            // The rounding of many pivots could decide this, so clear it away and finish with a few more.
            value = start();
            pivot(most, cutoff, deadline);
            refineMultipliers();
        }
        if (basis.keeper == NONE) {
            return multipliers.clone();
        }
        double[] own = Arrays.copyOf(multipliers, multipliers.length - 1);
        System.arraycopy(multipliers, basis.keeper + 1, own, basis.keeper, own.length - basis.keeper);
        return own;
    }

    /** Guesses the bound from a few pivots, if the only decisions since the last solve were on basic or unused sites. */
    public double estimate(int pivots, double cutoff, Deadline deadline) {
        if (!spoilt) {
            pivot(pivots, cutoff, deadline);
        }
        return Math.min(value, cutoff);
    }

    private void pivot(int most, double cutoff, Deadline deadline) {
        for (int pivots = 0; pivots < most && value < cutoff; pivots++) {
            deadline.check();
            Breach breach = breaches.next().orElse(null);
            if (breach == null) {
                break;
            }
            double length = step.pivot(leavingColumn(breach), breach.excess() > 0 ? 1 : -1);
            spoilt = length == Double.POSITIVE_INFINITY;
            if (spoilt) {
                return;
            }
            value += length * Math.abs(breach.excess());
            basis.correct();
        }
        spoilt = !(basis.correct() < DECAYED);
    }

    /** Brings the gains and y into line with the multipliers and the decisions, and returns the bound. */
    private double start() {
        int most = lists.quota().most();
        if (spoilt) {
            Arrays.setAll(multipliers, i -> lists.clamp(i, multipliers[i]));
            computeGains();
            basis.reset(basis.vacancies == NONE ? IndexSort.ascending(gains)[gains.length - most] : basis.vacancies);
            Arrays.fill(basis.y, 0);
            breaches.forget();
        }
        refineMultipliers();
        computeGains();
        double price = gains[basis.siteOfColumn[0]];
        double demanded = IntStream.range(0, multipliers.length)
                .mapToDouble(i -> basis.demand(i) * multipliers[i])
                .sum();
        double bound = lists.choice().sunk() + demanded - most * price;
        for (int j = 0; j < gains.length; j++) {
            gains[j] -= price;
            if (basis.columnOfSite[j] == NONE) {
                basis.y[j] = gains[j] > 0 ? basis.upper(j) : basis.lower(j);
                bound -= gains[j] * basis.y[j];
            }
        }
        basis.correct();
        return bound;
    }

    /** Moves the tight clients' multipliers so that all basic sites gain the same again: iterative refinement. */
    private void refineMultipliers() {
        computeGains();
        for (int column = 1; column < basis.size() && !spoilt; column++) {
            double residual = gains[basis.siteOfColumn[column]] - gains[basis.siteOfColumn[0]];
            double[] entries = basis.inverse.row(column);
            for (int row = 1; row < basis.size() && residual != 0; row++) {
                multipliers[basis.clientOfRow[row]] -= residual * entries[row];
            }
        }
    }

    private void computeGains() {
        LagrangianBound.savings(lists, multipliers, gains);
        for (int j = 0; j < openingCosts.length; j++) {
            gains[j] -= openingCosts[j];
        }
    }

    private int leavingColumn(Breach breach) {
        if (breach.client() != NONE) {
            return basis.addClient(breach.client(), breaches.front(breach));
        }
        basis.y[breach.site()] = breach.excess() > 0 ? basis.upper(breach.site()) : basis.lower(breach.site());
        return basis.columnOfSite[breach.site()];
    }
}
