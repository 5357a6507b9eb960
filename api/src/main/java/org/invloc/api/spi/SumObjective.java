package org.invloc.api.spi;

import java.util.List;
import org.invloc.api.Score;
import org.invloc.api.Site;
import org.invloc.api.Values;

/**
 * The base of every objective of the form Σ ŵᵢ·φᵢ(site). A subclass gives the terms φ; this class derives the rows.
 *
 * <p>Values alone give the paper's secant rows, which for smooth terms close in on the answer in some thirty rounds. If
 * the sum is convex, slopes estimated from the values then finish it. Terms of a point that give their own {@link Slopes}
 * get tangent rows, which are exact to rounding and settle a convex objective in one round, or in a dozen if a term has
 * a kink at the target. A smooth sum that is not convex needs them for its cost to be proved.
 *
 * <p>Under a {@linkplain Setup#share() share} s the rows are Σ ŵᵢ·((1 + s)·φᵢ(x) − φᵢ(target)) ≥ 0, one for each rival x.
 *
 * <p>The sum may have a {@linkplain Terms#constant constant} F(site). A rival's row then has the right-hand side F(target)
 * − (1 + s)·F(x), and there are no tangent rows. That is exact where the sites are finitely many.
 *
 * @param <S> the kind of site
 */
public abstract class SumObjective<S extends Site> implements Objective<S> {
    /** For subclasses. */
    protected SumObjective() {}

    /** Returns φ for these clients. */
    protected abstract Terms<S> terms(Problem problem);

    /** Puts the sum, with any constant, in the user's terms. */
    protected Score describe(double sum, Values weights) {
        return new Score("score", sum);
    }

    /**
     * Returns the rows of the {@link #terms} for one target. A subclass may check the target first, or add to them.
     */
    protected RowSource<S> rows(Problem problem, Terms<S> terms, S target) {
        return new SumRows<>(problem, terms, target, isConvex(problem.setup()));
    }

    @Override
    public Scoring<S> scoring(Problem problem) {
        Terms<S> terms = terms(problem);
        return new Scoring<>() {
            @Override
            public double score(S site, Values weights) {
                return terms.total(site, weights);
            }

            @Override
            public boolean hasConstant() {
                return terms.constant().isPresent();
            }

            @Override
            public Score describe(S site, Values weights) {
                return SumObjective.this.describe(score(site, weights), weights);
            }
        };
    }

    @Override
    public List<Formulation<S>> formulations(Setup setup) {
        return List.of(Formulation.linear((problem, target) -> rows(problem, terms(problem), target)));
    }
}
