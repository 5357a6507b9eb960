package org.invloc.tck;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.invloc.api.Clients;
import org.invloc.api.LinearRow;
import org.invloc.api.Result;
import org.invloc.api.Row;
import org.invloc.api.Site;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Distance;
import org.invloc.api.spi.Master;
import org.invloc.api.spi.MasterAnswer;
import org.invloc.api.spi.MasterRequest;
import org.invloc.api.spi.MasterSolver;
import org.invloc.api.spi.Metric;
import org.invloc.api.spi.Objective;
import org.invloc.api.spi.Parameter;
import org.invloc.api.spi.Parameters;
import org.invloc.api.spi.Problem;
import org.invloc.api.spi.Provider;
import org.invloc.api.spi.Rival;
import org.invloc.api.spi.Scoring;
import org.invloc.api.spi.Setup;
import org.invloc.api.spi.Subproblem;
import org.invloc.api.spi.SubproblemSolver;
import org.invloc.api.spi.Support;
import org.invloc.core.InverseSolver;

/** Runs the real loop with an objective under test, and the kit's own providers in the three other roles. */
final class BruteForce {
    private static final String ID = "tck";

    private BruteForce() {}

    /** Solves with the sites as the only rivals. */
    static <S extends Site> Result solve(
            Problem problem, Objective<S> objective, Map<String, String> parameters, S target, List<S> sites) {
        InverseSolver.Builder builder = InverseSolver.builder()
                .provider(objective)
                .provider(new OneMetric(problem.setup().metric()))
                .provider(new BestOfSites<>(objective.siteType(), sites))
                .provider(new Enumerator())
                .objective(objective.id())
                .norm(ID)
                .subproblem(ID)
                .master(ID);
        for (Parameter parameter : objective.parameters()) {
            builder.set(parameter.key(), Parameters.of(parameters).text(parameter));
        }
        return builder.build().solve(problem.clients(), target);
    }

    private interface KitProvider extends Provider {
        @Override
        default String id() {
            return ID;
        }

        @Override
        default String description() {
            return "A part of the contract tests";
        }
    }

    private record OneMetric(Metric only) implements Distance, KitProvider {
        @Override
        public Metric metric(String name, Parameters parameters) {
            return only;
        }
    }

    private record BestOfSites<S extends Site>(Class<S> siteType, List<S> sites)
            implements SubproblemSolver<S>, KitProvider {
        @Override
        public Support supports(Setup setup) {
            return Support.yes();
        }

        @Override
        public Subproblem<S> open(Problem problem, Scoring<S> scoring) {
            return weights -> Rival.unproved(TrialSites.best(sites, scoring, weights));
        }
    }

    private record Enumerator() implements MasterSolver, KitProvider {
        @Override
        public Support supports(MasterRequest request) {
            return Support.onlyIf(request.rowKinds().equals(Set.of(LinearRow.class)), "takes only linear rows");
        }

        @Override
        public Master open(MasterRequest request, Clients clients, Deadline deadline) {
            List<Row> rows = new ArrayList<>();
            return new Master() {
                @Override
                public void add(Row row) {
                    rows.add(row);
                }

                @Override
                public MasterAnswer solve() {
                    return Enumeration.cheapest(request.cost(), clients, rows)
                            .<MasterAnswer>map(
                                    w -> MasterAnswer.solved(w, request.cost().total(clients, w)))
                            .orElseGet(MasterAnswer::infeasible);
                }
            };
        }
    }
}
