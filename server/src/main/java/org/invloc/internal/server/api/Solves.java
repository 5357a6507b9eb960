package org.invloc.internal.server.api;

import com.google.common.base.Throwables;
import java.io.EOFException;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.invloc.internal.document.stored.Members;
import org.invloc.internal.server.http.Exchange;
import org.invloc.internal.server.http.Gate;
import org.invloc.internal.server.http.HttpRefusal;
import org.invloc.internal.server.http.Route;

/**
 * Runs each piece of work on a thread of its own, while the request's thread watches the caller. Work is stopped by an
 * interrupt, which a solve answers with the best that it has. Thread-safe.
 */
public final class Solves {
    static final int MOST_AT_ONCE = 16;
    private static final int WATCH_MILLIS = 50;

    /** Work that may tell its progress. */
    @FunctionalInterface
    public interface Work<T> extends Function<Consumer<String>, T> {}

    private final Semaphore free = new Semaphore(MOST_AT_ONCE);
    private final Map<String, Thread> running = new ConcurrentHashMap<>();

    /** Stopping what has already ended is no error, since the caller cannot know. */
    public Route stopRoute() {
        return Route.of("DELETE", "/api/solves/(\\w+)", exchange -> {
            Thread worker = running.get(exchange.part(1));
            if (worker != null) {
                worker.interrupt();
            }
            exchange.send(new Members());
        });
    }

    /** Returns the work's result, or throws what it threw. Nothing is sent. */
    public <T> T run(Exchange exchange, Work<T> work) throws IOException {
        return run(Gate.secret(), false, exchange, work);
    }

    /** Runs the work, and sends a line with the id that stops it, and then lines of progress. */
    <T> T runTelling(String id, Exchange exchange, Work<T> work) throws IOException {
        return run(id, true, exchange, work);
    }

    private <T> T run(String id, boolean tells, Exchange exchange, Work<T> work) throws IOException {
        if (!free.tryAcquire()) {
            exchange.header("Retry-After", "1");
            throw new HttpRefusal(429, MOST_AT_ONCE + " solves are running, which is the most. Ask again later.");
        }
        AtomicReference<String> progress = new AtomicReference<>("");
        FutureTask<T> task = new FutureTask<>(() -> {
            try {
                return work.apply(progress::set);
            } finally {
                free.release();
            }
        });
        Thread worker = new Thread(task, "invloc-solve");
        worker.setDaemon(true);
        worker.start();
        running.put(id, worker);
        try {
            if (tells) {
                exchange.sendLine(new Members().put("id", id));
            }
            while (!awaitBriefly(task)) {
                if (exchange.callerLeft()) {
                    throw new EOFException("The caller left.");
                }
                String line = progress.getAndSet("");
                if (tells && !line.isEmpty()) {
                    exchange.sendLine(new Members().put("progress", line));
                }
            }
            return task.get();
        } catch (ExecutionException e) {
            Throwable thrown = e.getCause() == null ? e : e.getCause();
            Throwables.throwIfUnchecked(thrown);
            throw new IllegalStateException(thrown);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("The server is stopping.");
        } finally {
            running.remove(id);
            worker.interrupt();
        }
    }

    private static boolean awaitBriefly(FutureTask<?> task) throws InterruptedException, ExecutionException {
        try {
            task.get(WATCH_MILLIS, TimeUnit.MILLISECONDS);
            return true;
        } catch (TimeoutException e) {
            return false;
        }
    }
}
