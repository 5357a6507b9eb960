package org.invloc.internal.cli;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A status line on a watched terminal, for work that has taken two seconds. It ticks on through a long round. */
final class Progress implements AutoCloseable {
    private static final long QUIET_MILLIS = 2000;
    private static final long TICK_MILLIS = 250;

    private final Terminal terminal;
    private final long start = System.nanoTime();
    private final @Nullable ScheduledExecutorService clock;
    private volatile Supplier<String> state = () -> "";
    private boolean paused = true;

    @SuppressWarnings("FutureReturnValueIgnored") // The task ends with its executor.
    Progress(Terminal terminal) {
        this.terminal = terminal;
        clock = terminal.isWatched() ? Executors.newSingleThreadScheduledExecutor() : null;
        if (clock != null) {
            clock.scheduleAtFixedRate(this::tick, QUIET_MILLIS, TICK_MILLIS, TimeUnit.MILLISECONDS);
        }
    }

    /** Does some work with the line on show. */
    <T> T during(String activity, Supplier<T> work) {
        show(() -> activity);
        pause(false);
        try {
            return work.get();
        } finally {
            pause(true);
        }
    }

    /** Changes the line. The text is made only if it is shown. */
    void show(Supplier<String> text) {
        state = text;
    }

    private synchronized void pause(boolean pause) {
        paused = pause;
        terminal.status("");
    }

    private synchronized void tick() {
        if (!paused) {
            terminal.status(state.get() + " (" + TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start) + " s)");
        }
    }

    @Override
    public void close() {
        if (clock != null) {
            clock.shutdownNow();
        }
    }
}
