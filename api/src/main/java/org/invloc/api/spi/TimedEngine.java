package org.invloc.api.spi;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import org.invloc.api.LimitKind;
import org.invloc.api.LimitReachedException;
import org.invloc.api.program.EngineAnswer;
import org.invloc.api.program.SparseProgram;

/**
 * Runs an engine under a deadline.
 *
 * <p>Libraries look at the clock too seldom, native code ignores interrupts, and a stopped search may call itself
 * infeasible or optimal. So the library runs on a thread of its own, and whatever it says once stopped is discarded.
 */
public final class TimedEngine {
    private static final long POLL_MILLIS = 20;
    private static final int POLLS_FOR_STOPPING = 20;

    private final Engine engine;
    private final Deadline deadline;

    /** Puts an engine under a deadline. */
    public TimedEngine(Engine engine, Deadline deadline) {
        this.engine = engine;
        this.deadline = deadline;
    }

    /** Tells whether it may be given programs with integers. */
    public boolean takesIntegers() {
        return engine.takesIntegers();
    }

    /** Stops the work between two programs if the deadline has passed. */
    public void checkDeadline() {
        deadline.check();
    }

    /** Solves one program, or throws {@link LimitReachedException} once the deadline has passed. */
    public EngineAnswer solve(SparseProgram program) {
        deadline.check();
        Cancellation cancellation = new Cancellation();
        FutureTask<EngineAnswer> task = new FutureTask<>(() -> engine.solve(program, cancellation));
        Thread worker = new Thread(task, "invloc-engine");
        worker.setDaemon(true);
        worker.start();
        try {
            return await(task);
        } finally {
            stop(task, cancellation);
        }
    }

    private EngineAnswer await(FutureTask<EngineAnswer> task) {
        while (true) {
            try {
                return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                deadline.check();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new LimitReachedException(LimitKind.INTERRUPT);
            } catch (ExecutionException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                return new EngineAnswer.Failure(String.valueOf(e.getCause()));
            }
        }
    }

    /** Asks again and again, since a library forgets a request that comes just before it starts. */
    private static void stop(FutureTask<EngineAnswer> task, Cancellation cancellation) {
        boolean interrupted = !task.isDone() && Thread.interrupted();
        for (int poll = 0; poll < POLLS_FOR_STOPPING && !task.isDone(); poll++) {
            cancellation.request();
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
