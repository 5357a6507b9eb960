package org.invloc.tck;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.invloc.api.Clients;
import org.invloc.api.Heading;
import org.invloc.api.Mobility;
import org.invloc.api.MoveRequest;
import org.invloc.api.MoveResult;
import org.invloc.api.Moves;
import org.invloc.api.Point;
import org.invloc.api.Status;
import org.invloc.api.Values;
import org.invloc.api.spi.MoveSolver;
import org.invloc.core.ClientMover;
import org.invloc.core.InverseSolver;
import org.junit.jupiter.api.Test;

/**
 * The contract of a {@link MoveSolver}. Its moves must pass the checks of {@link ClientMover}, and what those take on
 * trust, the lower bound and the claim that no moves will do, must not be refuted by moves found another way.
 *
 * <p>The objective, its forward solver and the norms must be on the test's class path.
 */
public abstract class MoveContract extends ProviderContract<MoveSolver> {
    private static final int SEEDS = 24;
    private static final double ACCURACY = 1e-7;

    /** For subclasses. */
    protected MoveContract() {
        super(MoveSolver.class);
    }

    /** Returns the names of the norms to test. */
    protected abstract List<String> norms();

    /** Returns the id of the objective to test, by default {@code minisum}. */
    protected String objective() {
        return "minisum";
    }

    private record Trial(ClientMover mover, Clients clients, Point target, Random random, String name) {
        MoveResult solve(Mobility mobility) {
            return mover.move(MoveRequest.of(mobility, target));
        }

        Mobility priced(Mobility mobility) {
            Mobility priced = mobility;
            for (Heading way : Heading.values()) {
                priced = priced.withPrices(
                        way,
                        Values.owning(random.doubles(clients.size(), 0.5, 3).toArray()));
            }
            return priced;
        }

        Mobility bounded() {
            Mobility bounded = Mobility.of(clients);
            for (Heading way : Heading.values()) {
                bounded = bounded.withBounds(
                        way, Values.owning(random.doubles(clients.size(), 0, 6).toArray()));
            }
            return bounded;
        }
    }

    @Test
    final void provesMovesNoDearerThanGatheringEveryoneOnTheTarget() {
        for (Trial trial : trials(provider())) {
            Mobility mobility = trial.priced(Mobility.of(trial.clients));
            int size = trial.clients.size();
            Moves gathered =
                    Moves.of(mobility, Values.filled(size, trial.target.x()), Values.filled(size, trial.target.y()));
            MoveResult result = trial.solve(mobility);
            assertThat(result.status()).as(trial.name).isEqualTo(Status.OPTIMAL);
            assertThat(result.lowerBound()).as(trial.name).isLessThanOrEqualTo(gathered.cost() * (1 + ACCURACY));
        }
    }

    @Test
    final void isNotRefutedByTheMovesForOtherPrices() {
        for (Trial trial : trials(provider())) {
            Mobility bounds = trial.bounded();
            Mobility mobility = trial.priced(bounds);
            MoveResult result = trial.solve(mobility);
            MoveResult other = trial.solve(trial.priced(bounds));
            assertThat(result.status())
                    .as("the status under other prices, for %s", trial.name)
                    .isEqualTo(other.status())
                    .isIn(Status.OPTIMAL, Status.INFEASIBLE);
            if (other instanceof MoveResult.Solved solved) {
                Clients moved = solved.moves().movedClients();
                Moves repriced = Moves.of(
                        mobility, Values.generate(moved.size(), moved::x), Values.generate(moved.size(), moved::y));
                assertThat(result.lowerBound())
                        .as("the lower bound for %s", trial.name)
                        .isLessThanOrEqualTo(repriced.cost() * (1 + ACCURACY));
            }
        }
    }

    @Test
    final void leavesClientsWithoutWeightWhereTheyStand() {
        for (Trial trial : trials(provider())) {
            Clients clients = trial.clients.toBuilder()
                    .weights(Values.generate(trial.clients.size(), i -> i))
                    .build();
            assertThat(trial.solve(Mobility.of(clients)))
                    .as(trial.name)
                    .isInstanceOfSatisfying(
                            MoveResult.Solved.class,
                            solved -> assertThat(solved.moves().place(0)).isEqualTo(clients.point(0)));
        }
    }

    @Override
    final Object sampleAnswer(MoveSolver provider) {
        return trials(provider).stream()
                .limit(3)
                .map(trial -> trial.solve(Mobility.of(trial.clients)).lowerBound())
                .toList();
    }

    private List<Trial> trials(MoveSolver provider) {
        List<Trial> trials = new ArrayList<>();
        for (String norm : norms()) {
            InverseSolver.Builder solver =
                    InverseSolver.builder().objective(objective()).norm(norm).provider(provider);
            provider.parameters().stream()
                    .filter(parameter -> parameters().containsKey(parameter.key()))
                    .forEach(parameter ->
                            solver.set(parameter.key(), parameters().getOrDefault(parameter.key(), "")));
            ClientMover mover = ClientMover.of(solver.build(), provider.id());
            for (int seed = 0; seed < SEEDS; seed++) {
                Random random = Samples.random(seed);
                boolean whole = seed % 2 == 0;
                Clients clients = Samples.clients(random, whole, 2 + seed % 5).build();
                trials.add(new Trial(mover, clients, Samples.point(random, whole), random, norm + ", seed " + seed));
            }
        }
        return trials;
    }
}
