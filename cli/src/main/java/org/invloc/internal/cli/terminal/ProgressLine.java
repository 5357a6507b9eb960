package org.invloc.internal.cli.terminal;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Shows what is being done and for how long, from two seconds on and until it is closed. Only a terminal gets it. */
public final class ProgressLine implements AutoCloseable {
    private static final long QUIET_MILLIS = 2000;
    private static final long TICK_MILLIS = 250;

    private final Terminal terminal;
    private final long start = System.nanoTime();
    private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
    private volatile String state = "";

    @SuppressWarnings("FutureReturnValueIgnored") // The task ends with its executor.
    public ProgressLine(Terminal terminal) {
        this.terminal = terminal;
        if (terminal.isWatched()) {
            clock.scheduleAtFixedRate(this::tick, QUIET_MILLIS, TICK_MILLIS, TimeUnit.MILLISECONDS);
        }
    }

    /** Changes the line. */
    public void say(String text) {
        state = text;
    }

    private synchronized void tick() {
        if (!clock.isShutdown()) {
            terminal.status(state + " (" + TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start) + " s)");
        }
    }

    @Override
    public synchronized void close() {
        clock.shutdownNow();
        terminal.status("");
    }
}
