package org.invloc.api.spi;

import java.time.Duration;
import org.invloc.api.LimitKind;
import org.invloc.api.LimitReachedException;

/** When work must stop: at the time limit, or once the thread that made this is interrupted. Thread-safe. */
public final class Deadline {
    private static final Duration LONGEST = Duration.ofDays(36_500);

    private final Thread owner = Thread.currentThread();
    private final long start = System.nanoTime();
    private final long allowedNanos;

    private Deadline(Duration allowed) {
        allowedNanos = (allowed.compareTo(LONGEST) < 0 ? allowed : LONGEST).toNanos();
    }

    /** Returns a deadline that only an interrupt brings about. */
    public static Deadline none() {
        return new Deadline(LONGEST);
    }

    /** Returns a deadline counted from now. */
    public static Deadline after(Duration allowed) {
        return new Deadline(allowed);
    }

    /** Returns the time left, which is a century if there is no limit. */
    public Duration remaining() {
        return Duration.ofNanos(Math.max(0, allowedNanos - (System.nanoTime() - start)));
    }

    /** Tells whether work must stop. */
    public boolean hasPassed() {
        return owner.isInterrupted() || System.nanoTime() - start >= allowedNanos;
    }

    /**
     * Stops the work if it must stop. Providers call this at least ten times a second, and let the exception pass.
     *
     * @throws LimitReachedException if the deadline has passed
     */
    public void check() {
        if (hasPassed()) {
            throw new LimitReachedException(owner.isInterrupted() ? LimitKind.INTERRUPT : LimitKind.TIME);
        }
    }
}
