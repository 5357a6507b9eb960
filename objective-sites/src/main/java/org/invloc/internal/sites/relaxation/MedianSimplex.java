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
 * <p>The basis has a row for each basic site, not for each pair. A pivot takes one pass over the lists' fronts, and
 * O(k²) for k basic sites. Any λ is a valid start, and any basis stays valid when sites are decided or freed. Against
 * cycling among ties, each fⱼ is raised by a tiny random amount.
 */
public final class MedianSimplex {
    /** If the rows still miss by this much after a correction, the inverse has decayed. */
    private static final double DECAYED = 1e-7;

    private static final double CLOSE_CALL = 1e-7;

    private static final int PIVOTS_PER_LINE = 20;

    private final CostLists lists;
    private final double[] results;
    private final double[] multipliers;
    private final double[] openingCosts;
    private final double[] gains;
    private final MedianBasis basis;
    private final MultiplierStep step;
    private final BreachFinder breaches;
    private boolean spoilt = true;

    /**
     * Prepares to improve multipliers in place.
     *
     * @param problem the problem
     * @param states the decisions, which may change between solves
     * @param start where to start, and where each solve leaves its multipliers
     * @param accuracy how far the bound may fall short of the best, for each open site
     */
    public MedianSimplex(CostLists problem, SiteStates states, double[] start, double accuracy) {
        basis = new MedianBasis(problem, states);
        lists = basis.lists;
        results = start;
        multipliers = Arrays.copyOf(start, lists.clients());
        SplittableRandom random = new SplittableRandom(1);
        openingCosts = new double[lists.siteCount()];
        Arrays.setAll(openingCosts, site -> lists.choice().openingCost(site) + random.nextDouble() * accuracy);
        gains = new double[basis.y.length];
        step = new MultiplierStep(basis, multipliers, gains);
        breaches = new BreachFinder(basis, multipliers);
    }

    /** Returns how far a site is open in the last solution. */
    public double share(int site) {
        return basis.y[site];
    }

    /** Pivots until the multipliers are optimal or the bound reaches the cutoff. It gives up if it seems to cycle. */
    public void solve(double cutoff, Deadline deadline) {
        double value = pivotFrom(start(), cutoff, deadline);
        if (Math.abs(value - cutoff) < CLOSE_CALL * cutoff) {
            // The rounding of many pivots could decide this, so clear it away and finish with a few more.
            pivotFrom(start(), cutoff, deadline);
            refineMultipliers();
        }
        System.arraycopy(multipliers, 0, results, 0, results.length);
    }

    /** Returns the bound after the pivots, as far as their rounding lets it be known. */
    private double pivotFrom(double bound, double cutoff, Deadline deadline) {
        double value = bound;
        int most = PIVOTS_PER_LINE * (lists.clients() + lists.siteCount());
        for (int pivots = 0; pivots < most && value < cutoff; pivots++) {
            deadline.check();
            Breach breach = breaches.next().orElse(null);
            if (breach == null) {
                break;
            }
            double length = step.pivot(leavingColumn(breach), breach.excess() > 0 ? 1 : -1);
            spoilt = length == Double.POSITIVE_INFINITY;
            if (spoilt) {
                return value;
            }
            value += length * Math.abs(breach.excess());
            basis.correct();
        }
        spoilt = !(basis.correct() < DECAYED);
        return value;
    }

    /** Brings the gains and y into line with the multipliers and the decisions, and returns the bound. */
    private double start() {
        int most = lists.quota().most();
        if (spoilt) {
            Arrays.setAll(multipliers, i -> lists.clamp(i, multipliers[i]));
            computeGains();
            basis.reset(basis.vacancies == NONE ? IndexSort.ascending(gains)[gains.length - most] : basis.vacancies);
            Arrays.fill(basis.y, 0);
        }
        refineMultipliers();
        computeGains();
        double price = gains[basis.siteOfColumn[0]];
        double demanded = IntStream.range(0, multipliers.length)
                .mapToDouble(i -> basis.demand(i) * multipliers[i])
                .sum();
        double value = lists.choice().sunk() + demanded - most * price;
        for (int j = 0; j < gains.length; j++) {
            gains[j] -= price;
            if (basis.columnOfSite[j] == NONE) {
                basis.y[j] = gains[j] > 0 ? basis.upper(j) : basis.lower(j);
                value -= gains[j] * basis.y[j];
            }
        }
        basis.correct();
        return value;
    }

    /** Moves the tight clients' multipliers so that all basic sites gain the same again: iterative refinement. */
    private void refineMultipliers() {
        computeGains();
        for (int column = 1; column < basis.size() && !spoilt; column++) {
            double residual = gains[basis.siteOfColumn[column]] - gains[basis.siteOfColumn[0]];
            double[] entries = basis.inverse.row(column);
            for (int row = 1; row < basis.size(); row++) {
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
