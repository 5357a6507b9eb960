package org.invloc.internal.milp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Collections;
import java.util.concurrent.locks.LockSupport;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.LimitKind;
import org.invloc.api.LimitReachedException;
import org.invloc.api.LinearRow;
import org.invloc.api.Values;
import org.invloc.api.program.EngineAnswer;
import org.invloc.api.spi.Cancellation;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Engine;
import org.invloc.api.spi.Master;
import org.invloc.api.spi.MasterAnswer;
import org.junit.jupiter.api.Test;

/** Tests with scripted libraries. The real ones run the master's contract in their own modules. */
class MilpMasterTest {
    private static final Clients CLIENTS = Clients.builder(Values.of(0, 1), Values.of(0, 0))
            .weights(Values.of(1, 3))
            .build();
    private static final LinearRow BALANCE = LinearRow.equalTo(Values.of(1, -1), 0);

    private static final Script GIVES_UP = (program, cancellation) -> new EngineAnswer.Failure("gave up");

    private interface Script extends Engine {
        @Override
        default boolean takesIntegers() {
            return true;
        }
    }

    /** Repeats the row so often that exact arithmetic does not step in for the library. */
    private static Master master(ChangeCost cost, Deadline deadline, Script library) {
        Master master = new MilpMaster(cost, CLIENTS, deadline, library);
        Collections.nCopies(101, BALANCE).forEach(master::add);
        return master;
    }

    private static EngineAnswer infeasibleOnceStopped(Cancellation cancellation) {
        while (!cancellation.isRequested()) {
            LockSupport.parkNanos(1_000_000);
        }
        return new EngineAnswer.Infeasible();
    }

    @Test
    void whatAStoppedLibrarySaysIsDiscarded() {
        Master master = master(
                ChangeCost.LINEAR,
                Deadline.after(Duration.ofMillis(200)),
                (program, cancellation) -> infeasibleOnceStopped(cancellation));

        assertThatThrownBy(master::solve)
                .isInstanceOfSatisfying(
                        LimitReachedException.class, e -> assertThat(e.kind()).isEqualTo(LimitKind.TIME));
    }

    @Test
    void anInterruptReachesTheLibraryAndStaysSet() {
        Thread caller = Thread.currentThread();
        Master master = master(ChangeCost.LINEAR, Deadline.none(), (program, cancellation) -> {
            caller.interrupt();
            return infeasibleOnceStopped(cancellation);
        });

        assertThatThrownBy(master::solve)
                .isInstanceOfSatisfying(
                        LimitReachedException.class, e -> assertThat(e.kind()).isEqualTo(LimitKind.INTERRUPT));
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void infeasibilityIsNotTakenOnTheLibrarysWord() {
        Master master =
                master(ChangeCost.LINEAR, Deadline.none(), (program, cancellation) -> new EngineAnswer.Infeasible());

        assertThatThrownBy(master::solve).hasMessageContaining("nor a proof");
    }

    @Test
    void weightsThatMissTheRowsAreNotTakenOnTheLibrarysWord() {
        Master master = master(
                ChangeCost.LINEAR,
                Deadline.none(),
                (program, cancellation) -> new EngineAnswer.Optimum(
                        Values.filled(program.columns().size(), 0),
                        Values.filled(program.constraints().size(), 0),
                        0));

        assertThatThrownBy(master::solve).hasMessageContaining("neither weights");
    }

    @Test
    void aHammingCostNeedsALimitOnEveryIncrease() {
        Master master =
                master(ChangeCost.HAMMING, Deadline.none(), (program, cancellation) -> new EngineAnswer.Infeasible());

        assertThatThrownBy(master::solve)
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("`max-increase`", "`keep-total`");
    }

    @Test
    void exactArithmeticUsesEntriesThatNoLibrarySees() {
        // The first client must be balanced by the second, which pulls 1e-20 as hard, so nearly all of it goes.
        Master master = new MilpMaster(ChangeCost.LINEAR, CLIENTS, Deadline.none(), GIVES_UP);
        master.add(LinearRow.equalTo(Values.of(1, -1e-20), 0));

        MasterAnswer.Solved answer = (MasterAnswer.Solved) master.solve();

        assertThat(answer.weights()).isEqualTo(Values.of(3 * 1e-20, 3));
        assertThat(answer.multipliers()).contains(Values.of(-1));
    }

    @Test
    void rowsThatDisagreeInTheLastPlaceAreStillSolved() {
        Master master = new MilpMaster(ChangeCost.LINEAR, CLIENTS, Deadline.none(), GIVES_UP);
        master.add(LinearRow.atLeast(Values.of(1, 0), 0.1 + 0.2));
        master.add(LinearRow.atMost(Values.of(1, 0), 0.3));

        assertThat(((MasterAnswer.Solved) master.solve()).weights().toArray())
                .containsExactly(new double[] {0.3, 3}, within(1e-11));
    }

    @Test
    void aLimitLeavesTheRelaxationsBoundAndItsRoundedWeights() {
        // Only falls help, by at most 1 and 3. The relaxation pays for all of the second and half of the first, at 5.
        Clients priced = CLIENTS.toBuilder()
                .costDecrease(Values.of(5, 0.7))
                .maxIncrease(Values.of(0, 0))
                .build();
        Thread caller = Thread.currentThread();
        Script stopsAtIntegers = (program, cancellation) -> {
            if (program.hasIntegers()) {
                caller.interrupt();
                return infeasibleOnceStopped(cancellation);
            }
            return GIVES_UP.solve(program, cancellation);
        };
        Master master = new MilpMaster(ChangeCost.HAMMING, priced, Deadline.none(), stopsAtIntegers);
        master.add(LinearRow.atMost(Values.of(1, 1), 0.5));

        assertThatThrownBy(master::solve).isInstanceOf(LimitReachedException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(master.boundAtLimit()).isCloseTo(0.7 + 2.5, within(1e-12));
        assertThat(master.weightsAtLimit()).contains(Values.of(0.5, 0));

        master.add(LinearRow.atMost(Values.of(1, 0), 0));
        assertThat(master.weightsAtLimit()).as("weights from before a row").isEmpty();
    }
}
