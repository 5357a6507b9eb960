package org.invloc.internal.cli.terminal;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Shows what is being done and for how long, once a run has taken two seconds. Only a terminal gets it. */
public final class ProgressLine implements AutoCloseable {
    private static final long QUIET_MILLIS = 2000;
    private static final long TICK_MILLIS = 250;

    private final Terminal terminal;
    private final long start = System.nanoTime();
    private @Nullable ScheduledExecutorService clock;
    private volatile Supplier<String> state = () -> "";
    private boolean paused = true;

    public ProgressLine(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Does some work with the line on show. */
    public <T> T during(String activity, Supplier<T> work) {
        show(() -> activity);
        startClock();
        pause(false);
        try {
            return work.get();
        } finally {
            pause(true);
        }
    }

    /** Changes the line. The text is made only if it is shown. */
    public void show(Supplier<String> text) {
        state = text;
    }

    /** Changes the line to what a solver says of its work. */
    public void say(String text) {
        show(() -> text);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The task ends with its executor.
    private void startClock() {
        if (clock == null && terminal.isWatched()) {
            clock = Executors.newSingleThreadScheduledExecutor();
            clock.scheduleAtFixedRate(this::tick, QUIET_MILLIS, TICK_MILLIS, TimeUnit.MILLISECONDS);
        }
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
