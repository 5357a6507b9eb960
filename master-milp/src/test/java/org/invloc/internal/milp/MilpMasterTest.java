package org.invloc.internal.milp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.invloc.api.ChangeCost;
import org.invloc.api.Clients;
import org.invloc.api.InvalidInputException;
import org.invloc.api.LimitKind;
import org.invloc.api.LimitReachedException;
import org.invloc.api.LinearRow;
import org.invloc.api.Values;
import org.invloc.api.spi.Deadline;
import org.invloc.api.spi.Master;
import org.invloc.internal.milp.engine.Cancellation;
import org.invloc.internal.milp.engine.Engine;
import org.invloc.internal.milp.engine.EngineAnswer;
import org.junit.jupiter.api.Test;

/** Tests with scripted libraries. The real ones run the master's contract in their own modules. */
class MilpMasterTest {
    private static final Clients CLIENTS = Clients.builder(Values.of(0, 1), Values.of(0, 0))
            .weights(Values.of(1, 3))
            .build();
    private static final LinearRow BALANCE = LinearRow.equalTo(Values.of(1, -1), 0);

    private interface Script extends Engine {
        @Override
        default boolean takesIntegers() {
            return true;
        }
    }

    private static Master master(ChangeCost cost, Deadline deadline, Script library) {
        Master master = new MilpMaster(cost, CLIENTS, deadline, library);
        master.add(BALANCE);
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
}
