package org.invloc.internal.numerics.rounding;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.invloc.api.Detail;
import org.invloc.api.Row;
import org.invloc.api.Site;
import org.invloc.api.Values;
import org.invloc.api.spi.Formulation;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.RowSource;

/**
 * A formulation that gives no rows against a rival which only rounding sets apart from the target. Violations are
 * relative, so such a row would count as much as a real one.
 *
 * @param <S> the kind of site
 * @param formulation gives the rows against all other rivals
 * @param test tells a real lead from one that is only rounding
 */
public record RoundingFilter<S extends Site>(Formulation<S> formulation, RoundingTest<S> test)
        implements Formulation<S> {
    /**
     * An objective's knowledge of its own rounding.
     *
     * @param <S> the kind of site
     */
    @FunctionalInterface
    public interface RoundingTest<S extends Site> {
        /** Tells whether rounding explains any lead that the rival has. */
        boolean isRounding(Problem problem, S target, S rival, Values weights);
    }

    @Override
    public Set<Class<? extends Row>> rowKinds() {
        return formulation.rowKinds();
    }

    @Override
    public boolean allowsShare() {
        return formulation.allowsShare();
    }

    @Override
    public RowSource<S> open(Problem problem, S target) {
        RowSource<S> source = formulation.open(problem, target);
        return new RowSource<>() {
            @Override
            public List<Row> firstRows() {
                return source.firstRows();
            }

            @Override
            public void noteMultipliers(Map<Row, Double> multipliers) {
                source.noteMultipliers(multipliers);
            }

            @Override
            public List<Row> rowsAgainst(S rival, Values weights) {
                return test.isRounding(problem, target, rival, weights)
                        ? List.of()
                        : source.rowsAgainst(rival, weights);
            }

            @Override
            public double unseenViolation(Values weights) {
                return source.unseenViolation(weights);
            }

            @Override
            public Optional<String> explain(Map<Row, Double> multipliers) {
                return source.explain(multipliers);
            }

            @Override
            public List<Detail> details(Values weights) {
                return source.details(weights);
            }
        };
    }
}
