package org.invloc.api.spi;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Carries a request to stop from the waiting thread to the library. Thread-safe. */
public final class Cancellation {
    private @Nullable Runnable stop;
    private volatile boolean requested;

    Cancellation() {}

    /** Tells whether the answer is no longer wanted. */
    public boolean isRequested() {
        return requested;
    }

    /** Does some work, during which, and never after, another thread may call {@code stop} any number of times. */
    public <T> T during(Supplier<T> work, Runnable stop) {
        stopWith(stop);
        try {
            return work.get();
        } finally {
            stopWith(null);
        }
    }

    private synchronized void stopWith(@Nullable Runnable action) {
        stop = action;
    }

    synchronized void request() {
        requested = true;
        if (stop != null) {
            stop.run();
        }
    }
}
