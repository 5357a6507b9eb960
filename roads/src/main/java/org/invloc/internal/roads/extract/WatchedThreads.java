package org.invloc.internal.roads.extract;

import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import org.invloc.api.spi.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * Runs a task that starts threads of its own, and ends them all once one dies. Left alone, GraphHopper's reader waits
 * for ever on a thread that ran out of memory, and takes an interrupt for the end of its file.
 */
final class WatchedThreads<T> extends ThreadGroup {
    private static final long TICK_MILLIS = 50;

    private volatile @Nullable T result;
    private volatile @Nullable Throwable failure;

    private WatchedThreads() {
        super("invloc-roads");
    }

    /**
     * Returns the result of a task that ran undisturbed. However this ends, the task has ended too.
     *
     * @throws ExecutionException with the first failure of any of the threads
     */
    static <T> T call(Supplier<T> task, Deadline deadline) throws ExecutionException {
        return new WatchedThreads<T>().watch(task, deadline);
    }

    private T watch(Supplier<T> task, Deadline deadline) throws ExecutionException {
        Thread main = new Thread(this, () -> result = task.get(), getName());
        // GraphHopper compiles its profiles against the context's class loader.
        main.setContextClassLoader(WatchedThreads.class.getClassLoader());
        main.start();
        boolean interrupted = false;
        while (main.isAlive()) {
            try {
                main.join(TICK_MILLIS);
            } catch (InterruptedException e) {
                interrupted = true;
            }
            if (interrupted || failure != null || deadline.hasPassed()) {
                interrupt();
            }
        }
        interrupt();
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        deadline.check();
        if (failure != null) {
            throw new ExecutionException(failure);
        }
        return Objects.requireNonNull(result);
    }

    @Override
    public synchronized void uncaughtException(Thread thread, Throwable thrown) {
        if (failure == null) {
            failure = thrown;
        }
    }
}
