package org.invloc.internal.line;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.invloc.api.Clients;
import org.invloc.api.Line;
import org.invloc.api.LinearRow;
import org.invloc.api.Method;
import org.invloc.api.Row;
import org.invloc.api.Values;
import org.invloc.api.spi.Formulation;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.RowSource;

/**
 * Adds the row that a line through fewer than two clients' places is best only if all weight lies on it.
 *
 * <p>Turned by θ about its one client, or about any of its points, such a line scores f·cos θ + g·sin θ, which falls one
 * way or the other unless f is zero. Along a road θ is so small that the rivals' rows are missed by less than any
 * tolerance, while the true cost is many times higher.
 *
 * @param secants gives the rows against rivals
 */
record TwoClientRule(Formulation<Line> secants) implements Formulation<Line> {
    /** A rival's row names a better line in an explanation, so those rows work alone down to this violation. */
    private static final double NEARLY_HOLDS = 1e-4;

    @Override
    public Set<Class<? extends Row>> rowKinds() {
        return secants.rowKinds();
    }

    @Override
    public boolean allowsShare() {
        return secants.allowsShare();
    }

    @Override
    public RowSource<Line> open(Problem problem, Line target) {
        RowSource<Line> source = secants.open(problem, target);
        if (problem.setup().share() > 0 || problem.setup().method() != Method.EXACT) {
            return source;
        }
        Clients clients = problem.clients();
        double[] distances = new double[clients.size()];
        new LineDistances(clients).values(target, distances);
        int[] onLine = IntStream.range(0, clients.size())
                .filter(i -> distances[i] == 0 && clients.highest(i) > 0)
                .toArray();
        boolean isHeld = IntStream.of(onLine)
                .anyMatch(i -> clients.x(i) != clients.x(onLine[0]) || clients.y(i) != clients.y(onLine[0]));
        return isHeld ? source : new LooseLineRows(source, LinearRow.atMost(Values.owning(distances), 0));
    }

    private record LooseLineRows(RowSource<Line> source, Row allWeightOnLine) implements RowSource<Line> {
        @Override
        public void noteMultipliers(Map<Row, Double> multipliers) {
            source.noteMultipliers(multipliers);
        }

        @Override
        public List<Row> rowsAgainst(Line rival, Values weights) {
            List<Row> rows = source.rowsAgainst(rival, weights);
            return rows.stream().allMatch(row -> row.violation(weights) < NEARLY_HOLDS)
                    ? List.of(allWeightOnLine)
                    : rows;
        }

        @Override
        public Optional<String> explain(Map<Row, Double> multipliers) {
            return multipliers.containsKey(allWeightOnLine)
                    ? Optional.of("The target passes through fewer than two clients, so under every allowed weighting"
                            + " a slight turn gives a better line.")
                    : source.explain(multipliers);
        }
    }
}
